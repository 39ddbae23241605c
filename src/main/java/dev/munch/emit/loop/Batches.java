package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;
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
final class Batches extends Part {
  /** The most units in a batch. */
  private static final int SIZE = 4096;

  /** A DFA with more states than this is taken to have keywords. */
  private static final int FEW_STATES = 100;

  private final String throwsClause;
  private final boolean skips = has(Technique.INLINE_SKIP);
  private final StateTables states;

  /**
   * Where matches are longer than this on average, the fast loop is faster. Keywords slow it down,
   * as a word then passes through several states, and each is a branch to mispredict.
   */
  private final int breakEven;

  Batches(EmitContext context, StateTables states, String throwsClause) {
    super(context, Section.SCAN_LOOP);
    this.throwsClause = throwsClause;
    this.states = states;
    TransitionTable table = tables.transitions();
    this.breakEven = table.cells().length / table.width() > FEW_STATES ? 32 : 4;
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> "#batch.clear();";
      case SLIDE -> "#batch.moveBack(dropped);";
      default -> "";
    };
  }

  @Override
  protected void addMembers() {
    out.field(
        "private final #Batch #batch = new #Batch()", "Finds matches ahead, where that pays.");
    ClassBuilder batch =
        out.nested(
            "private final #Batch",
            """
            A cache of the next few thousand matches, found in a loop without branches. That is faster
            where tokens are short. What it does not know is left to the scanner's own loop.
            """);
    batch.constant("BATCH", SIZE, "The most " + encoding.unit() + "s in a batch.");
    batch.constant("BREAK_EVEN", breakEven, "A batch pays if its matches are no longer than this.");
    batch.field(
        "private int[] marks", "The matches: each one's tag in the high half, its end in the low.");
    batch.field("private int count", "");
    batch.field("private int base", "Where the batch starts in the window.");
    batch.field("private int mark", "The mark that the scanner stands at or before.");
    batch.field("private int at", "Where that is in the window; or where to try the next batch.");
    batch.field("private int gain", "Below zero if this batch does not pay.");
    batch.field("private int pause", "How far to go without batches, after one that did not pay.");
    batch.method("void clear()", "", "at = mark = count = pause = 0;");
    batch.method("void moveBack(int distance)", "", "at -= distance;\nbase -= distance;");
    addNextMatch(batch);
    addCatchUp(batch);
    addScan(batch);
    out.nest(batch);
    addTable();
  }

  private void addNextMatch(ClassBuilder batch) {
    Code code =
        Code.of(
            """
            if (#tokenEnd < at || (#tokenEnd > at || mark == count) && !catchUp()) {
              return #match(#START);
            }
            """);
    code.add(
        skips
            ? """
              int i = mark;
              do {
                // Passes one skipped match without a branch.
                i += 1 + (marks[i + 1] >> #BatchTable.SKIP_BIT);
              } while (marks[i] >> #BatchTable.SKIP_BIT != 0);
              mark = i;
              int from = base + (char) marks[i - 1];
              """
            : "int i = ++mark;");
    code.add("int tag = marks[i] >> 16;\nat = base + (char) marks[i];");
    code.add(
        """
        if (tag == #NO_MATCH$C) {
          gain -= 2 * #BREAK_EVEN;
          $C
          return #match(#START);
        }
        $C
        #tokenEnd = at;
        return tag;
        """,
        !skips && has(Feature.TOKEN_LIMIT) ? " || at - #tokenStart > #MAX_TOKEN" : "",
        with(Technique.INLINE_SKIP, "#tokenEnd = from;"),
        with(Technique.INLINE_SKIP, "#tokenStart = from;"));
    batch.method(
        "int nextMatch()" + throwsClause,
        "Moves the token's end past the longest match, and returns that match's tag.",
        code);
  }

  private static void addCatchUp(ClassBuilder batch) {
    batch.method(
        "private boolean catchUp()",
        "Finds the next mark, in a new batch if need be, and tells whether the scanner is at it.",
        """
        for (; mark < count; mark++, gain -= #BREAK_EVEN) {
          at = base + (char) marks[mark];
          if (at >= #tokenEnd) {
            return at == #tokenEnd;
          }
        }
        if (count > 0) {
          mark = count = 0;
          pause = gain < 0 ? @Math.min(2 * pause + #BATCH / 8, 16 * #BATCH) : pause / 2;
          if (gain < 0) {
            at = #tokenEnd + pause;
            return false;
          }
        }
        if (#limit - #tokenEnd < #BATCH / 8) {
          at = #limit + 1;
          return false;
        }
        scan(#window, #tokenEnd, @Math.min(#limit - #tokenEnd, #BATCH) / 2);
        return true;
        """);
  }

  private void addScan(ClassBuilder batch) {
    batch.method(
        "private void scan(" + encoding.unit() + "[] text, int from, int half)",
        "Marks two halves at once. The right one guesses that a match starts where it does.",
        """
        int[] found = marks != null ? marks : new int[#BATCH + 1];
        int left = #DEAD;
        int right = #DEAD;
        int leftEnd = 0;
        int rightEnd = half;
        for (int i = 0; i < half; i++) {
          left = #BatchTable.step(left, text[from + i]);
          right = #BatchTable.step(right, text[from + half + i]);
          found[leftEnd] = (left & #BatchTable.TAG_BITS) + i;
          found[rightEnd] = (right & #BatchTable.TAG_BITS) + half + i;
          leftEnd += left >>> #BatchTable.END_BIT;
          rightEnd += right >>> #BatchTable.END_BIT;
        }
        @System.arraycopy(found, half, found, leftEnd, rightEnd - half);
        count = leftEnd + rightEnd - half;
        found[count] = #NO_MATCH << 16;
        marks = found;
        base = from;
        gain = #BREAK_EVEN * count - 2 * half;
        """);
  }

  /** The table has a class of its own, which is only loaded once a text is long enough. */
  private void addTable() {
    TransitionTable dfa = tables.transitions();
    ClassBuilder table =
        out.nested(
            "private static final #BatchTable",
            "The DFA for batches. Where a match ends, a cell holds its tag and goes on with the next.");
    table.field("static final int END_BIT = 31", "");
    if (skips) {
      table.field("static final int SKIP_BIT = 30", "");
    }
    table.field("static final int TAG_BITS = 0x7FFF0000", "");
    table.field("private static final int[] CELLS = cells()", "");
    table.method(
        "static int step(int state, " + encoding.unit() + " unit)",
        "",
        "return CELLS[$C];",
        states.cell());
    Code code =
        Code.of(
            """
            int[] cells = new int[#NEXT.length];
            for (int state = 0; state < $L; state += $L) {
              int tag = #NEXT[state + #TAG];
              $C
              $C
              for (int column = 0; column < #WIDE_COLUMN; column++) {
            int next = #NEXT[state + column];
            cells[state + column] = next != #DEAD ? next : ending | #NEXT[#START + column];
          }
        }
        // A half's first step always leaves a mark.
        cells[#DEAD + #WIDE_COLUMN] = (1 << END_BIT) | (#NO_MATCH << 16);
        return cells;
        """,
            dfa.cells().length,
            dfa.width(),
            with(Feature.LOOKAHEAD, "tag = tag < #FIRST_LOOKAHEAD ? tag : #NO_MATCH;"),
            skips
                ? "int ending = (1 << END_BIT) | (tag == #SKIP ? 1 << SKIP_BIT : tag << 16);"
                : "int ending = (1 << END_BIT) | (tag << 16);");
    table.method("private static int[] cells()", "", code);
    out.nest(table);
  }
}
