package dev.munch.lint;

import dev.munch.automata.Dfa;
import dev.munch.automata.Subsets;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.Arrays;

/** Which rules can be the longest match, and on what input first. */
final class Winners {
  private final Spec spec;
  private final Dfa dfa;
  private final ShortestInputs inputs;
  private final boolean emptyMatchesCount;
  private final int[] firstStates;

  Winners(Spec spec, Subsets subsets) {
    this.spec = spec;
    this.dfa = subsets.dfa();
    this.inputs = new ShortestInputs(dfa);
    this.emptyMatchesCount = spec.traits().emptyMatchesCount();
    this.firstStates = new int[spec.rules().size()];
    Arrays.fill(firstStates, Dfa.NONE);
    boolean guards = false;
    for (Rule rule : spec.rules()) {
      guards |= rule.trigger().condition() != null;
    }
    for (int state : inputs.states()) {
      if (counts(state)) {
        note(dfa.acceptAtEnd(state), state);
        if (dfa.acceptAtEnd(state) == Dfa.NONE || canStopAfter(state)) {
          note(dfa.accept(state), state);
        }
        if (guards) {
          noteRunnersUp(subsets.matchingRules(state), state);
        }
      }
    }
  }

  /** Any guard may fail, so a rule with one hides no other, of this length or one shorter. */
  private void noteRunnersUp(int[] rules, int state) {
    boolean open = false;
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      int next = dfa.next(state, symbol);
      open |= next != Dfa.NONE && hasGuard(dfa.accept(next));
    }
    for (int rule : rules) {
      open |= hasGuard(rule);
      if (open) {
        note(rule, state);
      }
      if (cannotFail(spec.rules().get(rule))) {
        return;
      }
    }
  }

  private boolean hasGuard(int rule) {
    return rule != Dfa.NONE && spec.rules().get(rule).trigger().condition() != null;
  }

  /** Tells whether a rule takes any text that its pattern matches, whatever follows. */
  static boolean cannotFail(Rule rule) {
    return rule.trigger() instanceof Trigger.Text text
        && text.guard() == null
        && text.condition() == null;
  }

  private void note(int rule, int state) {
    if (rule != Dfa.NONE && firstStates[rule] == Dfa.NONE) {
      firstStates[rule] = state;
    }
  }

  /** Tells whether some next code point brings no other match at once. */
  private boolean canStopAfter(int state) {
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      int next = dfa.next(state, symbol);
      if (next == Dfa.NONE || dfa.accept(next) == Dfa.NONE) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a match that ends in a state counts. Only empty ones end in a start state. */
  boolean counts(int state) {
    return emptyMatchesCount || !inputs.isStart(state);
  }

  ShortestInputs inputs() {
    return inputs;
  }

  /** Tells whether a rule with a pattern wins on some input. */
  boolean wins(int rule) {
    return firstStates[rule] != Dfa.NONE;
  }

  /** Returns, as messages show it, a shortest input on which a rule that {@link #wins} does. */
  String example(int rule) {
    return ShortestInputs.shown(inputs.to(firstStates[rule]));
  }
}
