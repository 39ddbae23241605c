package dev.munch.emit.jflex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JavaText;

/**
 * Writes the buffer of a spec made for the IntelliJ platform. There {@code zzBuffer} is a {@code
 * CharSequence} that {@code reset} hands over whole, and no reader is used. The loop still needs an
 * array, so the text is copied to the same indexes of one, a little at a time: an editor often
 * scans only a few tokens after a reset.
 */
final class SequenceBuffer implements Buffer {
  private static final int CHUNK = 1024;

  private final Parts parts;
  private final ClassBuilder out;

  SequenceBuffer(Parts parts) {
    this.parts = parts;
    this.out = parts.out();
  }

  static boolean isWanted(JFlexFacade facade, UsersJava users) {
    return users.callsOn("zzBuffer", "subSequence")
        || users.callsOn("zzBuffer", "charAt")
        || JavaText.words(String.join(",", facade.heading().interfaces())).contains("FlexLexer");
  }

  @Override
  public void prepare(Code code) {
    code.add(
        """
        if (zzBuffer != #copied || zzStartRead < #copyStart || zzMarkedPos > #limit || #limit > zzEndRead) {
          #copied = zzBuffer;
          #copyStart = @Math.min(zzStartRead, zzMarkedPos);
          #limit = #copyStart;
          #fill();
        }
        """);
  }

  @Override
  public void rewind(Code code) {
    code.add("zzStartRead = 0;\nzzCurrentPos = 0;\nzzMarkedPos = 0;\nzzEndRead = 0;");
  }

  @Override
  public void addAccessors() {
    String api = parts.visibility() + " final ";
    parts.method(
        api + "@CharSequence yytext()",
        "Returns the matched text.",
        "return zzBuffer.subSequence(zzStartRead, zzMarkedPos);");
    parts.method(
        api + "char yycharat(int index)",
        "Returns one of its chars.",
        "return zzBuffer.charAt(zzStartRead + index);");
    parts.method(api + "int getTokenStart()", "Returns where it starts.", "return zzStartRead;");
    parts.method(api + "int getTokenEnd()", "Returns where it ends.", "return zzMarkedPos;");
    parts.method(
        parts.visibility() + " void reset(@CharSequence text, int start, int end, int state)",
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
  public void addMembers() {
    parts.field("private @CharSequence zzBuffer = \"\"", "");
    Buffer.addBounds(parts);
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
