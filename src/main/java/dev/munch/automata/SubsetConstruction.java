package dev.munch.automata;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Determinizes an NFA.
 *
 * <p>A DFA state is stored as its kernel: the NFA states that an edge led to, before the ε-closure.
 * In Thompson's NFA that tells states apart exactly as the closure does, and is far smaller.
 */
public final class SubsetConstruction {
  /** The ints that this and the later stages keep for a state, besides its row and kernel. */
  private static final int STATE_OVERHEAD = 24;

  private final Nfa nfa;
  private final Budget budget;
  private final Alphabet alphabet;
  private final StateSets kernels;
  private final Moves moves;

  /** For each NFA state, the state that stands in for it. */
  private final int[] standIns;

  private final int[] closure;
  private final int[] closureOf;
  private final IntList guards = new IntList();

  private final IntList rows = new IntList();
  private final IntList accepts = new IntList();
  private final IntList acceptsAtEnd = new IntList();
  private final IntList firstMatches = new IntList();
  private final IntList matches = new IntList();

  private SubsetConstruction(Nfa nfa, int[] standIns, Budget budget) {
    long[] costs = Alphabet.costs(nfa.labels());
    if (!budget.spend(Arrays.stream(costs).sum() * Budget.STORED)) {
      throw new Budget.Exceeded(Blame.forLabels(nfa, costs));
    }
    this.nfa = nfa;
    this.budget = budget;
    this.standIns = standIns;
    this.alphabet = Alphabet.of(nfa.labels());
    this.kernels = new StateSets(nfa.size());
    this.moves = new Moves(nfa, alphabet);
    this.closure = new int[nfa.size()];
    this.closureOf = new int[nfa.size()];
    Arrays.fill(closureOf, Dfa.NONE);
  }

  /**
   * Returns the DFA that scanners are built from. A state whose only edge is an ε is replaced by
   * its target, which shortens closures and joins subsets that differ in nothing else.
   *
   * @throws Budget.Exceeded if it takes too much work
   */
  public static Subsets of(Nfa nfa, Budget budget) {
    return new SubsetConstruction(nfa, endsOfEpsilonChains(nfa), budget).run();
  }

  /**
   * Returns the DFA as courses print it, with one state for each whole ε-closure. It minimizes to
   * the same automaton as the result of {@link #of}.
   *
   * @throws Budget.Exceeded if it takes too much work
   */
  public static Subsets withWholeClosures(Nfa nfa, Budget budget) {
    return new SubsetConstruction(nfa, IntStream.range(0, nfa.size()).toArray(), budget).run();
  }

  private static int[] endsOfEpsilonChains(Nfa nfa) {
    int[] ends = new int[nfa.size()];
    Arrays.fill(ends, -1);
    IntList chain = new IntList();
    for (int first = 0; first < ends.length; first++) {
      int state = first;
      while (ends[state] < 0) {
        ends[state] = state; // Also ends a chain that runs in a circle.
        int edge = nfa.firstEdge(state);
        if (nfa.role(state) == Nfa.Role.PLAIN
            && nfa.firstEdge(state + 1) == edge + 1
            && nfa.label(edge) == Nfa.EPSILON) {
          chain.add(state);
          state = nfa.target(edge);
        }
      }
      while (!chain.isEmpty()) {
        ends[chain.pop()] = ends[state];
      }
    }
    return ends;
  }

  private Subsets run() {
    int[] starts = nfa.starts();
    for (int entry = 0; entry < starts.length; entry++) {
      kernels.add(starts[entry]);
      starts[entry] = kernels.intern();
    }
    for (int state = 0; state < kernels.size(); state++) {
      long storedBefore = stored();
      firstMatches.add(matches.size());
      long steps = expand(state) + moves.finishRow(kernels, rows);
      if (!budget.spend(steps + (stored() - storedBefore) * Budget.STORED)
          || stored() > Integer.MAX_VALUE / 2) {
        throw new Budget.Exceeded(Blame.forStates(nfa, kernels));
      }
      budget.reportStates(kernels.size());
    }
    firstMatches.add(matches.size());
    Dfa dfa = new Dfa(alphabet, starts, rows.toArray(), accepts.toArray(), acceptsAtEnd.toArray());
    return new Subsets(nfa, dfa, kernels, firstMatches.toArray(), matches.toArray());
  }

  /** A row counts double, because minimization keeps it backwards as well. */
  private long stored() {
    long perState = STATE_OVERHEAD + 2L * alphabet.size();
    return perState * kernels.size() + kernels.first(kernels.size()) + matches.size();
  }

  /** Walks a state's closure, tags the state and hands its edges on. Returns the steps taken. */
  private long expand(int state) {
    int count = 0;
    for (int i = kernels.first(state); i < kernels.first(state + 1); i++) {
      closure[count] = kernels.member(i);
      closureOf[closure[count++]] = state;
    }
    int best = Integer.MAX_VALUE;
    int bestBehind = Integer.MAX_VALUE;
    long steps = 0;
    for (int i = 0; i < count; i++) {
      int from = closure[i];
      Nfa.Role role = nfa.role(from);
      if (role == Nfa.Role.ACCEPT_BEHIND) {
        bestBehind = Math.min(bestBehind, nfa.rule(from));
      } else if (role == Nfa.Role.ACCEPT) {
        best = Math.min(best, nfa.rule(from));
        matches.add(nfa.rule(from));
      } else if (role != Nfa.Role.PLAIN) {
        guards.add(from);
        matches.add(nfa.rule(from));
        continue;
      }
      for (int edge = nfa.firstEdge(from); edge < nfa.firstEdge(from + 1); edge++, steps++) {
        int target = standIns[nfa.target(edge)];
        if (nfa.label(edge) != Nfa.EPSILON) {
          moves.add(nfa.label(edge), target);
        } else if (closureOf[target] != state) {
          closureOf[target] = state;
          closure[count++] = target;
        }
      }
    }
    accepts.add(tag(best != Integer.MAX_VALUE ? best : bestBehind));
    acceptsAtEnd.add(tag(followGuards(best)));
    return steps + count;
  }

  /** Follows the guards that could beat the rule {@code best}; returns the winner at the end. */
  private int followGuards(int best) {
    int bestAtEnd = Integer.MAX_VALUE;
    while (!guards.isEmpty()) {
      int guard = guards.pop();
      if (nfa.rule(guard) < best) {
        moves.add(nfa.label(nfa.firstEdge(guard)), nfa.target(nfa.firstEdge(guard)));
        if (nfa.role(guard) == Nfa.Role.GUARD_OR_END) {
          bestAtEnd = Math.min(bestAtEnd, nfa.rule(guard));
        }
      }
    }
    return bestAtEnd;
  }

  private static int tag(int rule) {
    return rule == Integer.MAX_VALUE ? Dfa.NONE : rule;
  }
}
