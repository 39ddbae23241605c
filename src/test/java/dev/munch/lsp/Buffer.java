package dev.munch.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A document that a client has open. Tests name a place by the text around it, with ‸ as caret. */
public final class Buffer implements AutoCloseable {
  private static final char CARET = '‸';

  private final LspClient client;
  private final String uri;
  private String text;
  private int version = 1;

  public Buffer(LspClient client, Path file, String text) {
    this(client, file.toUri().toString(), "munch", text);
  }

  Buffer(LspClient client, String uri, String language, String text) {
    this.client = client;
    this.uri = uri;
    this.text = text;
    var item = Map.of("uri", uri, "languageId", language, "version", version, "text", text);
    client.tell("textDocument/didOpen", Map.of("textDocument", item));
  }

  String uri() {
    return uri;
  }

  /** Replaces the first {@code old}, and sends just that. */
  public void replace(String old, String replacement) {
    assertThat(text).contains(old);
    edit(text.indexOf(old), text.indexOf(old) + old.length(), replacement);
  }

  void append(String more) {
    edit(text.length(), text.length(), more);
  }

  private void edit(int start, int end, String replacement) {
    change(
        Map.of(
            "range", Map.of("start", position(start), "end", position(end)), "text", replacement));
    text = text.substring(0, start) + replacement + text.substring(end);
  }

  /** Replaces all, and sends all. */
  void set(String whole) {
    change(Map.of("text", whole));
    text = whole;
  }

  private void change(Object change) {
    var document = Map.of("uri", uri, "version", ++version);
    client.tell(
        "textDocument/didChange",
        Map.of("textDocument", document, "contentChanges", List.of(change)));
  }

  /** Waits for diagnostics of the present version. */
  public JsonArray diagnostics() {
    return client.diagnostics(
        uri, sent -> sent.has("version") && sent.get("version").getAsInt() == version);
  }

  List<String> codes() {
    return strings(diagnostics(), "code");
  }

  /** Returns the parameters for a request at a place. They fit every method. */
  Map<String, Object> at(String around) {
    int found = text.indexOf(around.replace(String.valueOf(CARET), ""));
    assertThat(found).as(around).isNotNegative();
    return at(found + around.indexOf(CARET));
  }

  Map<String, Object> at(int index) {
    return new HashMap<>(
        Map.of(
            "textDocument", Map.of("uri", uri),
            "position", position(index),
            "range", Map.of("start", position(index), "end", position(index)),
            "context",
                Map.of("includeDeclaration", true, "diagnostics", List.of(), "triggerKind", 1)));
  }

  JsonElement ask(String method, String around) {
    return client.result("textDocument/" + method, at(around));
  }

  private Map<String, Integer> position(int index) {
    String before = text.substring(0, index);
    int line = (int) before.chars().filter(c -> c == '\n').count();
    return Map.of("line", line, "character", index - before.lastIndexOf('\n') - 1);
  }

  /** Returns the text after a workspace edit. */
  String after(JsonElement edit) {
    return applied(text, edit.getAsJsonObject().getAsJsonObject("changes").getAsJsonArray(uri));
  }

  String after(JsonArray edits) {
    return applied(text, edits);
  }

  static String applied(String text, JsonArray edits) {
    List<JsonObject> backwards = new ArrayList<>();
    edits.forEach(edit -> backwards.add(edit.getAsJsonObject()));
    backwards.sort(Comparator.comparingInt(edit -> -index(text, edit, "start")));
    StringBuilder result = new StringBuilder(text);
    for (JsonObject edit : backwards) {
      result.replace(
          index(text, edit, "start"), index(text, edit, "end"), edit.get("newText").getAsString());
    }
    return result.toString();
  }

  private static int index(String text, JsonObject ranged, String end) {
    JsonObject position = ranged.getAsJsonObject("range").getAsJsonObject(end);
    int start = 0;
    for (int line = position.get("line").getAsInt(); line > 0; line--) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + position.get("character").getAsInt();
  }

  /** Returns the text in something that has a range. */
  String textIn(JsonElement ranged) {
    return text.substring(
        index(text, ranged.getAsJsonObject(), "start"),
        index(text, ranged.getAsJsonObject(), "end"));
  }

  /** Returns locations as {@code name.lex:LINE:CHARACTER}, both from 0. */
  static List<String> places(JsonElement locations) {
    List<String> places = new ArrayList<>();
    for (JsonElement location : locations.getAsJsonArray()) {
      String file = location.getAsJsonObject().get("uri").getAsString();
      JsonObject start =
          location.getAsJsonObject().getAsJsonObject("range").getAsJsonObject("start");
      places.add(
          file.substring(file.lastIndexOf('/') + 1)
              + ":"
              + start.get("line")
              + ":"
              + start.get("character"));
    }
    return places;
  }

  static List<String> strings(JsonElement objects, String key) {
    return objects.getAsJsonArray().asList().stream()
        .map(each -> each.getAsJsonObject().get(key).getAsString())
        .toList();
  }

  @Override
  public void close() {
    client.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri)));
  }
}
