package dev.munch.explain.diff;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.IntList;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Runs two DFAs side by side on all inputs, shortest first. */
final class Lockstep {
  /** The work of keeping a pair of states. */
  private static final int PAIR = 400;

  /** A test of two states, either of which may be {@link Dfa#NONE}. */
  interface Agreement {
    boolean holds(int left, int right);
  }

  private final Dfa left;
  private final Dfa right;
  private final Budget budget;
  private final int[] probes;
  private final int[] leftClasses;
  private final int[] rightClasses;

  Lockstep(Dfa left, Dfa right, Budget budget) {
    this.left = left;
    this.right = right;
    this.budget = budget;
    this.probes = Probes.of(left, right, "");
    this.leftClasses = IntStream.of(probes).map(left.alphabet()::classOf).toArray();
    this.rightClasses = IntStream.of(probes).map(right.alphabet()::classOf).toArray();
  }

  /**
   * Returns a shortest input, not empty, that leads from two states to two that disagree.
   *
   * @throws Budget.Exceeded if there are too many pairs of states
   */
  Optional<int[]> disagreement(int leftStart, int rightStart, Agreement agreement) {
    InputTree inputs = new InputTree();
    IntList pairs = new IntList();
    pairs.add(leftStart);
    pairs.add(rightStart);
    Set<Long> seen = new HashSet<>();
    for (int input = 0; input < inputs.size(); input++) {
      if (!budget.spend(PAIR + probes.length)) {
        throw new Budget.Exceeded(0);
      }
      for (int probe = 0; probe < probes.length; probe++) {
        int a = next(left, pairs.get(2 * input), leftClasses[probe]);
        int b = next(right, pairs.get(2 * input + 1), rightClasses[probe]);
        if ((a != Dfa.NONE || b != Dfa.NONE) && seen.add((a + 1L) * (right.size() + 1) + b + 1)) {
          if (!agreement.holds(a, b)) {
            return Optional.of(inputs.extended(input, probes[probe]));
          }
          inputs.add(input, probes[probe]);
          pairs.add(a);
          pairs.add(b);
        }
      }
    }
    return Optional.empty();
  }

  private static int next(Dfa dfa, int state, int symbol) {
    return state == Dfa.NONE ? Dfa.NONE : dfa.next(state, symbol);
  }
}
