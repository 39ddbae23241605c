package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.plan.Technique;
import dev.munch.table.Columns;
import dev.munch.table.TransitionTable;
import java.util.Arrays;

/**
 * Declares the transition table, and writes the methods that look things up in it.
 *
 * <p>A step in the fast loops has no branch. The map from units to columns covers the unit's whole
 * type, and a small table is padded to a power of two and indexed under a mask, so the JIT compiler
 * drops both bounds checks.
 */
final class StateTables extends Part {
  private final TransitionTable table = tables.transitions();

  StateTables(EmitContext context) {
    super(context, Section.SCAN_LOOP);
  }

  @Override
  protected void addMembers() {
    int[] cells = table.cells();
    packed.add(
        "NEXT",
        has(Technique.MASKED_INDEX) ? Arrays.copyOf(cells, paddedLength()) : cells,
        table.width(),
        """
        The DFA. A state is the offset of its row, which holds the next state for each column and
        then the state's tag: what to do with a match that ends there.
        """);
    packed.add("PAGES", table.columns().pages(), 1, "For each 128 code points, their page.");
    packed.add(
        "COLUMNS", table.columns().stored(), Columns.PAGE, "The pages: each code point's column.");
    out.field(
        "private static final " + columnType() + "[] #UNIT_COLUMNS = #unitColumns()",
        "The column of each " + encoding.unit() + ".");
    if (table.hasOneStart()) {
      out.constant("START", table.starts()[0], "");
    } else {
      packed.add(
          "STARTS", table.starts(), 2, "Two start states a mode: within a line, at its start.");
    }
    out.constant("DEAD", 0, "");
    out.constant(
        "WIDE",
        TransitionTable.WIDE,
        "No state: the "
            + encoding.unit()
            + " is part of a code point, or may be the window's end.");
    out.constant("FIRST_ACCEPTING", table.firstAccepting(), "The states from here on accept.");
    out.constant("FIRST_FINAL", table.firstFinal(), "The states from here on cannot read on.");
    out.constant("WIDE_COLUMN", table.wideColumn(), "The column of such units: it holds no state.");
    out.constant("TAG", table.tagColumn(), "Where a row holds its tag.");
    if (table.guarded()) {
      out.constant("END_TAG", table.tagColumn() + 1, "Where it holds its tag at the input's end.");
    }
    out.constant("NO_MATCH", tables.tags().noMatch(), "The tag of the states that do not accept.");
    addSteps();
  }

  private int paddedLength() {
    return Math.max(16, 2 * Integer.highestOneBit(table.cells().length - 1));
  }

  private String columnType() {
    return table.wideColumn() <= Character.MAX_VALUE ? "char" : "int";
  }

  /** Returns the template for the start state. */
  String start(String mode, String atLineStart) {
    if (table.hasOneStart()) {
      return "#START";
    }
    return "#STARTS[2 * " + mode + (table.anchored() ? " + (" + atLineStart + " ? 1 : 0)]" : "]");
  }

  /** Returns the index of the cell for the locals {@code state} and {@code unit}. */
  String cell() {
    String sum = "state + #UNIT_COLUMNS[" + encoding.unsigned("unit") + "]";
    return has(Technique.MASKED_INDEX) ? "(%s) & 0x%X".formatted(sum, paddedLength() - 1) : sum;
  }

  /** Adds {@code #step(state, unit)}, and {@code #stepOver(state, c)} for any code point. */
  private void addSteps() {
    out.method(
        "private static int #step(int state, " + encoding.unit() + " unit)",
        "",
        "return #NEXT[$C];",
        cell());
    out.method(
        "private static int #stepOver(int state, int c)",
        "Returns the state after any code point.",
        "return #NEXT[state + #COLUMNS[#PAGES[c >> 7] << 7 | c & 127]];");
    out.method(
        "private static " + columnType() + "[] #unitColumns()",
        "",
        encoding.unitClasses(columnType()));
  }
}
