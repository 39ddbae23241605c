package dev.munch.emit.loop;

import com.palantir.javapoet.CodeBlock;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.table.Columns;
import dev.munch.table.ScanTables;
import dev.munch.table.TransitionTable;
import java.util.Arrays;

/** Declares the transition table, and writes the expressions that look things up in it. */
final class StateTables {
  private final ClassBuilder out;
  private final TransitionTable table;
  private final Columns columns;

  StateTables(ClassBuilder out, ScanTables tables, PackedTables packed) {
    this.out = out;
    this.table = tables.transitions();
    this.columns = table.columns();
    packed.add(
        "NEXT",
        table.cells(),
        table.width(),
        """
        The DFA. A state is the offset of its row, which holds the next state for each column and
        then the state's tag: what to do with a match that ends there.
        """
            + (columns.direct() ? "An ASCII character is its own column." : ""));
    if (columns.soleWideColumn().isEmpty()) {
      Columns.Paged paged = columns.paged();
      int page = 1 << Columns.PAGE_BITS;
      packed.add("PAGES", paged.pages(), 1, "For each 128 code points, their page of columns.");
      packed.add("COLUMNS", paged.columns(), page, "The pages, of which the first is ASCII's.");
    } else if (!columns.direct()) {
      packed.add("COLUMNS", columns.ascii(), 1, "The column of each ASCII character.");
    }
    if (hasOneStart()) {
      out.constant("START", table.starts()[0], "");
    } else {
      packed.add(
          "STARTS", table.starts(), 2, "Two start states a mode: within a line, at its start.");
    }
    out.constant("DEAD", 0, "");
    out.constant("FIRST_ACCEPTING", table.firstAccepting(), "The states from here on accept.");
    out.constant("FIRST_FINAL", table.firstFinal(), "The states from here on cannot read on.");
    out.constant("TAG", table.tagColumn(), "Where a row holds its tag.");
    if (table.guarded()) {
      out.constant("END_TAG", table.tagColumn() + 1, "Where it holds its tag at the input's end.");
    }
    out.constant("NO_MATCH", tables.tags().noMatch(), "The tag of the states that do not accept.");
  }

  private boolean hasOneStart() {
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

  /** Returns the state after {@code state} on the ASCII character {@code c}. */
  CodeBlock asciiStep() {
    return out.expression(columns.direct() ? "#NEXT[state + c]" : "#NEXT[state + #COLUMNS[c]]");
  }

  /** Adds {@code #step(state, c)}, for any code point. */
  void addStep() {
    CodeBlock column =
        columns.soleWideColumn().isEmpty()
            ? out.expression("#COLUMNS[#PAGES[c >> 7] << 7 | c & 127]")
            : out.expression(
                columns.direct() ? "(c < 128 ? c : $L)" : "(c < 128 ? #COLUMNS[c] : $L)",
                columns.soleWideColumn().getAsInt());
    out.method(
        "private static int #step(int state, int c)", "", "return #NEXT[state + $L];", column);
  }
}
