package dev.munch.emit.loop;

import com.palantir.javapoet.CodeBlock;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.table.Columns;
import dev.munch.table.ScanTables;
import dev.munch.table.TransitionTable;
import java.util.Arrays;

/**
 * Declares the transition table, and writes the methods that look things up in it.
 *
 * <p>A step in the fast loops has no branch. The map from units to columns covers the unit's whole
 * type, and a small table is padded to a power of two and indexed under a mask, so the JIT compiler
 * drops both bounds checks.
 */
final class StateTables {
  private final ClassBuilder out;
  private final TransitionTable table;
  private final LoopOptions options;

  StateTables(ClassBuilder out, ScanTables tables, LoopOptions options) {
    this.out = out;
    this.table = tables.transitions();
    this.options = options;
  }

  void addTables(ScanTables tables, PackedTables packed) {
    int[] cells = table.cells();
    packed.add(
        "NEXT",
        table.isSmall() ? Arrays.copyOf(cells, paddedLength()) : cells,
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
        "The column of each " + options.unit() + ".");
    if (hasOneStart()) {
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
            + options.unit()
            + " is part of a code point, or may be the window's end.");
    out.constant("FIRST_ACCEPTING", table.firstAccepting(), "The states from here on accept.");
    out.constant("FIRST_FINAL", table.firstFinal(), "The states from here on cannot read on.");
    out.constant("WIDE_COLUMN", table.wideColumn(), "The column of such units: it holds no state.");
    out.constant("TAG", table.tagColumn(), "Where a row holds its tag.");
    if (table.guarded()) {
      out.constant("END_TAG", table.tagColumn() + 1, "Where it holds its tag at the input's end.");
    }
    out.constant("NO_MATCH", tables.tags().noMatch(), "The tag of the states that do not accept.");
  }

  private int paddedLength() {
    return Math.max(16, 2 * Integer.highestOneBit(table.cells().length - 1));
  }

  private String columnType() {
    return table.wideColumn() <= Character.MAX_VALUE ? "char" : "int";
  }

  boolean hasOneStart() {
    return Arrays.stream(table.starts()).distinct().count() == 1;
  }

  CodeBlock start(CodeBlock mode, CodeBlock atLineStart) {
    if (hasOneStart()) {
      return out.expression("#START");
    }
    return table.anchored()
        ? out.expression("#STARTS[2 * $L + ($L ? 1 : 0)]", mode, atLineStart)
        : out.expression("#STARTS[2 * $L]", mode);
  }

  /** Returns the index of the cell for the locals {@code state} and {@code unit}. */
  CodeBlock cell() {
    String sum =
        options.utf8() ? "state + #UNIT_COLUMNS[unit & 0xFF]" : "state + #UNIT_COLUMNS[unit]";
    return table.isSmall()
        ? out.expression("(" + sum + ") & $L", "0x%X".formatted(paddedLength() - 1))
        : out.expression(sum);
  }

  /** Adds {@code #step(state, unit)}, and {@code #stepOver(state, c)} for any code point. */
  void addSteps() {
    out.method(
        "private static int #step(int state, " + options.unit() + " unit)",
        "",
        "return #NEXT[$L];",
        cell());
    out.method(
        "private static int #stepOver(int state, int c)",
        "Returns the state after any code point.",
        "return #NEXT[state + #COLUMNS[#PAGES[c >> 7] << 7 | c & 127]];");
    out.method(
        "private static " + columnType() + "[] #unitColumns()",
        "",
        (options.utf8()
                ? """
                  $1[] columns = @Arrays.copyOf(#COLUMNS, 0x100);
                  @Arrays.fill(columns, 0x80, 0x100, $2#WIDE_COLUMN);
                  return columns;
                  """
                : """
                  $1[] columns = new $1[0x10000];
                  for (int c = 0; c < columns.length; c += 128) {
                    @System.arraycopy(#COLUMNS, #PAGES[c >> 7] << 7, columns, c, 128);
                  }
                  @Arrays.fill(columns, @Character.MIN_SURROGATE, @Character.MAX_SURROGATE + 1, $2#WIDE_COLUMN);
                  columns[0xFFFF] = #WIDE_COLUMN;
                  return columns;
                  """)
            .replace("$1", columnType())
            .replace("$2", columnType().equals("char") ? "(char) " : ""));
  }
}
