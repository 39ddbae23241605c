package dev.munch.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The result of the subset construction: a DFA, and what stands behind each of its states. */
public final class Subsets {
  private final Nfa nfa;
  private final Dfa dfa;
  private final StateSets kernels;
  private final int[] firstMatches;
  private final int[] matches;

  Subsets(Nfa nfa, Dfa dfa, StateSets kernels, int[] firstMatches, int[] matches) {
    this.nfa = nfa;
    this.dfa = dfa;
    this.kernels = kernels;
    this.firstMatches = firstMatches;
    this.matches = matches;
  }

  /** Returns the DFA. Its tags are rule indexes; it may have states that cannot reach one. */
  public Dfa dfa() {
    return dfa;
  }

  /**
   * Returns, ascending, the rules whose pattern matches the text that leads to a state, winners and
   * losers alike. A guarded rule counts whatever its guard will say.
   */
  public int[] matchingRules(int state) {
    int[] rules = Arrays.copyOfRange(matches, firstMatches[state], firstMatches[state + 1]);
    Arrays.sort(rules);
    return rules;
  }

  /** Returns, ascending, the ε-closure behind a state. It is worked out anew at each call. */
  public int[] closure(int state) {
    BitSet reached = new BitSet();
    IntList pending = new IntList();
    IntStream.range(kernels.first(state), kernels.first(state + 1))
        .forEach(i -> pending.add(kernels.member(i)));
    while (!pending.isEmpty()) {
      int from = pending.pop();
      if (!reached.get(from)) {
        reached.set(from);
        for (int edge = nfa.firstEdge(from); edge < nfa.firstEdge(from + 1); edge++) {
          if (nfa.label(edge) == Nfa.EPSILON) {
            pending.add(nfa.target(edge));
          }
        }
      }
    }
    return reached.stream().toArray();
  }
}
