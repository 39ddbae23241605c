package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;

/**
 * Writes the token's text and place. Lines are counted only when someone asks, or before the window
 * drops text that cannot be read again. Counting runs ahead to the next line end, so most calls are
 * one comparison.
 */
final class Positions {
  private final ClassBuilder out;
  private final Features uses;
  private final Parts parts;

  Positions(Parts parts) {
    this.parts = parts;
    this.out = parts.out();
    this.uses = parts.uses();
  }

  void addAccessors() {
    String units = uses.utf8() ? "bytes" : "chars";
    out.method(
        "public @String text()",
        "Returns the token's text.",
        uses.utf8()
            ? "return new @String(#window, #tokenStart, #tokenEnd - #tokenStart, @StandardCharsets.UTF_8);"
            : "return new @String(#window, #tokenStart, #tokenEnd - #tokenStart);");
    out.method(
        "public long start()",
        "Returns how many " + units + " come before the token.",
        "return #offset + #tokenStart;");
    out.method(
        "public long end()",
        "Returns how many " + units + " come before the token's end.",
        "return #offset + #tokenEnd;");
    out.method(
        "public int line()",
        "Returns the line where the token starts, from 1.",
        counted().add("return (int) @Math.min(#lineNumber, @Integer.MAX_VALUE);"));
    out.method(
        "public int column()",
        "Returns the column where the token starts, in code points from 1.",
        counted().add("return (int) @Math.min(start() - #lineStart + 1, @Integer.MAX_VALUE);"));
  }

  private Code counted() {
    return out.code("if (#counted < #tokenStart) {\n#countLines(#tokenStart);\n}");
  }

  void addCounting() {
    out.field(
        "private int #counted",
        """
        How far lines are counted, which may be past the token's start. For a text in memory it is -1
        until a position is asked for.
        """);
    out.field("private long #lineNumber", "");
    out.field(
        "private long #lineStart",
        "Where that line starts in the input, plus the " + parts.unit() + "s that take no column.");

    addCountLines();
    new Backlog(parts).addCountSource();
    out.method(
        "private @String #placeOf(int pos)",
        "Returns the line and column of a place after the token's start, and keeps the count.",
        """
        long[] saved = {#tokenStart, #counted, #lineNumber, #lineStart};
        #tokenStart = pos;
        @String place = "line " + line() + ", column " + column();
        #tokenStart = (int) saved[0];
        #counted = (int) saved[1];
        #lineNumber = saved[2];
        #lineStart = saved[3];
        return place;
        """);
  }

  private void addCountLines() {
    Code code =
        out.code(
            """
            if (#counted < 0) {
              #countSource();
            }
            $L[] window = this.#window;
            int pos = #counted;
            while (pos < stop) {
              $L c = window[pos++];
              if (c == '\\n' || c == '\\r' && window[pos] != '\\n') {
                #lineNumber++;
                #lineStart = #offset + pos;
            """,
            parts.unit(),
            parts.unit());
    code.add(
        uses.utf8()
            ? """
              } else if (c < 0) {
                int extra = #width(#decode(window, pos - 1, #limit)) - 1;
                pos += extra;
                #lineStart += extra;
              }
              while (pos < window.length && window[pos] > '\\r') {
              """
            : """
              } else if (@Character.isSurrogatePair(c, window[pos])) {
                pos++;
                #lineStart++;
              }
              // One comparison stops at control characters and at surrogates.
              while (pos < window.length && (char) (window[pos] - 14) < @Character.MIN_SURROGATE - 14) {
              """);
    code.add("pos++;\n}\n}\n#counted = pos;");
    out.method(
        "private void #countLines(int stop)",
        "Counts up to stop, and on over text that changes nothing.",
        code);
  }
}
