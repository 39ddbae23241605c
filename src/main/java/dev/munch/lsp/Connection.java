package dev.munch.lsp;

import dev.munch.pipeline.Settings;
import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;

/**
 * Serves one client. One thread reads messages and takes edits in their order, workers do all that
 * can take time, and one thread writes. So the server reads on even while the client does not.
 */
public final class Connection {
  /** How long work that is under way may go on after the last message. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  /** How often files that are not open in the editor are looked at for changes. */
  private static final long POLL_MILLIS = 1000;

  private final Workers workers = new Workers();
  private final ExecutorService writer = Executors.newSingleThreadExecutor(Workers::daemon);
  private final Server server;
  private final Lifecycle lifecycle;
  private final RemoteEndpoint endpoint;
  private final MessageReader reader;

  /**
   * Prepares to serve.
   *
   * @param log takes a line for each malformed message
   */
  public Connection(InputStream in, OutputStream out, Settings settings, Consumer<String> log) {
    MessageJsonHandler json = new MessageJsonHandler(Server.METHODS);
    MessageConsumer stream = new StreamMessageConsumer(out, json);
    MessageConsumer client = message -> writer.execute(() -> write(stream, message));
    server = new Server(settings, workers, this::notifyClient);
    lifecycle = new Lifecycle(ServiceEndpoints.toEndpoint(server), this::stopReading);
    endpoint = new RemoteEndpoint(client, lifecycle);
    endpoint.setJsonHandler(json);
    MessageConsumer receiver = new ReflectiveMessageValidator(endpoint);
    reader = new MessageReader(new BufferedInputStream(in), json, receiver, client, log);
  }

  /**
   * Serves until the client says {@code exit} or goes away. Tells if {@code shutdown} came first.
   */
  public boolean serve() {
    // LSP4J warns of what is routine, such as a cancelled request that has just been answered.
    Logger library = Logger.getLogger(RemoteEndpoint.class.getName());
    library.setFilter(entry -> entry.getThrown() != null);
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Workers::daemon);
    var unused =
        timer.scheduleWithFixedDelay(
            server::noticeChangesOnDisk, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    try {
      reader.run();
      timer.shutdown();
      workers.awaitIdle(PATIENCE);
      CompletableFuture.runAsync(() -> {}, writer)
          .completeOnTimeout(null, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
          .join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return lifecycle.wasShutDown();
  }

  private void notifyClient(String method, Object parameters) {
    endpoint.notify(method, parameters);
  }

  private void write(MessageConsumer stream, Message message) {
    try {
      stream.consume(message);
    } catch (JsonRpcException clientIsGone) {
      stopReading();
    }
  }

  private void stopReading() {
    reader.close();
  }
}
