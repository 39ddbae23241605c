package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;

/**
 * Writes the token's text and place. Lines are counted only when someone asks, or before the window
 * drops text. Counting runs ahead to the next line end, so most calls are one comparison.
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
        "Returns the token's text." + (uses.utf8() ? " Malformed bytes show as U+FFFD." : ""),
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
    return out.code()
        .addIf(uses.restart(), "#countSkippedLines();")
        .add("if (#counted < #tokenStart) {\n#countLines(#tokenStart);\n}");
  }

  void addCounting() {
    out.field(
        "private int #counted", "How far lines are counted. It may lie past the token's start.");
    out.field("private long #lineNumber", "");
    out.field(
        "private long #lineStart",
        "Where that line starts in the input, plus the " + parts.unit() + "s that take no column.");
    addCountLines();
    BulkLineCount.addMembers(parts);
    out.method(
        "private @String #placeOf(int pos)",
        "Returns the line and column of a place after the token's start, and keeps the count.",
        out.code()
            .addIf(uses.restart(), "#countSkippedLines();")
            .add(
                """
        long[] saved = {#tokenStart, #counted, #lineNumber, #lineStart};
        #tokenStart = pos;
        @String place = "line " + line() + ", column " + column();
        #tokenStart = (int) saved[0];
        #counted = (int) saved[1];
        #lineNumber = saved[2];
        #lineStart = saved[3];
        return place;
        """));
    if (uses.restart()) {
      addCountSkippedLines();
    }
  }

  private void addCountLines() {
    Code code =
        out.code(
            """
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
              while (window[pos] > '\\r') {
              """
            : """
              } else if (@Character.isSurrogatePair(c, window[pos])) {
                pos++;
                #lineStart++;
              }
              while (window[pos] > '\\r' && window[pos] < @Character.MIN_SURROGATE) {
              """);
    code.add("pos++;\n}\n}\n#counted = pos;");
    out.method(
        "private void #countLines(int stop)",
        "Counts up to stop, and on over text that changes nothing.",
        code);
  }

  private void addCountSkippedLines() {
    out.field(
        "private int #resumedAt", "Where scanning began, until the lines before are counted.");
    Code code =
        out.code(
            """
            if (#resumedAt == 0) {
              return;
            }
            long lines = 0;
            long columns = 0;
            for (int pos = 0; pos < #resumedAt; ) {
            """);
    code.add(
        uses.utf8()
            ? """
              int c = #decode(#source, pos, #source.length);
              boolean marks = pos == 0 && c == 0xFEFF;
              pos += #width(c);
              boolean feedFollows = pos < #source.length && #source[pos] == '\\n';
              """
            : """
              int c = @Character.codePointAt(#source, pos);
              boolean marks = pos == 0 && c == 0xFEFF;
              pos += @Character.charCount(c);
              boolean feedFollows = pos < #source.length() && #source.charAt(pos) == '\\n';
              """);
    code.add(
        """
          boolean breaks = c == '\\n' || c == '\\r' && !feedFollows;
          lines += breaks ? 1 : 0;
          columns = breaks || marks ? 0 : columns + 1;
        }
        #lineStart -= #lineNumber == 1 ? columns : 0;
        #lineNumber += lines;
        #resumedAt = 0;
        """);
    out.method(
        "private void #countSkippedLines()",
        "Adds the lines and columns before the place where scanning resumed.",
        code);
  }
}
