package dev.munch.emit.jflex;

import com.palantir.javapoet.CodeBlock;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import java.util.List;

/**
 * Writes the input buffer, whose fields specs read and assign. There are three cases. If the spec
 * leaves the buffer to us, it has one more char than its size, for the loop's sentinel. If the spec
 * may put in its own array, that is copied before more is read. If the spec has its own {@code
 * zzRefill}, nothing here writes to the buffer at all.
 */
final class ReaderBuffer implements Buffer {
  private static final int LARGEST = Integer.MAX_VALUE - 16;

  private final Parts parts;
  private final ClassBuilder out;
  private final boolean sentinel;
  private final boolean refilledByUser;
  private final boolean replaceable;

  ReaderBuffer(Parts parts) {
    this.parts = parts;
    this.out = parts.out();
    this.sentinel = isOurs(parts.users());
    this.refilledByUser = isRefilledByUser(parts.users());
    this.replaceable = parts.users().assigns("zzBuffer") && !refilledByUser;
  }

  static boolean isOurs(UsersJava users) {
    return !users.assigns("zzBuffer")
        && !users.declaresField("zzBuffer")
        && !users.mentions("zzEndRead")
        && !users.mentions("zzRefill");
  }

  static boolean isRefilledByUser(UsersJava users) {
    return users.declaresMethod("zzRefill()");
  }

  @Override
  public void prepare(Code code) {
    code.addIf(refilledByUser, "#limit = @Math.max(zzEndRead, zzMarkedPos);");
  }

  @Override
  public void rewind(Code code) {
    parts.loop().batches().forget(code);
    parts.loop().memo().forget(code);
    code.add(
        "zzStartRead = 0;\nzzCurrentPos = 0;\nzzMarkedPos = 0;\nzzEndRead = 0;\n#dropped = 0;");
  }

  @Override
  public void addAccessors() {
    String api = parts.visibility() + " final ";
    parts.method(
        api + "@String yytext()",
        "Returns the matched text.",
        "return new @String(zzBuffer, zzStartRead, zzMarkedPos - zzStartRead);");
    parts.method(
        api + "char yycharat(int index)",
        "Returns one of its chars.",
        "return zzBuffer[zzStartRead + index];");
    Code reset =
        out.code(
            """
            zzReader = reader;
            zzLexicalState = YYINITIAL;
            zzEOFDone = false;
            yyResetPosition();
            """);
    renew(reset);
    parts.method(
        api + "void yyreset(@Reader reader)",
        List.of(),
        "Starts over on another reader, and leaves the old one open.",
        reset);
    if (StreamStack.isWanted(parts.users())) {
      addStreamStack();
    }
  }

  private void addStreamStack() {
    String fields =
        "@Reader zzReader, char[] zzBuffer, int zzStartRead, int zzCurrentPos, int zzMarkedPos,"
            + " int zzEndRead, long #dropped, boolean zzAtBOL, boolean zzAtEOF, boolean zzEOFDone,"
            + " long yychar, int yyline, int yycolumn"
            + (replaceable ? ", char[] #ownBuffer" : "");
    Code newBuffer = out.code("zzBuffer = new char[$L];", firstLength());
    newBuffer.addIf(replaceable, "#ownBuffer = zzBuffer;");
    StreamStack.addMembers(parts, List.of(fields.split(", ", -1)), newBuffer);
  }

  /** Adds the statements that let go of a buffer that has grown, or is not ours. */
  private void renew(Code code) {
    code.add(
        replaceable
            ? "if (zzBuffer != #ownBuffer || zzBuffer.length != $L) {"
            : "if (zzBuffer == null || zzBuffer.length != $L) {",
        firstLength());
    code.add("zzBuffer = new char[$L];", firstLength());
    code.addIf(replaceable, "#ownBuffer = zzBuffer;").add("}");
  }

  private CodeBlock firstLength() {
    boolean limited = parts.facade().tokenSizeLimit() != null;
    return out.expression(
        (limited ? "@Math.min(ZZ_BUFFERSIZE, #largestSize())" : "ZZ_BUFFERSIZE") + spare(" + 1"));
  }

