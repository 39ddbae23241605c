package dev.munch.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * Reads the client's messages, and answers a malformed one as JSON-RPC asks. LSP4J's own reader
 * would log a stack trace in place of an answer, and take the unread rest of a long malformed
 * message for the next one's header.
 */
final class MessageReader extends StreamMessageProducer {
  /** Not anchored at the line's start: after a wrong length, the rest of a body stands there. */
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *(\\d{1,9}) *$");

  private final MessageJsonHandler json;
  private final MessageConsumer receiver;
  private final MessageConsumer client;
  private final Consumer<String> log;

  MessageReader(
      InputStream in,
      MessageJsonHandler json,
      MessageConsumer receiver,
      MessageConsumer client,
      Consumer<String> log) {
    super(in, json);
    this.json = json;
    this.receiver = receiver;
    this.client = client;
    this.log = log;
  }

  /** Hands messages to the receiver until the input ends or {@link #close} is called. */
  void run() {
    listen(receiver);
  }

  @Override
  protected void parseHeader(String line, Headers headers) {
    Matcher length = LENGTH.matcher(line);
    if (length.find()) {
      headers.contentLength = Integer.parseInt(length.group(1));
    }
  }

  /** Is called for headers without a length. */
  @Override
  protected void fireError(Throwable error) {
    refuse(null, ResponseErrorCode.ParseError, "a message has no valid Content-Length header");
  }

  @Override
  protected boolean handleMessage(InputStream in, Headers headers) {
    try {
      byte[] body = in.readNBytes(headers.contentLength);
      if (body.length < headers.contentLength) {
        return false;
      }
      handle(new String(body, StandardCharsets.UTF_8));
      return true;
    } catch (IOException closed) {
      return false;
    }
  }

  private void handle(String body) {
    Message message = parsedOrNull(body);
    if (message == null) {
      refuseUnparsed(body);
      return;
    }
    try {
      receiver.consume(message);
    } catch (MessageIssueException invalid) {
      refuse(
          message,
          ResponseErrorCode.InvalidParams,
          invalid.getIssues().stream().map(MessageIssue::getText).collect(Collectors.joining(" ")));
    }
  }

  /** Looks at the plain JSON, as LSP4J stops at the first fault, which may come before the id. */
  private void refuseUnparsed(String body) {
    JsonElement parsed;
    try {
      parsed = JsonParser.parseString(body);
    } catch (JsonParseException notJson) {
      refuse(null, ResponseErrorCode.ParseError, "a message is not JSON");
      return;
    }
    Message head = null;
    if (parsed instanceof JsonObject object && object.remove("params") != null) {
      head = parsedOrNull(object.toString());
    }
    if (head == null) {
      refuse(null, ResponseErrorCode.InvalidRequest, "a message is no request or notification");
    } else {
      refuse(head, ResponseErrorCode.InvalidParams, "a parameter has the wrong type");
    }
  }

  private @Nullable Message parsedOrNull(String body) {
    try {
      return json.parseMessage(body);
    } catch (MessageIssueException
        | JsonParseException
        | IllegalArgumentException
        | IllegalStateException malformed) {
      return null;
    }
  }

  private void refuse(@Nullable Message message, ResponseErrorCode code, String why) {
    log.accept(why);
    if (!(message instanceof NotificationMessage || message instanceof ResponseMessage)) {
      ResponseMessage answer = new ResponseMessage();
      answer.setRawId(message instanceof RequestMessage request ? request.getRawId() : null);
      answer.setError(new ResponseError(code, why, null));
      client.consume(answer);
    }
  }
}
