package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;

/**
 * Writes the counting of lines in text that the window drops before anyone has asked for a
 * position. Everybody pays for it, so it has the shape that HotSpot 17 turns into vector
 * instructions: arrays of one type at one index, no branch, no reduction, and a shift only straight
 * after a load. That is four times as fast as a plain loop.
 */
final class BulkLineCount {
  /** Sums are spread over this many cells, as many as the widest vector has. */
  private static final int SUMS = 64;

  /** So much text at a time keeps each sum within a byte. */
  private static final int CHUNK = 8192;

  private BulkLineCount() {}

  /** Adds {@code #skipLines(stop)}, which does what {@code #countLines} does. */
  static void addMembers(Parts parts) {
    ClassBuilder out = parts.out();
    String unit = parts.unit();
    out.field("private " + unit + "[][] #scratch", "");
    out.method(
        "private void #skipLines(int stop)",
        "Counts up to stop too, but faster over many lines.",
        """
        while (stop - #counted > #WINDOW / 8) {
          int end = #counted + @Math.min(stop - #counted, $L);
          int lines = #countLineEnds(#counted, end - #counted);
          if (lines > 0) {
            int pos = end;
            while (#window[pos - 1] != '\\n' && (#window[pos - 1] != '\\r' || #window[pos] == '\\n')) {
              pos--;
            }
            #lineNumber += lines;
            #lineStart = #offset + pos;
            #counted = pos;
          }
          #countLines(end);
        }
        #countLines(stop);
        """,
        CHUNK);
    out.method(
        "private int #countLineEnds(int from, int length)",
        "Counts each LF, and each CR that no LF follows, in loops that the JIT compiler vectorizes.",
        """
        if (#scratch == null) {
          #scratch = new UNIT[2][SUMS + CHUNK];
        }
        UNIT[] cells = #scratch[0];
        UNIT[] after = #scratch[1];
        @System.arraycopy(#window, from, cells, SUMS, length);
        @System.arraycopy(#window, from + 1, after, SUMS, length);
        for (int i = SUMS; i < SUMS + length; i++) {
          // The top bit of (x - 1) & ~x is set if x is 0, and that of x | -x if it is not.
          int lf = cells[i] ^ '\\n';
          int cr = cells[i] ^ '\\r';
          int lfAfter = after[i] ^ '\\n';
          cells[i] = (UNIT) (((lf - 1) & ~lf) | ((cr - 1) & ~cr & (lfAfter | -lfAfter)));
        }
        for (int i = SUMS; i < SUMS + length; i++) {
          cells[i] = (UNIT) (cells[i - SUMS] PLUS_TOP_BIT);
        }
        int count = 0;
        for (int i = length; i < SUMS + length; i++) {
          count += cells[i]UNSIGNED;
        }
        return count;
        """
            .replace("UNIT", unit)
            .replace("SUMS", String.valueOf(SUMS))
            .replace("CHUNK", String.valueOf(CHUNK))
            .replace(
                "PLUS_TOP_BIT", parts.uses().utf8() ? "- (cells[i] >> 7)" : "+ (cells[i] >>> 15)")
            .replace("UNSIGNED", parts.uses().utf8() ? " & 0xFF" : ""));
  }
}
