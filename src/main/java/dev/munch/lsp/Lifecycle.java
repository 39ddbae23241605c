package dev.munch.lsp;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Lets messages through to the server only between {@code initialize} and {@code shutdown}. It runs
 * on the thread that reads them.
 */
final class Lifecycle implements Endpoint {
  private enum Phase {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private final Endpoint server;
  private final Runnable exit;
  private Phase phase = Phase.NEW;

  Lifecycle(Endpoint server, Runnable exit) {
    this.server = server;
    this.exit = exit;
  }

  boolean wasShutDown() {
    return phase == Phase.SHUT_DOWN;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object parameters) {
    boolean initializes = method.equals("initialize");
    if (phase == Phase.NEW && !initializes) {
      throw refusal(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
    } else if (phase == Phase.SERVING && initializes) {
      throw refusal(ResponseErrorCode.InvalidRequest, "the server is already initialized");
    } else if (phase == Phase.SHUT_DOWN) {
      throw refusal(ResponseErrorCode.InvalidRequest, "the server is shut down");
    } else if (method.equals("shutdown")) {
      phase = Phase.SHUT_DOWN;
      return CompletableFuture.completedFuture(null);
    } else if (!takes(method, false)) {
      throw refusal(ResponseErrorCode.MethodNotFound, "the server has no request `" + method + "`");
    } else if (parameters == null) {
      throw refusal(ResponseErrorCode.InvalidParams, "`" + method + "` needs parameters");
    }
    CompletableFuture<?> answer = server.request(method, parameters);
    phase = Phase.SERVING;
    return answer;
  }

  @Override
  public void notify(String method, @Nullable Object parameters) {
    if (method.equals("exit")) {
      exit.run();
    } else if (phase == Phase.SERVING && parameters != null && takes(method, true)) {
      server.notify(method, parameters);
    }
  }

  private static boolean takes(String method, boolean asNotification) {
    JsonRpcMethod known = Server.METHODS.get(method);
    return known != null && known.isNotification() == asNotification;
  }

  /** Returns the exception that answers a request with an error. */
  static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
