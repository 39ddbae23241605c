package dev.munch.table;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Dfa;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The minimal DFA as one array. A state is the offset of its row, so a step is an addition and a
 * load. The dead state is at 0, and the other rows are sorted by {@link Shape}. A row holds:
 *
 * <pre>
 *   | ESCAPE | next state for class 0 | for class 1 | ... | accept code | loop bit | code at the end |
 * </pre>
 *
 * <p>Column 0 is for units that the fast path cannot take: a part of a code point, the sentinel, or
 * a character whose class has not been looked up yet. A final state is dead there too. The last
 * cell is there only if a rule tests the next character.
 */
public final class TransitionTable {
  /** No state, but what column 0 holds. */
  public static final int ESCAPE = 1;

  private final Dfa dfa;
  private final Shapes shapes;
  private final boolean guarded;
  private final int width;
  private final int[] rows;
  private final Map<Shape, Integer> firstRows = new EnumMap<>(Shape.class);
  private final int[] cells;

  TransitionTable(Dfa dfa, Lookaheads tags, int noMatch) {
    this.dfa = dfa;

    guarded = IntStream.range(0, dfa.size()).anyMatch(s -> dfa.acceptAtEnd(s) != Dfa.NONE);
    width = endTagColumn() + (guarded ? 1 : 0);
    rows = new int[dfa.size()];
    shapes = new Shapes(dfa, hasFirstStates() ? Byte.SIZE : Character.SIZE);
    int row = width;
    for (Shape shape : Shape.values()) {
      firstRows.put(shape, row);
      for (int state = 0; state < rows.length; state++) {
        if (shapes.of(state) == shape) {
          rows[state] = row;
          row += width;
        }
      }
    }

    cells = new int[row];
    cells[tagColumn()] = noMatch;
    for (int state = 0; state < rows.length; state++) {
      fillRow(state, tags, noMatch);
    }
  }

  private void fillRow(int state, Lookaheads tags, int noMatch) {
    int row = rows[state];
    cells[row] = shapes.of(state) == Shape.FINAL ? 0 : ESCAPE;
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      int target = dfa.next(state, symbol);
      cells[row + column(symbol)] = target == Dfa.NONE ? 0 : rows[target];
    }
    int rule = dfa.accept(state);
    cells[row + tagColumn()] = rule == Dfa.NONE ? noMatch : tags.tag(rule);
    cells[row + loopColumn()] = shapes.loopBit(state);
    if (guarded) {
      int last = dfa.acceptAtEnd(state);
      cells[row + endTagColumn()] = last == Dfa.NONE ? noMatch : tags.tagAtEnd(last);
    }
  }

  public Alphabet alphabet() {
    return dfa.alphabet();
  }

  /** Returns the table itself, not a copy. */
  public int[] cells() {
    return cells;
  }

  /** Returns the offset of the row that a state of the DFA got. */
  public int row(int state) {
    return rows[state];
  }

  /** Returns the offset of the first row of a shape, or where it would be. */
  public int first(Shape shape) {
    return Objects.requireNonNull(firstRows.get(shape));
  }

  /** Tells whether there are names, and no word borrows its loop, as a keyword's start does. */
  public boolean wordsStayPut() {
    return shapes.wordsStayPut();
  }

  public boolean hasRuns() {
    return first(Shape.RUN) < first(Shape.WORD);
  }

  /** Returns, for each column, the bits of the loops that hold its class. */
  public int[] loopBits() {
    int[] bits = new int[tagColumn()];
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      bits[column(symbol)] = shapes.loopBits(symbol);
    }
    return bits;
  }

  public boolean statesFitChar() {
    return (dfa.size() + 1L) * width <= 1 << Character.SIZE;
  }

  public boolean columnsFitByte() {
    return tagColumn() <= 1 << Byte.SIZE;
  }

  /** Tells whether a token's first character alone decides the next state, and that fits a char. */
  public boolean hasFirstStates() {
    return hasOneStart() && statesFitChar();
  }

  /** Returns the start state of each entry; see {@link dev.munch.automata.Thompson#entry}. */
  public int[] starts() {
    return IntStream.range(0, dfa.entryCount()).map(entry -> rows[dfa.start(entry)]).toArray();
  }

  public boolean hasOneStart() {
    return IntStream.range(0, dfa.entryCount()).allMatch(e -> dfa.start(e) == dfa.start(0));
  }

  /** Tells whether some mode starts in another state at the start of a line. */
  public boolean anchored() {
    return IntStream.range(0, dfa.entryCount()).anyMatch(e -> dfa.start(e) != dfa.start(e ^ 1));
  }

  /** Tells whether rows have an accept code for the end of input. */
  public boolean guarded() {
    return guarded;
  }

  public int width() {
    return width;
  }

  /** Returns the column of a class of the alphabet. */
  public static int column(int symbol) {
    return 1 + symbol;
  }

  public int tagColumn() {
    return column(dfa.alphabet().size());
  }

  public int loopColumn() {
    return tagColumn() + 1;
  }

  public int endTagColumn() {
    return tagColumn() + 2;
  }

  /** Returns the row of the state that matches runs of spaces and does nothing, if there is one. */
  public OptionalInt blank(IntPredicate doesNothing) {
    int space = dfa.alphabet().classOf(' ');
    for (int entry = 0; entry < dfa.entryCount(); entry++) {
      int state = dfa.next(dfa.start(entry), space);
      if (state != Dfa.NONE
          && doesNothing.test(cells[rows[state] + tagColumn()])
          && shapes.isBlank(state)) {
        return OptionalInt.of(rows[state]);
      }
    }
    return OptionalInt.empty();
  }

  /** Tells whether all edges from the state with this row are for ASCII characters. */
  public boolean readsAsciiOnly(int row) {
    Alphabet alphabet = dfa.alphabet();
    return IntStream.range(0, alphabet.runCount())
        .filter(run -> run + 1 == alphabet.runCount() || alphabet.runStart(run + 1) > 0x80)
        .allMatch(run -> cells[row + column(alphabet.runClass(run))] == 0);
  }

  /** Returns the stops of at most so many runs, those nearest the start first. */
  public List<Stops> stops(int most) {
    List<Stops> found = new ArrayList<>();
    for (int state = 0; state < dfa.size() && found.size() < most; state++) {
      if (shapes.of(state) == Shape.RUN || shapes.of(state) == Shape.ACCEPTING_RUN) {
        Stops.of(dfa, state, rows[state]).ifPresent(found::add);
      }
    }
    return found;
  }
}
