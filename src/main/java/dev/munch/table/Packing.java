package dev.munch.table;

/**
 * Packs a table into printable ASCII that needs no escapes in a Java string. The text is a list of
 * pairs of numbers: {@code 2n, v} stands for n cells of the value v, and {@code 2n + 1, d} for n
 * cells copied from d cells back. A number is written in base 32, most significant digit first; its
 * last digit counts from {@link #LAST_DIGIT} and the others from {@link #DIGIT}.
 *
 * <p>Copies pay because rows are alike: each state inside a keyword repeats the identifier's row.
 */
public final class Packing {
  public static final char DIGIT = '0';
  public static final char LAST_DIGIT = ']';

  private static final int HASH_BITS = 16;

  private final int[] cells;
  private final StringBuilder text = new StringBuilder();

  /** For a hash of a run of equal cells and the cell after it, one more than where it last was. */
  private final int[] seen = new int[1 << HASH_BITS];

  private Packing(int[] cells) {
    this.cells = cells;
  }

  /** Packs cells that are not negative. {@code rowWidth} is a hint where to look for copies. */
  public static String of(int[] cells, int rowWidth) {
    return new Packing(cells).pack(rowWidth);
  }

  private String pack(int rowWidth) {
    int lastDistance = rowWidth;
    for (int at = 0; at < cells.length; ) {
      int run = 1 + common(at + 1, 1);
      int slot = slot(at, run);
      int[] distances = {lastDistance, rowWidth, at + 1 - seen[slot]};
      seen[slot] = at + 1;
      int longest = run;
      int best = 0;
      for (int distance : distances) {
        int length = distance <= at ? common(at, distance) : 0;
        if (length > longest) {
          longest = length;
          best = distance;
        }
      }
      write(2 * longest + (best > 0 ? 1 : 0));
      write(best > 0 ? best : cells[at]);
      lastDistance = best > 0 ? best : lastDistance;
      at += longest;
    }
    return text.toString();
  }

  /** Counts the cells from {@code at} on that equal those {@code distance} before them. */
  private int common(int at, int distance) {
    int end = at;
    while (end < cells.length && cells[end] == cells[end - distance]) {
      end++;
    }
    return end - at;
  }

  private int slot(int at, int run) {
    int after = at + run < cells.length ? cells[at + run] : 0;
    return (((cells[at] * 8191 + run) * 8191 + after) * 0x9E3779B9) >>> (32 - HASH_BITS);
  }

  private void write(int number) {
    for (int shift = (31 - Integer.numberOfLeadingZeros(number)) / 5 * 5; shift > 0; shift -= 5) {
      text.append((char) (DIGIT + ((number >> shift) & 31)));
    }
    text.append((char) (LAST_DIGIT + (number & 31)));
  }
}
