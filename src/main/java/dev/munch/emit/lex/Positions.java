package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Technique;
import java.util.List;

/**
 * Writes the token's text and place. Lines are counted only when someone asks, or before the window
 * drops text that cannot be read again. Counting runs ahead to the next line end, so most calls are
 * one comparison.
 */
final class Positions extends Part {
  private static final String COUNT = "if (#counted < #tokenStart) {\n#countLines(#tokenStart);\n}";

  private final String unit = encoding.unit();

  Positions(EmitContext context) {
    super(context, Section.POSITIONS);
  }

  @Override
  protected void addMembers() {
    out.method(
        "public @String text()",
        "Returns the token's text.",
        "return $C;",
        encoding.string("#tokenStart", "#tokenEnd - #tokenStart"));
    out.method(
        "public long start()",
        "Returns how many " + unit + "s come before the token.",
        "return #offset + #tokenStart;");
    out.method(
        "public long end()",
        "Returns how many " + unit + "s come before the token's end.",
        "return #offset + #tokenEnd;");
    out.method(
        "public int line()",
        "Returns the line where the token starts, from 1.",
        "$C\nreturn (int) @Math.min(#lineNumber, @Integer.MAX_VALUE);",
        COUNT);
    out.method(
        "public int column()",
        "Returns the column where the token starts, in code points from 1.",
        "$C\nreturn (int) @Math.min(start() - #lineStart + 1, @Integer.MAX_VALUE);",
        COUNT);
    out.field(
        "private int #counted",
        """
        How far lines are counted, which may be past the token's start. For a text in memory it is -1
        until a position is asked for.
        """);
    out.field("private long #lineNumber", "");
    out.field(
        "private long #lineStart",
        "Where that line starts in the input, plus the " + unit + "s that take no column.");
    addCountLines();
    addCountSource();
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
    out.method(
        "private void #countLines(int stop)",
        "Counts up to stop, and on over text that changes nothing.",
        """
        if (#counted < 0) {
          #countSource();
        }
        $L[] window = this.#window;
        int pos = #counted;
        while (pos < stop) {
          $L c = window[pos++];
          $C
          while (pos < window.length && $C) {
            pos++;
          }
        }
        #counted = pos;
        """,
        unit,
        unit,
        Code.chain(
            List.of(
                Code.of(
                    """
                    if (c == '\\n' || c == '\\r' && window[pos] != '\\n') {
                      #lineNumber++;
                      #lineStart = #offset + pos;
                    }
                    """),
                Code.of(encoding.countWideColumn()))),
        encoding.isPlainColumn());
  }

  private void addCountSource() {
    out.method(
        "private void #countSource()",
        "Counts a text in memory from its start to the token.",
        """
        int columns = 0;
        for (int pos = 0; pos < start(); ) {
          int c = $C;
          boolean marks = pos == 0 && c == 0xFEFF;
          pos += $C;
          boolean feedFollows = pos < $C && $C == '\\n';
          boolean breaks = c == '\\n' || c == '\\r' && !feedFollows;
          #lineNumber += breaks ? 1 : 0;
          columns = breaks || marks ? 0 : columns + 1;
        }
        #lineStart = start() - columns;
        #counted = #tokenStart;
        """,
        encoding.decodeText("#source", "pos"),
        encoding.width("c"),
        encoding.length("#source"),
        encoding.unitAt("#source", "pos"));
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> "#counted = text == null ? 1 : -1;\n#lineNumber = 1;\n#lineStart = from;";
      case BYTE_ORDER_MARK -> "#counted = #tokenEnd;\n#lineStart = end();";
      case SLIDE ->
          "if (#counted >= 0) {\n%s(dropped);\n#counted -= dropped;\n}"
              .formatted(has(Technique.BULK_LINE_COUNT) ? "#countWindow" : "#countLines");
      default -> "";
    };
  }
}
