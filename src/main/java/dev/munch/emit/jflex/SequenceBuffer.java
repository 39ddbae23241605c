package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;

/**
 * Writes the buffer of a spec made for the IntelliJ platform. There {@code zzBuffer} is a {@code
 * CharSequence} that {@code reset} hands over whole, and no reader is used. The loop still needs an
 * array, so the text is copied to the same indexes of one, a little at a time: an editor often
 * scans only a few tokens after a reset.
 */
final class SequenceBuffer extends Buffer {
  private static final int CHUNK = 1024;

  SequenceBuffer(EmitContext context) {
    super(context);
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> EMPTY;
      case BEFORE_MATCH ->
          """
          if (zzBuffer != #copied || zzStartRead < #copyStart || zzMarkedPos > #limit || #limit > zzEndRead) {
            #copied = zzBuffer;
            #copyStart = @Math.min(zzStartRead, zzMarkedPos);
            #limit = #copyStart;
            #fill();
          }
          """;
      default -> "";
    };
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
        "Starts over on a part of a text, in a lexical state.",
        """
        zzBuffer = text;
        #copied = null;
        zzStartRead = start;
        zzCurrentPos = start;
        zzMarkedPos = start;
        zzEndRead = end;
        zzAtEOF = false;
        zzAtBOL = true;
        zzLexicalState = state;
        """);
  }

  @Override
  protected void addMembers() {
    addAccessors();
    field("private @CharSequence zzBuffer = \"\"", "");
    addBounds();
    out.field("private char[] #window = new char[0]", "A copy of a stretch of the text.");
    out.field("private @CharSequence #copied", "The text that it was made from.");
    out.field("private int #copyStart", "Where the stretch starts.");
    out.field("private int #limit", "Where it ends.");
    out.method(
        "private long #offset()", "Returns where the matched text starts.", "return zzStartRead;");
    out.method(
        "private boolean #fill()",
        "Copies more of the text, and tells whether there was any.",
        """
        int from = #limit;
        int to = (int) @Math.min(zzEndRead, @Math.max(from, zzMarkedPos) + $LL);
        if (to > #window.length) {
          #window = @Arrays.copyOf(#window, (int) @Math.min(zzEndRead, 2L * to));
        }
        for (; #limit < to; #limit++) {
          #window[#limit] = zzBuffer.charAt(#limit);
        }
        return to > from;
        """,
        CHUNK);
  }
}
