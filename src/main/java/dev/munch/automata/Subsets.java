package dev.munch.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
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

  /**
   * Returns the DFA without the states in which none of {@code rules} is under way, tagged anew.
   */
  public Dfa within(BitSet rules, IntUnaryOperator tagOfState) {
    int symbols = dfa.alphabet().size();
    int[] starts = IntStream.range(0, dfa.entryCount()).map(dfa::start).toArray();
    BitSet kept = new BitSet();
    IntStream.of(starts).forEach(kept::set);
    for (int state = 0; state < dfa.size(); state++) {
      for (int i = kernels.first(state); i < kernels.first(state + 1); i++) {
        if (rules.get(nfa.rule(kernels.member(i)))) {
          kept.set(state);
        }
      }
    }
    int[] originals = kept.stream().toArray();
    int[] next = new int[originals.length * symbols];
    for (int cell = 0; cell < next.length; cell++) {
      int target = dfa.next(originals[cell / symbols], cell % symbols);
      next[cell] = Math.max(Arrays.binarySearch(originals, target), Dfa.NONE);
    }
    return new Dfa(
        dfa.alphabet(),
        IntStream.of(starts).map(start -> Arrays.binarySearch(originals, start)).toArray(),
        next,
        IntStream.of(originals).map(tagOfState).toArray(),
        IntStream.of(originals).map(state -> Dfa.NONE).toArray());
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
