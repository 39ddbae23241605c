package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the token's text and place. Lines are counted only when someone asks, or before the window
 * drops text that cannot be read again. Counting runs ahead to the next line end, so most calls are
 * one comparison. It is kept at the token's start: an action may still move the token's end.
 */
final class Positions extends Part {
  private static final String COUNT = "if (#counted < #tokenStart) {\n#countLines(#tokenStart);\n}";

  private final String unit = encoding.unit();
  private final AddedMembers added = new AddedMembers(spec);

  private final int tabWidth;

  Positions(EmitContext context, int tabWidth) {
    super(context, Section.POSITIONS);
    this.tabWidth = tabWidth;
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
    added.offer(
        out,
        "public int endLine()",
        "Returns the line of the place just past the token.",
        Code.of("return (int) (#endPlace() >> 32);"));
    added.offer(
        out,
        "public int endColumn()",
        "Returns the column of that place.",
        Code.of("return (int) #endPlace();"));

    out.field(
        "private int #counted",
        "How far lines are counted, maybe past the token's start. Below 0 until a text needs them.");
    out.field("private long #lineNumber", "");
    out.field(
        "private long #lineStart",
        "Where that line starts in the input, plus the " + unit + "s that take no column.");
    out.field("private long #previousLineStart", "");
    out.field("private int #feedPastRange", "The range's end if an LF follows it, or else -1.");
    addCountLines();
    addCountSource();
    addPlaces();
  }

  private void addCountLines() {
    List<Code> branches = new ArrayList<>();
    branches.add(
        Code.of(
            """
            if (c == '\\n' || c == '\\r' && window[pos] != '\\n' && #offset + pos != #feedPastRange) {
              #lineNumber++;
              #previousLineStart = #lineStart;
              #lineStart = #offset + pos;
            }
            """));
    if (has(Feature.TAB_STOPS)) {
      out.constant("TAB_WIDTH", tabWidth, "");
      branches.add(
          Code.of(
              """
              if (c == '\\t') {
                #lineStart -= #TAB_WIDTH - 1 - (#offset + pos - 1 - #lineStart) % #TAB_WIDTH;
              }
              """));
    }
    if (encoding.maxWidth() > 1) {
      branches.add(Code.of(encoding.countWideColumn()));
    }
    out.method(
        "private void #countLines(int stop)",
        "Counts up to stop, and on over text that changes nothing.",
        """
        if (#counted < 0 && #offset < 0 && #lineStart == 0) {
          #counted = 1; // The window still holds the text's start.
        } else if (#counted < 0) {
          #known = #countSource($C, start());
          #counted = #tokenStart;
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
        has(Feature.RESTART) ? LineIndex.nearest() : "#known",
        unit,
        unit,
        Code.chain(branches),
        encoding.isPlainColumn());
  }

  /**
   * Each piece has three more units than are counted, so that no CRLF or code point is cut. A code
   * point that the next piece starts inside still adds up to one column.
   */
  private void addCountSource() {
    out.field("private static final long[] #ORIGIN = {0, 1, 0}", "");
    out.field(
        "private long[] #known",
        "A place in the source to count from: its offset, its line and where that starts.");
    out.method(
        "private long[] #countSource(long[] place, long stop)",
        "Counts the source on from a place, in a spare window, and returns the place at stop.",
        """
        $L[] keptWindow = #window;
        int keptLimit = #limit;
        long keptOffset = #offset;
        int piece = (int) @Math.min(stop - place[0], #WINDOW);
        #window = new $L[piece + 4];
        #lineNumber = place[1];
        #lineStart = place[2];
        for (#offset = place[0]; #offset < stop; #offset += piece) {
          #counted = #limit = 0;
          #limit = #copy((int) @Math.min(piece + 3, #sourceLength - #offset));
          #window[#limit] = #SENTINEL;
          $C
          $C((int) @Math.min(piece, stop - #offset));
        }
        #window = keptWindow;
        #limit = keptLimit;
        #offset = keptOffset;
        return new long[] {stop, #lineNumber, #lineStart};
        """,
        unit,
        unit,
        encoding.byteOrderMarkWidth() == 0
            ? ""
            : "#lineStart += #offset == 0 && " + encoding.isByteOrderMark("0") + " ? 1 : 0;",
        countMany());
  }

  /** Names the method that counts a window's worth of text. */
  private String countMany() {
    return has(Technique.BULK_LINE_COUNT) ? "#countWindow" : "#countLines";
  }

  private void addPlaces() {
    if (has(Feature.HELD_TEXT)) {
      out.field(
          "private final long[] #lastEnd = new long[3]",
          "The place that was worked out last, so that held text is counted only once.");
    }
    out.method(
        "private long #place(int pos)",
        "Returns line << 32 | column for a place from the token's start on, and keeps the count.",
        """
        #countLines(#tokenStart);
        int keptCount = #counted;
        long keptLine = #lineNumber;
        long keptStart = #lineStart;
        $C
        #countLines(pos);
        $C
        long line = @Math.min(#lineNumber, @Integer.MAX_VALUE);
        long column = @Math.min(#offset + pos - #lineStart + 1, @Integer.MAX_VALUE);
        #counted = keptCount;
        #lineNumber = keptLine;
        #lineStart = keptStart;
        return line << 32 | column;
        """,
        with(
            Feature.HELD_TEXT,
            """
            if (#lastEnd[0] > #offset + #counted && #lastEnd[0] <= #offset + pos) {
              #counted = (int) (#lastEnd[0] - #offset);
              #lineNumber = #lastEnd[1];
              #lineStart = #lastEnd[2];
            }
            """),
        with(
            Feature.HELD_TEXT,
            """
            if (pos < #limit) {
              #lastEnd[0] = #offset + pos;
              #lastEnd[1] = #lineNumber;
              #lastEnd[2] = #lineStart;
            }
            """));
    out.method(
        "private long #endPlace()",
        "Reads on after a CR, which ends a line only if no LF follows.",
        """
        if (#tokenEnd == #limit && #window[#limit - 1] == '\\r') {
          #fill();
        }
        return #place(#tokenEnd);
        """);
    out.method(
        "private @String #placeOf(int pos)",
        "",
        "return \"line \" + (#place(pos) >> 32) + \", column \" + (int) #place(pos);");
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      // Ranges of one string are counted on from each other. Other texts may have changed.
      case BEFORE_RESET ->
          unit.equals("char")
              ? "#known = text == #source && text instanceof @String && from >= #known[0] ? #known : #ORIGIN;"
              : "#known = #ORIGIN;";
      case RESET ->
          """
          #counted = text == null ? 1 : -1;
          #lineNumber = 1;
          #lineStart = from;
          #feedPastRange = to < length && %s == '\\n' ? to : -1;
          """
                  .formatted(encoding.sourceUnit("to"))
              + (has(Feature.HELD_TEXT) ? "#lastEnd[0] = 0;" : "");
      case BYTE_ORDER_MARK -> "#counted = #source == null ? #tokenEnd : -1;\n#lineStart = end();";
      case REFILL ->
          """
          if (#counted == #limit && #window[#limit - 1] == '\\r' && #lineStart == #offset + #limit) {
            // After a failed read, this CR was counted as a line end. An LF may yet follow.
            #counted--;
            #lineNumber--;
            #lineStart = #previousLineStart;
          }
          """;
      case SLIDE ->
          "if (#counted >= 0) {\n%s(dropped);\n#counted -= dropped;\n}".formatted(countMany());
      default -> "";
    };
  }
}
