package dev.munch.automata;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the rule that contributed most to a state explosion. */
public final class Blame {
  /** How many members of the newest subsets are looked at. */
  private static final int SAMPLE = 500_000;

  private Blame() {}

  /** Returns the rule that takes the most different forms in the newest subsets. */
  public static int forStates(Nfa nfa, StateSets kernels) {
    Map<Integer, Set<Integer>> forms = new HashMap<>();
    int oldest = kernels.first(kernels.size()) - SAMPLE;
    for (int set = kernels.size() - 1; set >= 0 && kernels.first(set + 1) > oldest; set--) {
      Map<Integer, Integer> hashes = new HashMap<>();
      for (int i = kernels.first(set); i < kernels.first(set + 1); i++) {
        int state = kernels.member(i);
        hashes.merge(nfa.rule(state), StateSets.mix(state), Integer::sum);
      }
      hashes.forEach((rule, hash) -> forms.computeIfAbsent(rule, r -> new HashSet<>()).add(hash));
    }
    Map<Integer, Long> counts = new TreeMap<>();
    forms.forEach((rule, seen) -> counts.put(rule, (long) seen.size()));
    return heaviest(counts);
  }

  /** Returns the rule whose labels cost most. */
  static int forLabels(Nfa nfa, long[] costs) {
    Map<Integer, Long> totals = new TreeMap<>();
    for (int state = 0; state < nfa.size(); state++) {
      for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
        if (nfa.label(edge) != Nfa.EPSILON) {
          totals.merge(nfa.rule(state), costs[nfa.label(edge)], Long::sum);
        }
      }
    }
    return heaviest(totals);
  }

  private static int heaviest(Map<Integer, Long> weights) {
    return weights.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
