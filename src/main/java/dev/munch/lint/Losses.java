package dev.munch.lint;

import dev.munch.automata.Dfa;
import dev.munch.automata.Subsets;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The inputs that a rule matches, but another rule takes. */
public final class Losses {
  /**
   * Such an input, the rule that takes it, the mode where that happens, and whether the winner has
   * the longer match.
   */
  public record Loss(String input, int winner, int mode, boolean longer) {}

  private static final int ALL = Integer.MAX_VALUE;

  private final Spec spec;
  private final Subsets subsets;
  private final Dfa dfa;
  private final ShortestInputs inputs;

  /** For each rule that was asked about, its shortest loss to each winner. */
  private final Map<Integer, Map<Integer, Loss>> losses = new LinkedHashMap<>();

  /** Finds, in one pass over the DFA, losses of {@code rules} to at {@code most} winners each. */
  Losses(Spec spec, Subsets subsets, Winners winners, Collection<Integer> rules, int most) {
    this.spec = spec;
    this.subsets = subsets;
    this.dfa = subsets.dfa();
    this.inputs = winners.inputs();
    for (int rule : rules) {
      losses.put(rule, new LinkedHashMap<>());
    }
    for (int state : inputs.states()) {
      if (winners.counts(state)) {
        for (int rule : subsets.matchingRules(state)) {
          Map<Integer, Loss> known = losses.get(rule);
          if (known != null && known.size() < most) {
            note(rule, state, known, most == ALL);
          }
        }
      }
    }
  }

  /**
   * Finds the losses of {@code rules} to every rule that takes some of their inputs, or may if its
   * guard holds.
   */
  public static Losses of(Spec spec, Subsets subsets, Collection<Integer> rules) {
    return new Losses(spec, subsets, new Winners(spec, subsets), rules, ALL);
  }

  /** Returns a rule's shortest loss to each winner, the shortest of all first. */
  public List<Loss> by(int rule) {
    return List.copyOf(losses.getOrDefault(rule, Map.of()).values());
  }

  private void note(int rule, int state, Map<Integer, Loss> known, boolean withGuarded) {
    // The input ends here, unless the rule's guard asks for one more code point.
    Trigger.Guard guard =
        spec.rules().get(rule).trigger() instanceof Trigger.Text text ? text.guard() : null;
    int winner = winnerAtEnd(state);
    String more = "";
    boolean longer = false;
    if (guard != null && !guard.atEnd()) {
      if (guard.next().isEmpty()) {
        return;
      }
      int next = ShortestInputs.sample(guard.next());
      int after = dfa.next(state, dfa.alphabet().classOf(next));
      longer = after != Dfa.NONE && winnerAtEnd(after) != Dfa.NONE;
      winner = longer ? winnerAtEnd(after) : dfa.accept(state);
      more = Character.toString(next);
    }
    if (winner != Dfa.NONE && spec.rules().get(winner).trigger().condition() != null) {
      if (withGuarded && winner != rule) {
        known.putIfAbsent(
            winner, new Loss(inputs.to(state) + more, winner, inputs.entry(state) / 2, longer));
      }
      // Its guard may fail, so only a rule that cannot is sure to come before this one.
      winner =
          Arrays.stream(subsets.matchingRules(state))
              .filter(other -> other == rule || Winners.cannotFail(spec.rules().get(other)))
              .findFirst()
              .orElse(rule);
    }
    if (winner != rule && !known.containsKey(winner)) {
      known.put(winner, new Loss(inputs.to(state) + more, winner, inputs.entry(state) / 2, longer));
    }
  }

  private int winnerAtEnd(int state) {
    return dfa.acceptAtEnd(state) != Dfa.NONE ? dfa.acceptAtEnd(state) : dfa.accept(state);
  }
}
