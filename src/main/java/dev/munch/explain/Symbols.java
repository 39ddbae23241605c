package dev.munch.explain;

import dev.munch.unicode.CodePointSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The sets that an automaton's edges read. Most states join the same few of them, and a Unicode
 * class has hundreds of ranges, so unions are remembered.
 */
public final class Symbols {
  private static final int MOST_REMEMBERED = 4096;

  private final List<CodePointSet> sets;
  private final Map<List<Integer>, CodePointSet> unions = new HashMap<>();

  Symbols(List<CodePointSet> sets) {
    this.sets = sets;
  }

  List<CodePointSet> all() {
    return sets;
  }

  CodePointSet union(List<Integer> indexes) {
    if (unions.size() == MOST_REMEMBERED) {
      unions.clear();
    }
    return unions.computeIfAbsent(
        indexes,
        key -> {
          CodePointSet.Builder union = new CodePointSet.Builder();
          key.forEach(index -> union.add(sets.get(index)));
          return union.build();
        });
  }
}
