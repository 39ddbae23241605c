package dev.munch.emit.loop;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;

/**
 * Writes the loop for dense text. Where tokens are short, the plain loop spends its time on the
 * mispredicted branch at each token's end. A batch finds those ends without a branch: a dead edge
 * is replaced by the start state's edge, with a flag that leaves a mark.
 *
 * <p>Each step waits for the last one's load, so two lanes run side by side, and the second simply
 * guesses that a match starts where it does. Marks are thus only a cache: "a match that starts at
 * one mark ends at the next, in this state". They are used when the scanner stands exactly at one.
 * Everything else, such as backing up or an error, is left to the plain loop.
 *
 * <p>A mark is an int: the state in the low 16 bits, then 13 bits of position, and the two flags.
 */
public final class Batches {
  /** The most units in a batch. */
  static final int SIZE = 4096;

  /** Where matches are longer than this on average, the plain loop is faster. */
  private static final int DENSE = 8;

  private final ClassBuilder out;
  private final StateTables states;
  private final String unit;
  private final int rowWidth;
  private final boolean used;

  Batches(ClassBuilder out, StateTables states, String unit, int rowWidth, boolean used) {
    this.out = out;
    this.states = states;
    this.unit = unit;
    this.rowWidth = rowWidth;
    this.used = used;
  }

  /** Tells whether there is a {@code #matchInBatch()} to call in place of {@code #match}. */
  public boolean used() {
    return used;
  }

  /** Adds the statements for a new input. */
  public void forget(Code code) {
    code.addIf(used, "#batchAt = #mark = #markCount = 0;");
  }

  /** Adds the statements for a window that has moved by the local {@code dropped}. */
  public void slide(Code code) {
    code.addIf(used, "#batchAt -= dropped;\n#batchStart -= dropped;");
  }

  void addMembers() {
    if (!used) {
      return;
    }
    out.constant("BATCH", SIZE, "The most " + unit + "s in a batch.");
    out.field(
        "private int[] #marks",
        """
        Where matches start in the batch: the position in bits 16 to 28, and in the other bits the
        cell of the batch table in which the match before it ended.
        """);
    out.field("private int #markCount", "");
    out.field("private int #mark", "The mark that the scanner stands at or before.");
    out.field("private int #usefulMarks", "");
    out.field("private int #batchStart", "");
    out.field("private int #batchLength", "");
    out.field("private int #batchAt", "The place of that mark, or of the next try at a batch.");
    addMatch();
    addCatchUp();
    addScan();
  }

  private void addMatch() {
    out.method(
        "private int #matchInBatch()",
        "Takes the next match from the batch if that knows it, and else from the plain loop.",
        """
        if (#tokenEnd < #batchAt || (#tokenEnd > #batchAt || #mark == #markCount) && !#catchUp()) {
          return #match(#START);
        }
        int[] marks = this.#marks;
        int i = #mark;
        int tag;
        do {
          i += 1 + (marks[i + 1] >> 30 & 1);
          tag = #NEXT[(char) marks[i] + #TAG];
        } while (tag == #SKIP);
        #mark = i;
        int from = #place(marks[i - 1]);
        #batchAt = #place(marks[i]);
        if (tag == #NO_MATCH) {
          #usefulMarks -= 4;
          #tokenEnd = from;
          return #match(#START);
        }
        #tokenStart = from;
        #tokenEnd = #batchAt;
        return tag;
        """);
    out.method("private int #place(int mark)", "", "return #batchStart + (mark >> 16 & 0x1FFF);");
  }

  private void addCatchUp() {
    out.method(
        "private boolean #catchUp()",
        "Finds the next mark, in a new batch if need be, and tells whether the scanner is at it.",
        """
        for (; #mark < #markCount; #mark++, #usefulMarks--) {
          #batchAt = #place(#marks[#mark]);
          if (#batchAt >= #tokenEnd) {
            return #batchAt == #tokenEnd;
          }
        }
        boolean paid = #markCount == 0 || #usefulMarks * $L >= #batchLength;
        #mark = #markCount = 0;
        if (!paid || #limit - #tokenEnd < #BATCH / 8) {
          // Wait for more text, or for text of another sort.
          #batchAt = paid ? #limit + 1 : #tokenEnd + 8 * #BATCH;
          return false;
        }
        #scanBatch();
        return true;
        """,
        DENSE);
  }

  private void addScan() {
    out.method(
        "private void #scanBatch()",
        "Marks the matches in the two halves of a batch at once, and without a branch.",
        """
        if (this.#marks == null) {
          this.#marks = new int[#BATCH + 1];
        }
        int[] marks = this.#marks;
        $L[] window = this.#window;
        int from = #tokenEnd;
        int half = @Math.min(#limit - from, #BATCH) / 2;
        int left = #DEAD;
        int right = #DEAD;
        int leftEnd = 0;
        int rightEnd = half;
        for (int i = 0; i < half; i++) {
          int nextLeft = #BatchTable.step(left, window[from + i]);
          int nextRight = #BatchTable.step(right, window[from + half + i]);
          marks[leftEnd] = left + (i << 16);
          marks[rightEnd] = right + (half + i << 16);
          leftEnd += nextLeft >>> 31;
          rightEnd += nextRight >>> 31;
          left = nextLeft;
          right = nextRight;
        }
        @System.arraycopy(marks, half, marks, leftEnd, rightEnd - half);
        #usefulMarks = #markCount = leftEnd + rightEnd - half;
        marks[#markCount] = #DEAD;
        #batchStart = from;
        #batchLength = 2 * half;
        """,
        unit);
  }

  /** Adds the table's class, which is only loaded once a text is long enough for a batch. */
  void addTable(int cellCount) {
    if (!used) {
      return;
    }
    ClassBuilder table =
        new ClassBuilder(
            out.scope(),
            "private static final #BatchTable",
            """
            The DFA for batches. Where a match ends, it goes on with the next and sets bit 31. Bit 30
            is set if a match that ended in the state would be skipped.
            """);
    table.field("private static final int[] CELLS = cells()", "");
    table.method(
        "static int step(int state, " + unit + " unit)", "", "return CELLS[$L];", states.cell());
    table.method(
        "private static int[] cells()",
        "",
        """
        int[] cells = new int[#NEXT.length];
        for (int state = 0; state < $L; state += $L) {
          for (int column = 0; column < #WIDE_COLUMN; column++) {
            boolean ends = #NEXT[state + column] == #DEAD;
            int next = #NEXT[(ends ? #START : state) + column];
            boolean skips = #NEXT[next + #TAG] == #SKIP;
            cells[state + column] = next | (ends ? 1 << 31 : 0) | (skips ? 1 << 30 : 0);
          }
        }
        // The first step of a lane always leaves a mark.
        cells[#DEAD + #WIDE_COLUMN] = 1 << 31;
        return cells;
        """,
        cellCount,
        rowWidth);
    out.nest(table);
  }
}
