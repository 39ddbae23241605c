package dev.munch.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.munch.Subprocess;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Talks to a {@code munch lsp} process in plain JSON, so that it shares nothing with the server.
 */
public final class LspClient implements AutoCloseable {
  private static final Gson GSON = new Gson();
  private static final long PATIENCE_SECONDS = 60;

  private final Process process;
  private final Path errors;
  private final BlockingQueue<JsonObject> arrivals = new LinkedBlockingQueue<>();
  private final List<JsonObject> unclaimed = new ArrayList<>();
  private int lastId;

  public LspClient(ProcessBuilder command) throws IOException {
    errors = Files.createTempFile("munch", ".err");
    command.environment().remove("JAVA_TOOL_OPTIONS");
    process = command.redirectError(Redirect.to(errors.toFile())).start();
    Thread reader = new Thread(this::receive);
    reader.setDaemon(true);
    reader.start();
  }

  /** Returns the command of the built jar, or outside Maven that of the compiled classes. */
  static ProcessBuilder command(String... flags) {
    String jar = System.getProperty("munch.jar");
    ProcessBuilder command =
        Subprocess.command(Subprocess.JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    command
        .command()
        .addAll(
            jar != null
                ? List.of("-jar", jar)
                : List.of("-cp", System.getProperty("java.class.path"), "dev.munch.cli.Main"));
    command.command().add("lsp");
    command.command().addAll(List.of(flags));
    return command;
  }

  /** Shakes hands, and returns the server's capabilities. */
  public JsonObject initialize(Path workspace) {
    var capabilities =
        Map.of("textDocument", Map.of("publishDiagnostics", Map.of("relatedInformation", true)));
    JsonElement result =
        result(
            "initialize",
            Map.of("rootUri", workspace.toUri().toString(), "capabilities", capabilities));
    tell("initialized", Map.of());
    return result.getAsJsonObject().getAsJsonObject("capabilities");
  }

  private void receive() {
    try (InputStream in = process.getInputStream()) {
      StringBuilder header = new StringBuilder();
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (header.append((char) c).indexOf("\r\n\r\n") >= 0) {
          int length = Integer.parseInt(header.substring("Content-Length:".length()).strip());
          String body = new String(in.readNBytes(length), StandardCharsets.UTF_8);
          arrivals.add(JsonParser.parseString(body).getAsJsonObject());
          header.setLength(0);
        }
      }
    } catch (IOException ended) {
      // Whoever waits for a message is told below.
    } finally {
      arrivals.add(new JsonObject());
    }
  }

  void sendBytes(String text) {
    try {
      process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void sendBody(String body) {
    sendBytes(
        "Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body);
  }

  public void tell(String method, Object parameters) {
    sendBody(GSON.toJson(Map.of("jsonrpc", "2.0", "method", method, "params", parameters)));
  }

  /** Sends a request, and returns its id. */
  int ask(String method, Object parameters) {
    sendBody(
        GSON.toJson(
            Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", parameters)));
    return lastId;
  }

  JsonObject response(int id) {
    return await(message -> new JsonPrimitive(id).equals(message.get("id")));
  }

  /** Returns the result of a request that must not fail. */
  JsonElement result(int id) {
    JsonObject response = response(id);
    assertThat(response.has("result")).as("%s", response).isTrue();
    return response.get("result");
  }

  JsonElement result(String method, Object parameters) {
    return result(ask(method, parameters));
  }

  /** Returns the error of a request that must fail. */
  JsonObject error(String method, Object parameters) {
    JsonObject response = response(ask(method, parameters));
    assertThat(response.has("error")).as("%s", response).isTrue();
    return response.getAsJsonObject("error");
  }

  /** Takes the first message, past or to come, that passes the test. */
  JsonObject await(Predicate<JsonObject> wanted) {
    for (int i = 0; i < unclaimed.size(); i++) {
      if (wanted.test(unclaimed.get(i))) {
        return unclaimed.remove(i);
      }
    }
    try {
      while (true) {
        JsonObject message = arrivals.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        if (message == null || message.isEmpty()) {
          throw new AssertionError("no such message among " + unclaimed + "\n" + errors());
        } else if (wanted.test(message)) {
          return message;
        }
        unclaimed.add(message);
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Takes the messages that arrived while others were awaited. */
  List<JsonObject> takeUnclaimed() {
    List<JsonObject> taken = List.copyOf(unclaimed);
    unclaimed.clear();
    return taken;
  }

  /** Waits for a publication of a file's diagnostics that passes the test. */
  JsonArray diagnostics(String uri, Predicate<JsonObject> wanted) {
    return await(
            message ->
                new JsonPrimitive("textDocument/publishDiagnostics").equals(message.get("method"))
                    && message.getAsJsonObject("params").get("uri").getAsString().equals(uri)
                    && wanted.test(message.getAsJsonObject("params")))
        .getAsJsonObject("params")
        .getAsJsonArray("diagnostics");
  }

  /** Returns what the server has written on standard error. */
  String errors() {
    try {
      return Files.readString(errors);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Closes the server's input, and returns its exit status. */
  int hangUp() throws IOException, InterruptedException {
    process.getOutputStream().close();
    return status();
  }

  int status() throws InterruptedException {
    return Subprocess.statusOf(process);
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly();
    Files.delete(errors);
  }
}
