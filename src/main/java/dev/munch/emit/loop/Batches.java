package dev.munch.emit.loop;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.table.ScanTables;
import dev.munch.table.TransitionTable;

/**
 * Writes the loop for dense text. Where tokens are short, the fast loop spends its time on the
 * mispredicted branch at each token's end. A batch finds those ends without a branch: a dead edge
 * is replaced by the start state's edge, with a flag that leaves a mark.
 *
 * <p>Each step waits for the last one's load, so two lanes run side by side, and the second simply
 * guesses that a match starts where it does. Marks are thus only a cache: "a match that starts at
 * one mark ends at the next, with this tag". They are used when the scanner stands exactly at one.
 * All else, such as backing up or lookahead, is left to {@code #match}. In specs with modes,
 * batches were measured and do not pay.
 */
public final class Batches {
  /** The most units in a batch. */
  private static final int SIZE = 4096;

  /** A DFA with more states than this is taken to have keywords. */
  private static final int FEW_STATES = 100;

  /** Above every tag, and a bit of its own in a mark. */
  private static final int PASSED = 1 << 14;

  private final ClassBuilder out;
  private final ScanTables tables;
  private final LoopOptions options;
  private final StateTables states;

  /**
   * Where matches are longer than this on average, the fast loop is faster. Keywords slow it down,
   * as a word then passes through several states, and each is a branch to mispredict.
   */
  private final int breakEven;

  Batches(ClassBuilder out, ScanTables tables, LoopOptions options, StateTables states) {
    this.out = out;
    this.tables = tables;
    this.options = options;
    this.states = states;
    TransitionTable table = tables.transitions();
    this.breakEven = table.cells().length / table.width() > FEW_STATES ? 32 : 4;
  }

  boolean used() {
    return options.linear()
        && states.hasOneStart()
        && !options.traced()
        && !options.tracksReach()
        && tables.transitions().isSmall()
        && tables.tags().end() <= PASSED
        && options.maxToken().orElse(SIZE) >= SIZE;
  }

  /** Adds the statements for a new input. */
  public void forget(Code code) {
    code.addIf(used(), "#batchAt = #mark = #markCount = #pause = 0;");
  }

  /** Adds the statements for a window whose content has moved back by a local's value. */
  public void slide(Code code, String distance) {
    code.addIf(used(), "#batchAt -= $L;\n#batchStart -= $L;", distance, distance);
  }

  void addMembers() {
    if (!used()) {
      return;
    }
    out.constant("BATCH", SIZE, "The most " + options.unit() + "s in a batch.");
    if (options.skips()) {
      out.constant("PASSED", PASSED, "The tag of skipped text in a mark: bit 30.");
    }
    out.field(
        "private int[] #marks",
        "The batch's matches: each one's tag in the high half, and its end in the low half.");
    out.field("private int #markCount", "");
    out.field("private int #mark", "The mark that the scanner stands at or before.");
    out.field("private int #batchStart", "");
    out.field("private int #batchAt", "The place of that mark, or of the next try at a batch.");
    out.field("private int #gain", "Not negative if the batch is faster than single matches.");
    out.field("private int #pause", "How far to go without a batch, after one that was not.");
    addMatch();
    addCatchUp();
    addScan();
  }

  private void addMatch() {
    Code code =
        out.code(
            """
            if (#tokenEnd < #batchAt || (#tokenEnd > #batchAt || #mark == #markCount) && !#catchUp()) {
              return #match(start);
            }
            int[] marks = this.#marks;
            """);
    code.add(
        options.skips()
            ? """
              int i = #mark;
              int tag;
              do {
                i += 1 + (marks[i + 1] >> 30);
                tag = marks[i] >> 16;
              } while (tag == #PASSED);
              #mark = i;
              int from = #batchStart + (char) marks[i - 1];
              """
            : "int i = ++#mark;\nint tag = marks[i] >> 16;");
    code.add("#batchAt = #batchStart + (char) marks[i];");
    boolean mayHoldText = !options.skips() && options.maxToken().isPresent();
    code.add(
        "if (tag == #NO_MATCH$L) {",
        mayHoldText ? out.expression(" || #batchAt - #tokenStart > #MAX_TOKEN") : "");
    code.add("#gain -= $L;", 2 * breakEven)
        .addIf(options.skips(), "#tokenEnd = from;")
        .add("return #match(start);\n}")
        .addIf(options.skips(), "#tokenStart = from;")
        .add("#tokenEnd = #batchAt;\nreturn tag;");
    out.method(
        "private int #matchInBatch(int start)" + options.throwsClause(),
        "Does the same, but takes the match from the batch if that knows it.",
        code);
  }

