package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Section;

/**
 * Writes the test that keeps the failure memo true where the spec's Java may put in another text
 * unseen. The memo holds only while matches go on through one buffer with one end: each must start
 * after the last one's start, and no later than its end.
 */
final class MemoExpiry extends JFlexPart {
  MemoExpiry(EmitContext context) {
    super(context, Section.SCAN_LOOP);
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case BEFORE_MATCH -> "if (#failedUntil > 0) {\n#checkMemo();\n}";
      case AFTER_MATCH -> "if (#failedUntil > 0) {\n#dateMemo();\n}";
      default -> "";
    };
  }

  @Override
  protected void addMembers() {
    out.field("private char[] #memoBuffer", "The buffer and the bounds after the last match.");
    out.field("private int #memoLimit", "");
    out.field("private int #memoStart", "");
    out.field("private int #memoEnd", "");
    out.method(
        "private void #dateMemo()",
        "",
        """
        #memoBuffer = zzBuffer;
        #memoLimit = zzEndRead;
        #memoStart = zzStartRead;
        #memoEnd = zzMarkedPos;
        """);
    out.method(
        "private void #checkMemo()",
        "Forgets all failures, unless this match follows the last one in the same text.",
        """
        if (zzBuffer != #memoBuffer || zzEndRead != #memoLimit
            || zzMarkedPos <= #memoStart || zzMarkedPos > #memoEnd) {
          $C
        }
        """,
        all(Hook.FORGET));
  }
}
