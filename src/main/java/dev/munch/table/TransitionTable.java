package dev.munch.table;

import dev.munch.automata.Dfa;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The minimal DFA as one array. A state is the offset of its row, so a step is an addition and a
 * load. Rows are ordered so that comparisons classify a state: the dead state at 0, then those that
 * do not accept, then those that accept and may read on, then the final ones. After the targets a
 * row holds {@link #WIDE}, the state's tag and, if the spec has guards, its tag at the end of
 * input.
 */
public final class TransitionTable {
  /** No state, but what a unit leads to that is not a whole code point. */
  public static final int WIDE = 1;

  private final Dfa dfa;
  private final Columns columns;
  private final boolean guarded;
  private final int width;
  private final int[] rows;
  private final int firstAccepting;
  private final int firstFinal;
  private final int[] cells;

  TransitionTable(Dfa dfa, Lookaheads tags, int noMatch) {
    this.dfa = dfa;
    guarded = IntStream.range(0, dfa.size()).anyMatch(s -> dfa.acceptAtEnd(s) != Dfa.NONE);
    columns = new Columns(dfa.alphabet());
    width = tagColumn() + (guarded ? 2 : 1);

    rows = new int[dfa.size()];
    Group[] groups = groups(dfa);
    firstAccepting = number(groups, Group.NOT_ACCEPTING, width);
    firstFinal = number(groups, Group.ACCEPTING, firstAccepting);
    cells = new int[number(groups, Group.FINAL, firstFinal)];

    cells[tagColumn()] = noMatch;
    for (int state = 0; state < dfa.size(); state++) {
      for (int column = 0; column < wideColumn(); column++) {
        int target = dfa.next(state, column);
        cells[rows[state] + column] = target == Dfa.NONE ? 0 : rows[target];
      }
      cells[rows[state] + wideColumn()] = WIDE;
      int rule = dfa.accept(state);
      cells[rows[state] + tagColumn()] = rule == Dfa.NONE ? noMatch : tags.tag(rule);
      if (guarded) {
        int last = dfa.acceptAtEnd(state);
        cells[rows[state] + tagColumn() + 1] = last == Dfa.NONE ? noMatch : tags.tagAtEnd(last);
      }
    }
  }

  private enum Group {
    NOT_ACCEPTING,
    ACCEPTING,
    FINAL
  }

  private static Group[] groups(Dfa dfa) {
    Group[] groups = new Group[dfa.size()];
    for (int state = 0; state < groups.length; state++) {
      boolean readsOn = dfa.acceptAtEnd(state) != Dfa.NONE;
      for (int symbol = 0; symbol < dfa.alphabet().size() && !readsOn; symbol++) {
        readsOn = dfa.next(state, symbol) != Dfa.NONE;
      }
      boolean accepts = dfa.accept(state) != Dfa.NONE;
      groups[state] = !accepts ? Group.NOT_ACCEPTING : readsOn ? Group.ACCEPTING : Group.FINAL;
    }
    // A match always looks at one code point, to tell whether the input has ended.
    for (int entry = 0; entry < dfa.entryCount(); entry++) {
      if (groups[dfa.start(entry)] == Group.FINAL) {
        groups[dfa.start(entry)] = Group.ACCEPTING;
      }
    }
    return groups;
  }

  private int number(Group[] groups, Group group, int firstRow) {
    int row = firstRow;
    for (int state = 0; state < groups.length; state++) {
      if (groups[state] == group) {
        rows[state] = row;
        row += width;
      }
    }
    return row;
  }

  public Columns columns() {
    return columns;
  }

  /** Returns the table itself, not a copy. */
  public int[] cells() {
    return cells;
  }

  /** Returns the offset of the row that a state of the DFA got. */
  public int row(int state) {
    return rows[state];
  }

  /** Returns the start state of each entry; see {@link dev.munch.automata.Thompson#entry}. */
  public int[] starts() {
    return IntStream.range(0, dfa.entryCount()).map(entry -> rows[dfa.start(entry)]).toArray();
  }

  public boolean hasOneStart() {
    return Arrays.stream(starts()).distinct().count() == 1;
  }

  /** Tells whether some mode starts in another state at the start of a line. */
  public boolean anchored() {
    return IntStream.range(0, dfa.entryCount()).anyMatch(e -> dfa.start(e) != dfa.start(e ^ 1));
  }

  /** Tells whether rows have a tag for the end of input, next to {@link #tagColumn}. */
  public boolean guarded() {
    return guarded;
  }

  public int width() {
    return width;
  }

  /** Tells whether states fit in a char. */
  public boolean isSmall() {
    return cells.length <= 1 << Character.SIZE;
  }

  public int wideColumn() {
    return dfa.alphabet().size();
  }

  public int tagColumn() {
    return wideColumn() + 1;
  }

  /** Returns the stops of at most so many states, those nearest the start first. */
  public List<Stops> stops(int most) {
    int[] ascii = columns.stored();
    List<Stops> found = new ArrayList<>();
    for (int state = 0; state < dfa.size() && found.size() < most; state++) {
      Stops.of(dfa, state, rows[state], ascii).ifPresent(found::add);
    }
    return found;
  }

  public int firstAccepting() {
    return firstAccepting;
  }

  public int firstFinal() {
    return firstFinal;
  }
}