  private void addCatchUp() {
    out.method(
        "private boolean #catchUp()",
        "Finds the next mark, in a new batch if need be, and tells whether the scanner is at it.",
        """
        for (; #mark < #markCount; #mark++, #gain -= $L) {
          #batchAt = #batchStart + (char) #marks[#mark];
          if (#batchAt >= #tokenEnd) {
            return #batchAt == #tokenEnd;
          }
        }
        if (#markCount > 0) {
          #mark = #markCount = 0;
          #pause = #gain < 0 ? @Math.min(2 * #pause + #BATCH / 8, 16 * #BATCH) : #pause / 2;
          if (#gain < 0) {
            #batchAt = #tokenEnd + #pause;
            return false;
          }
        }
        if (#limit - #tokenEnd < #BATCH / 8) {
          #batchAt = #limit + 1;
          return false;
        }
        #scanBatch();
        return true;
        """,
        breakEven);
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
          left = #BatchTable.step(left, window[from + i]);
          right = #BatchTable.step(right, window[from + half + i]);
          marks[leftEnd] = (left & 0x7FFF0000) + i;
          marks[rightEnd] = (right & 0x7FFF0000) + half + i;
          leftEnd += left >>> 31;
          rightEnd += right >>> 31;
        }
        @System.arraycopy(marks, half, marks, leftEnd, rightEnd - half);
        #markCount = leftEnd + rightEnd - half;
        marks[#markCount] = #NO_MATCH << 16;
        #batchStart = from;
        #gain = $L * #markCount - 2 * half;
        """,
        options.unit(),
        breakEven);
  }

  /** Adds the table's class, which is only loaded once a text is long enough for a batch. */
  void addTable() {
    if (!used()) {
      return;
    }
    TransitionTable dfa = tables.transitions();
    ClassBuilder table =
        new ClassBuilder(
            out.scope(),
            "private static final #BatchTable",
            """
            The DFA for batches. Where a match ends, it goes on with the next: the cell then holds
            the match's tag in its high half, and has bit 31 set.
            """);
    table.field("private static final int[] CELLS = cells()", "");
    table.method(
        "static int step(int state, " + options.unit() + " unit)",
        "",
        "return CELLS[$L];",
        states.cell());
    Code code =
        out.code(
            """
            int[] cells = new int[#NEXT.length];
            for (int state = 0; state < $L; state += $L) {
              int tag = #NEXT[state + #TAG];
            """,
            dfa.cells().length,
            dfa.width());
    code.addIf(!tables.lookaheads().isEmpty(), "tag = tag < #FIRST_LOOKAHEAD ? tag : #NO_MATCH;");
    code.addIf(options.skips(), "tag = tag == #SKIP ? #PASSED : tag;");
    code.add(
        """
          for (int column = 0; column < #WIDE_COLUMN; column++) {
            int next = #NEXT[state + column];
            cells[state + column] = next != #DEAD ? next : (1 << 31) | (tag << 16) | #NEXT[#START + column];
          }
        }
        // The first step of a lane always leaves a mark.
        cells[#DEAD + #WIDE_COLUMN] = (1 << 31) | (#NO_MATCH << 16);
        return cells;
        """);
    table.method("private static int[] cells()", "", code);
    out.nest(table);
  }
}