  private String spare(String sum) {
    return sentinel ? sum : "";
  }

  @Override
  public void addMembers() {
    boolean variable = parts.users().assigns("ZZ_BUFFERSIZE");
    parts.field(
        (variable ? "private" : "private static final") + " int ZZ_BUFFERSIZE = $L",
        "The buffer's first size.",
        parts.facade().bufferSize());
    parts.field("private char[] zzBuffer = new char[$L]", "", firstLength());
    if (replaceable) {
      String first = parts.users().declaresField("zzBuffer") ? "" : " = zzBuffer";
      out.field("private char[] #ownBuffer" + first, "The only array that may be written to.");
    }
    Buffer.addBounds(parts);
    out.field("private long #dropped", "How many chars have left the buffer.");
    if (parts.facade().tokenSizeLimit() != null) {
      out.method("private int #largestSize()", "", "return $L;", parts.facade().tokenSizeLimit());
    }
    out.method(
        "private long #offset()",
        "Returns how many chars precede the matched text.",
        "return #dropped + zzStartRead;");
    addFill();
    if (!refilledByUser) {
      addRefill();
    }
  }

  private void addFill() {
    Code code = out.code("zzCurrentPos = #limit;");
    if (refilledByUser) {
      out.field("private int #limit", "Where the input that is known to be there ends.");
      code.add(
          """
          if (zzAtEOF || zzRefill()) {
            #limit = zzCurrentPos;
            return false;
          }
          // A refill that reports no end vouches for one more char, wherever it leaves zzEndRead.
          #limit = @Math.max(zzEndRead, zzCurrentPos + 1);
          return true;
          """);
    } else {
      code.add("return !zzAtEOF && !zzRefill();");
    }
    out.method(
        "private boolean #fill() throws @IOException", "Tells whether more input came.", code);
  }

  private void addRefill() {
    Code code = out.code();
    parts.loop().memo().forget(code);
    code.addIf(
        replaceable,
        """
        if (zzBuffer != #ownBuffer) {
          #ownBuffer = zzBuffer.clone();
          zzBuffer = #ownBuffer;
        }
        """);
    code.add(
        """
        int dropped = zzStartRead;
        if (dropped > 0) {
          @System.arraycopy(zzBuffer, dropped, zzBuffer, 0, zzEndRead - dropped);
          zzStartRead = 0;
          zzMarkedPos -= dropped;
          zzCurrentPos -= dropped;
          zzEndRead -= dropped;
          #dropped += dropped;
        """);
    parts.loop().batches().slide(code, "dropped");
    code.add("}");
    code.addIf(sentinel, "try {");
    code.add(
        """
        if (zzEndRead == $1) {
          #grow();
        }
        int count = zzReader.read(zzBuffer, zzEndRead, $1 - zzEndRead);
        if (count == 0) {
          throw new @IOException("the reader gave no chars and no end of input" + #place());
        }
        zzEndRead += @Math.max(count, 0);
        return count < 0;
        """
            .replace("$1", "zzBuffer.length" + spare(" - 1")));
    code.addIf(sentinel, "} finally {\nzzBuffer[zzEndRead] = @Character.MAX_VALUE;\n}");
    parts.method(
        "private boolean zzRefill() throws @IOException",
        List.of(),
        "Drops what lies before the matched text and reads once. Returns true at the end of input.",
        code);
    addGrow();
  }

  private void addGrow() {
    Code code =
        out.code(
            """
            int size = (int) @Math.min(@Math.max(2L * zzEndRead, 16), $L);
            if (size <= zzEndRead) {
              throw new java.io.EOFException("a match needs more than " + zzEndRead + " chars" + #place());
            }
            zzBuffer = @Arrays.copyOf(zzBuffer, size$L);
            """,
            parts.facade().tokenSizeLimit() == null
                ? out.expression("$L", LARGEST)
                : out.expression("@Math.min(#largestSize(), $L)", LARGEST),
            spare(" + 1"));
    out.method(
        "private void #grow() throws @IOException",
        "",
        code.addIf(replaceable, "#ownBuffer = zzBuffer;"));
  }
}
