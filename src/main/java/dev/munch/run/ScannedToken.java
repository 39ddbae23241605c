package dev.munch.run;

import static dev.munch.unicode.JsonString.quote;

import dev.munch.unicode.JsonObject;
import java.util.Map;

/** A token as {@code scan} prints it. Lines and columns count from 1, offsets from 0. */
public record ScannedToken(
    String kind,
    String text,
    int line,
    int column,
    long start,
    long end,
    Map<String, String> groups) {
  /** Makes a token without groups. */
  public ScannedToken(String kind, String text, int line, int column, long start, long end) {
    this(kind, text, line, column, start, end, Map.of());
  }

  public boolean isError() {
    return kind.equals("ERROR");
  }

  /** Returns the token as one line of text, with its LF. */
  public String asText() {
    return line + ":" + column + "\t" + kind + "\t" + quote(text) + "\n";
  }

  /** Returns the token as one line of JSON, with its LF. */
  public String asJson() {
    JsonObject named = JsonObject.compact();
    groups.forEach(named::put);
    return JsonObject.compact()
            .put("kind", kind)
            .put("text", text)
            .put("line", line)
            .put("column", column)
            .put("start", start)
            .put("end", end)
            .putIf(!groups.isEmpty(), "groups", named)
        + "\n";
  }
}
