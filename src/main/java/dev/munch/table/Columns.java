package dev.munch.table;

import dev.munch.automata.Alphabet;
import dev.munch.automata.IntList;
import dev.munch.unicode.CodePointSet;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Gives each code point its column in the transition table. Direct columns spend one on each ASCII
 * character, which saves the loop a lookup; otherwise each class has one. The map has two levels:
 * pages of 128 code points, of which equal ones are stored once. Page 0 is ASCII.
 */
public final class Columns {
  public static final int PAGE_BITS = 7;

  private static final int PAGE = 1 << PAGE_BITS;

  private final Alphabet alphabet;
  private final boolean direct;
  private final int[] symbols;
  private final int[] columnOfSymbol;

  Columns(Alphabet alphabet, boolean direct) {
    this.alphabet = alphabet;
    this.direct = direct;
    IntList all = new IntList();
    for (int c = 0; direct && c < PAGE; c++) {
      all.add(alphabet.classOf(c));
    }
    columnOfSymbol = new int[alphabet.size()];
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      CodePointSet members = alphabet.members(symbol);
      if (!direct || members.last(members.rangeCount() - 1) >= PAGE) {
        columnOfSymbol[symbol] = all.size();
        all.add(symbol);
      }
    }
    symbols = all.toArray();
  }

  /** Tells whether an ASCII character is its own column. */
  public boolean direct() {
    return direct;
  }

  public int count() {
    return symbols.length;
  }

  /** Returns the class of the alphabet that a column stands for. */
  public int symbol(int column) {
    return symbols[column];
  }

  /** Returns the column of all that is not ASCII, if the spec tells none of it apart. */
  public OptionalInt soleWideColumn() {
    int last = alphabet.runCount() - 1;
    return alphabet.runStart(last) <= PAGE
        ? OptionalInt.of(columnOfSymbol[alphabet.runClass(last)])
        : OptionalInt.empty();
  }

  /** Returns the columns of the ASCII characters. */
  public int[] ascii() {
    int[] columns = new int[PAGE];
    Arrays.setAll(columns, c -> direct ? c : columnOfSymbol[alphabet.classOf(c)]);
    return columns;
  }

  /**
   * The two levels of the map.
   *
   * @param pages for each page of code points, the number of its stored page
   * @param columns the stored pages, one after another
   */
  @SuppressWarnings("ArrayRecordComponent") // Made for one caller, and never compared.
  public record Paged(int[] pages, int[] columns) {}

  public Paged paged() {
    int[] pages = new int[CodePointSet.END / PAGE];
    Map<IntBuffer, Integer> numbers = new HashMap<>();
    IntList stored = new IntList();
    int run = 0;
    for (int page = 0; page < pages.length; page++) {
      int first = page * PAGE;
      if (page > 1
          && alphabet.runStart(run) <= first - PAGE
          && alphabet.runEnd(run) >= first + PAGE) {
        pages[page] = pages[page - 1];
        continue;
      }
      int[] columns = page == 0 ? ascii() : new int[PAGE];
      for (int i = 0; page > 0 && i < PAGE; i++) {
        while (alphabet.runEnd(run) <= first + i) {
          run++;
        }
        columns[i] = columnOfSymbol[alphabet.runClass(run)];
      }
      Integer known = numbers.putIfAbsent(IntBuffer.wrap(columns), numbers.size());
      pages[page] = known == null ? numbers.size() - 1 : known;
      if (known == null) {
        Arrays.stream(columns).forEach(stored::add);
      }
    }
    return new Paged(pages, stored.toArray());
  }
}
