package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;

/**
 * Writes the code that counts the lines of a window at once: of a stream's text before it is
 * dropped, and of a text in memory up to the first position that is asked for. Every stream pays
 * for that, so the loops have the shape that HotSpot 17 turns into vector instructions: arrays of
 * one type at one index, no branch, no reduction, and a shift only straight after a load.
 */
final class BulkLineCounter extends Part {
  private final String unit = encoding.unit();

  BulkLineCounter(EmitContext context) {
    super(context, Section.POSITIONS);
  }

  @Override
  protected void addMembers() {
    out.constant("CHUNK", 8192, "So much text at a time keeps each sum within a byte.");
    out.constant("SUMS", 64, "Sums are spread over this many cells, to fill the widest vector.");
    out.field(
        "private static int #warmUp = 256",
        "Windows to count plainly, as bulk is slow until it is compiled.");
    out.field("private " + unit + "[][] #scratch", "");
    out.method(
        "private void #countWindow(int stop)",
        "Counts the window up to stop: whole lines in bulk, and the last one by its columns.",
        """
        // At first, short calls get the plain loop compiled soon.
        int piece = #warmUp > 0 && #warmUp-- > 0 ? 64 : #CHUNK;
        while (#counted < stop) {
          int end = #counted + @Math.min(stop - #counted, piece);
          // A line that is already long is likely to go on, and must be counted by columns anyway.
          boolean pays = end - #counted > #CHUNK / 8 && #offset + #counted - #lineStart < #CHUNK / 4;
          int lines = pays ? #countLineEnds(#counted, end - #counted) : 0;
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
        """);
    out.method(
        "private int #countLineEnds(int from, int length)",
        "Counts each LF, and each CR that no LF follows, in loops that the JIT compiler vectorizes.",
        """
        if (#scratch == null) {
          #scratch = new UNIT[2][#SUMS + #CHUNK];
        }
        UNIT[] cells = #scratch[0];
        UNIT[] after = #scratch[1];
        @System.arraycopy(#window, from, cells, #SUMS, length);
        @System.arraycopy(#window, from + 1, after, #SUMS, length);
        for (int i = #SUMS; i < #SUMS + length; i++) {
          // The top bit of (x - 1) & ~x is set if x is 0, and that of x | -x if it is not.
          int lf = cells[i] ^ '\\n';
          int cr = cells[i] ^ '\\r';
          int lfAfter = after[i] ^ '\\n';
          cells[i] = (UNIT) (((lf - 1) & ~lf) | ((cr - 1) & ~cr & (lfAfter | -lfAfter)));
        }
        for (int i = #SUMS; i < #SUMS + length; i++) {
          cells[i] = (UNIT) ($C);
        }
        int count = 0;
        for (int i = length; i < #SUMS + length; i++) {
          count += $C;
        }
        return count;
        """
            .replace("UNIT", unit),
        encoding.addTopBit(),
        encoding.unsigned("cells[i]"));
  }
}
