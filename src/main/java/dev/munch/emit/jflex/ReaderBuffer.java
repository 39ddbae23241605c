package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Code;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;
import dev.munch.spec.JFlexVersion;
import java.util.List;

/**
 * Writes the input buffer, whose fields specs read and assign. There are three cases. If the spec
 * leaves the buffer to us, it has one more char than its size, for the loop's sentinel. If the spec
 * may put in its own array, that is copied before more is read. If the spec has its own {@code
 * zzRefill}, nothing here writes to the buffer at all.
 */
final class ReaderBuffer extends Buffer {
  private static final int LARGEST = Integer.MAX_VALUE - 16;
  private static final String FILL = "private boolean #fill() throws @IOException";

  private final boolean replaceable = java.assigns("zzBuffer") && !has(Feature.FOREIGN_REFILL);
  private final String claimBuffer = replaceable ? "#ownBuffer = zzBuffer;" : "";

  ReaderBuffer(EmitContext context) {
    super(context);
  }

  @Override
  String charAt(String index) {
    return "zzBuffer[" + index + "]";
  }

  @Override
  String afterClose() {
    return "";
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> EMPTY + "\n#dropped = 0;";
      case BEFORE_MATCH ->
          has(Feature.FOREIGN_REFILL) ? "#limit = @Math.max(zzEndRead, zzMarkedPos);" : "";
      default -> "";
    };
  }

  @Override
  protected void addMembers() {
    addAccessors();
    field(
        (java.assigns("ZZ_BUFFERSIZE") ? "private" : "private static final")
            + " int ZZ_BUFFERSIZE = $L",
        "The buffer's first size.",
        facade.bufferSize());
    field("private char[] zzBuffer = new char[$C]", "", firstLength());
    if (replaceable) {
      String first = java.declaresField("zzBuffer") ? "" : " = zzBuffer";
      out.field("private char[] #ownBuffer" + first, "The only array that may be written to.");
    }
    addBounds();
    out.field("private long #dropped", "How many chars have left the buffer.");
    if (facade.tokenSizeLimit() != null) {
      out.method("private int #largestSize()", "", "return $L;", facade.tokenSizeLimit());
    }
    out.method(
        "private long #offset()",
        "Returns how many chars precede the matched text.",
        "return #dropped + zzStartRead;");
    if (has(Feature.FOREIGN_REFILL)) {
      addForeignFill();
    } else {
      addFill();
      addRefill();
      addGrow();
    }
  }

  private void addAccessors() {
    method(
        api + " final @String yytext()",
        "Returns the matched text.",
        "return new @String(zzBuffer, zzStartRead, zzMarkedPos - zzStartRead);");
    method(
        api + " final char yycharat(int index)",
        "Returns one of its chars.",
        "return zzBuffer[zzStartRead + index];");
    method(
        api + " final void yyreset(@Reader reader)",
        "Starts over on another reader, and leaves the old one open.",
        """
        zzReader = reader;
        zzLexicalState = YYINITIAL;
        zzEOFDone = false;
        yyResetPosition();
        if ($C || zzBuffer.length != $C) {
          $C
        }
        """,
        replaceable ? "zzBuffer != #ownBuffer" : "zzBuffer == null",
        firstLength(),
        newBuffer());
  }

  /** Returns the statements that give an input a buffer of its own. */
  Code newBuffer() {
    return Code.of("zzBuffer = new char[$C];", firstLength()).add(claimBuffer);
  }

  /** Returns the declarations of the fields that belong to one input. */
  List<String> state() {
    String fields =
        "@Reader zzReader, char[] zzBuffer, int zzStartRead, int zzCurrentPos, int zzMarkedPos,"
            + " int zzEndRead, long #dropped, boolean zzAtBOL, boolean zzAtEOF, boolean zzEOFDone,"
            + (" int yyline, int yycolumn, " + charCountType + " yychar")
            + (replaceable ? ", char[] #ownBuffer" : "");
    return List.of(fields.split(", ", -1));
  }

  private Code firstLength() {
    return Code.of(
        "$C$C",
        facade.tokenSizeLimit() == null
            ? "ZZ_BUFFERSIZE"
            : "@Math.min(ZZ_BUFFERSIZE, #largestSize())",
        with(Technique.SENTINEL, " + 1"));
  }

  /** Asking a reader again for each match that runs into its end would cost a slide each time. */
  private void addFill() {
    out.field("private @Reader #drained", "The reader, if it last reported its end.");
    out.method(
        FILL,
        "Tells whether more input came. Past its end, a reader is asked only when all is scanned.",
        """
        zzCurrentPos = zzEndRead;
        if (zzAtEOF || zzReader == #drained && zzMarkedPos < zzEndRead) {
          return false;
        }
        #drained = null;
        boolean ended = zzRefill();
        #drained = ended ? zzReader : null;
        return !ended;
        """);
  }

  private void addForeignFill() {
    out.field("private int #limit", "Where the input that is known to be there ends.");
    out.method(
        FILL,
        "Tells whether more input came.",
        """
        zzCurrentPos = #limit;
        $C
        boolean ended = zzAtEOF || zzRefill();
        $C
        // A refill that reports no end vouches for one more char, wherever it leaves zzEndRead.
        #limit = ended ? zzCurrentPos : @Math.max(zzEndRead, zzCurrentPos + 1);
        return !ended;
        """,
        with(Technique.FAILURE_MEMO, "int start = zzMarkedPos;\nint end = zzEndRead;"),
        with(
            Technique.FAILURE_MEMO,
            "if (start != zzMarkedPos || end != zzEndRead) {\n$C\n}",
            all(Hook.FORGET)));
  }

  private void addRefill() {
    Code size = Code.of("zzBuffer.length$C", with(Technique.SENTINEL, " - 1"));
    Code read =
        Code.of(
            """
            if (zzEndRead == $C) {
              #grow();
            }
            int count = zzReader.read(zzBuffer, zzEndRead, $C - zzEndRead);
            if (count == 0) {
              $C
            }
            zzEndRead += @Math.max(count, 0);
            return count < 0;
            """,
            size,
            size,
            facade.version().isBefore(JFlexVersion.V1_6)
                ? "int c = zzReader.read();\nzzBuffer[zzEndRead] = (char) c;\ncount = c < 0 ? -1 : 1;"
                : "throw new @IOException(\"the reader gave no chars and no end of input\" + #place());");
    method(
        "private boolean zzRefill() throws @IOException",
        "Drops what lies before the matched text and reads once. Returns true at the end of input.",
        """
        $C
        $C
        int dropped = zzStartRead;
        if (dropped > 0) {
          $C
          @System.arraycopy(zzBuffer, dropped, zzBuffer, 0, zzEndRead - dropped);
          zzStartRead = 0;
          zzMarkedPos -= dropped;
          zzCurrentPos -= dropped;
          zzEndRead -= dropped;
          #dropped += dropped;
        }
        $C
        """,
        all(Hook.REFILL),
        replaceable
            ? "if (zzBuffer != #ownBuffer) {\n#ownBuffer = zzBuffer.clone();\nzzBuffer = #ownBuffer;\n}"
            : "",
        all(Hook.SLIDE),
        has(Technique.SENTINEL)
            ? Code.of(
                "try {\n$C\n} finally {\nzzBuffer[zzEndRead] = @Character.MAX_VALUE;\n}", read)
            : read);
  }

  private void addGrow() {
    out.method(
        "private void #grow() throws @IOException",
        "",
        """
        int size = (int) @Math.min(@Math.max(2L * zzEndRead, 16), $C);
        if (size <= zzEndRead) {
          throw new java.io.EOFException("a match needs more than " + zzEndRead + " chars" + #place());
        }
        zzBuffer = @Arrays.copyOf(zzBuffer, size$C);
        $C
        """,
        Code.of(facade.tokenSizeLimit() == null ? "$L" : "@Math.min(#largestSize(), $L)", LARGEST),
        with(Technique.SENTINEL, " + 1"),
        claimBuffer);
  }
}
