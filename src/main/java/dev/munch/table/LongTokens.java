package dev.munch.table;

import dev.munch.automata.Dfa;
import dev.munch.automata.IntList;
import dev.munch.spec.Spec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the part of the scanner's DFA that leads to rules with groups, such as a log's line. */
final class LongTokens {
  /** Shorter tokens are served as well by their {@link Shape}. */
  private static final int LEAST_STATES = 8;

  /** Each costs every token a comparison. */
  private static final int MOST_ENTRIES = 4;

  private LongTokens() {}

  /** Returns that part from a token's second unit on, if it is neither tiny nor too large. */
  static Optional<MainPaths> of(Spec spec, Dfa dfa, TransitionTable table) {
    if (spec.groups().isEmpty()) {
      return Optional.empty();
    }
    BitSet rows = leadingToGroups(spec, dfa, table);
    int[] cells = table.cells();
    Set<Integer> entries = new LinkedHashSet<>();
    for (int start : table.starts()) {
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        int first = cells[start + TransitionTable.column(symbol)];
        if (rows.get(first) && entries.size() < MOST_ENTRIES) {
          entries.add(first);
        }
      }
    }
    MainPaths paths =
        MainPaths.of(
            List.copyOf(entries),
            row -> {
              List<MainPaths.Edge> edges = new ArrayList<>();
              MainPaths.setsByCell(
                      dfa.alphabet(), symbol -> cells[row + TransitionTable.column(symbol)])
                  .forEach(
                      (cell, set) -> edges.add(new MainPaths.Edge(set, cell, cell, List.of())));
              edges.removeIf(edge -> !rows.get(edge.target()));
              return edges;
            });
    return paths.whole() && paths.legs().size() >= LEAST_STATES
        ? Optional.of(paths)
        : Optional.empty();
  }

  private static BitSet leadingToGroups(Spec spec, Dfa dfa, TransitionTable table) {
    List<IntList> sources = new ArrayList<>();
    IntList open = new IntList();
    for (int state = 0; state < dfa.size(); state++) {
      sources.add(new IntList());
      if (dfa.accept(state) != Dfa.NONE
          && !spec.rules().get(dfa.accept(state)).trigger().groups().isEmpty()) {
        open.add(state);
      }
    }
    for (int state = 0; state < dfa.size(); state++) {
      for (int symbol = 0, last = Dfa.NONE; symbol < dfa.alphabet().size(); symbol++) {
        int next = dfa.next(state, symbol);
        if (next != Dfa.NONE && next != last) {
          sources.get(next).add(state);
          last = next;
        }
      }
    }
    BitSet rows = new BitSet();
    while (!open.isEmpty()) {
      int state = open.pop();
      if (!rows.get(table.row(state))) {
        rows.set(table.row(state));
        for (int source : sources.get(state).toArray()) {
          open.add(source);
        }
      }
    }
    return rows;
  }
}
