package dev.munch.table;

import dev.munch.automata.Alphabet;
import dev.munch.automata.IntList;
import dev.munch.unicode.CodePointSet;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives each code point its column in the transition table, which is its class of the alphabet. The
 * map has two levels: pages of 128 code points, of which equal ones are stored once. The first
 * stored page is ASCII's.
 */
public final class Columns {
  public static final int PAGE = 128;

  private final int[] pages = new int[CodePointSet.END / PAGE];
  private final IntList stored = new IntList();

  Columns(Alphabet alphabet) {
    Map<IntBuffer, Integer> numbers = new HashMap<>();
    int run = 0;
    for (int page = 0; page < pages.length; page++) {
      int first = page * PAGE;
      if (alphabet.runStart(run) <= first - PAGE && alphabet.runEnd(run) >= first + PAGE) {
        pages[page] = pages[page - 1];
        continue;
      }
      int[] columns = new int[PAGE];
      for (int i = 0; i < PAGE; i++) {
        while (alphabet.runEnd(run) <= first + i) {
          run++;
        }
        columns[i] = alphabet.runClass(run);
      }
      Integer known = numbers.putIfAbsent(IntBuffer.wrap(columns), numbers.size());
      pages[page] = known == null ? numbers.size() - 1 : known;
      if (known == null) {
        Arrays.stream(columns).forEach(stored::add);
      }
    }
  }

  /** Returns, for each page of code points, the number of its stored page. */
  public int[] pages() {
    return pages.clone();
  }

  /** Returns the stored pages, one after another. */
  public int[] stored() {
    return stored.toArray();
  }
}
