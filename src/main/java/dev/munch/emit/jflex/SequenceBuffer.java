package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Code;
import dev.munch.plan.Technique;

/**
 * Writes the buffer of a spec made for the IntelliJ platform. There {@code zzBuffer} is a {@code
 * CharSequence} that {@code reset} hands over whole, and no reader is used. The loop needs an
 * array, so a window slides over the text.
 *
 * <pre>
 * zzBuffer   . . . . . . . i f   ( x ) . . . . . . .
 *                          ^base   ^zzMarkedPos    ^zzEndRead
 * window                   i f   ( x ) FFFF
 *                                  ^tokenEnd ^limit
 * </pre>
 *
 * JFlex's fields index the text, and the loop's index the window. The spec's Java may set the
 * former to anything, so each match starts by finding {@code zzMarkedPos} in the window.
 *
 * <p>An editor often scans a few tokens after a reset. So the first refill is small and each next
 * one twice as large, which keeps the chars copied within a constant factor of those scanned.
 */
final class SequenceBuffer extends Buffer {
  private static final int FIRST_REFILL = 64;
  private static final int LARGEST_REFILL = 4096;

  private final boolean textChanges = java.assigns("zzBuffer") || java.declaresField("zzBuffer");
  private final boolean endMoves = java.mentions("zzEndRead") || java.mentions("yyResetPosition");

  SequenceBuffer(EmitContext context) {
    super(context);
  }

  @Override
  String charAt(String index) {
    return "zzBuffer.charAt(" + index + ")";
  }

  @Override
  String afterClose() {
    return "#seek();";
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> EMPTY;
      case BEFORE_MATCH ->
          "#tokenEnd = zzMarkedPos - #base;\nif (" + windowIsStale() + ") {\n#seek();\n}";
      case BLANKS_PASSED, AFTER_MATCH -> "zzMarkedPos = #base + #tokenEnd;";
      default -> "";
    };
  }

  private String windowIsStale() {
    // A reset of the spec's own shows as an empty match, and may bring the same text with edits.
    return "#tokenEnd < 0 || #tokenEnd > #limit"
        + (textChanges ? "\n|| zzBuffer != #source || zzStartRead == zzMarkedPos" : "")
        + (endMoves ? "\n|| zzEndRead != #sourceEnd" : "");
  }

  @Override
  protected void addMembers() {
    addAccessors();
    field("private @CharSequence zzBuffer = \"\"", "");
    addBounds();
    out.field("private @CharSequence #source", "The text that the window is on.");
    if (endMoves) {
      out.field("private int #sourceEnd", "Where that text ended.");
    }
    out.field("private char[] #window = {@Character.MAX_VALUE}", "A copy of a stretch of it.");
    out.field("private int #base", "Where in the text the window starts.");
    out.field("private int #tokenEnd", "Where in the window the next match starts.");
    out.field("private int #limit", "Where the text in the window ends.");
    out.field("private int #refillSize = $L", "How many chars to copy next.", FIRST_REFILL);
    out.method(
        "private long #offset()", "Returns where the matched text starts.", "return zzStartRead;");
    addWindowMoves();
  }

  private void addAccessors() {
    method(
        api + " final @CharSequence yytext()",
        "Returns the matched text.",
        "return zzBuffer.subSequence(zzStartRead, zzMarkedPos);");
    method(
        api + " final char yycharat(int index)",
        "Returns one of its chars.",
        "return zzBuffer.charAt(zzStartRead + index);");
    method(api + " final int getTokenStart()", "Returns where it starts.", "return zzStartRead;");
    method(api + " final int getTokenEnd()", "Returns where it ends.", "return zzMarkedPos;");
    method(
        api + " void reset(@CharSequence text, int start, int end, int state)",
        "Starts over on a part of a text, in a lexical state. Lines and columns count from there.",
        """
        yyResetPosition();
        zzBuffer = text;
        zzStartRead = start;
        zzCurrentPos = start;
        zzMarkedPos = start;
        zzEndRead = end;
        zzEOFDone = false;
        zzLexicalState = state;
        #seek();
        """);
  }

  private void addWindowMoves() {
    Code sentinel = with(Technique.SENTINEL, "#window[#limit] = @Character.MAX_VALUE;");
    out.method(
        "private void #seek()",
        "Empties the window, and puts it where the next match starts.",
        """
        #slide(#limit);
        #source = zzBuffer;
        $C
        #base = zzMarkedPos;
        #tokenEnd = 0;
        #refillSize = $L;
        """,
        endMoves ? "#sourceEnd = zzEndRead;" : "",
        FIRST_REFILL);
    out.method(
        "private void #slide(int dropped)",
        "Drops the window's first chars.",
        """
        $C
        if (dropped > 0) {
          $C
          @System.arraycopy(#window, dropped, #window, 0, #limit - dropped);
          #base += dropped;
          #tokenEnd -= dropped;
          #limit -= dropped;
          $C
        }
        """,
        all(Hook.REFILL),
        all(Hook.SLIDE),
        sentinel);
    out.method(
        "private boolean #fill()",
        "Copies more of the text, and tells whether there was any.",
        """
        int from = #base + #limit;
        if (from >= zzEndRead) {
          return false;
        }
        #slide(#tokenEnd);
        int count = @Math.min(zzEndRead - from, @Math.max(#refillSize, #limit));
        #refillSize = @Math.min(2 * #refillSize, $L);
        if (#limit + count >= #window.length) {
          #window = @Arrays.copyOf(#window, #limit + count + 1);
          $C
        }
        $C
        #limit += count;
        $C
        return true;
        """,
        LARGEST_REFILL,
        all(Hook.NEW_WINDOW),
        encoding.copySource(),
        sentinel);
  }
}
