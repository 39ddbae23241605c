package dev.munch.automata;

import dev.munch.spec.Action;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.HashMap;
import java.util.Map;

/** Lets rules that do the same share a tag, so that minimization can merge their states. */
public final class Tags {
  private Tags() {}

  /** Tags each state with the first rule that has its winner's action, if both are plain. */
  public static Dfa merge(Spec spec, Dfa dfa) {
    Map<Action, Integer> firsts = new HashMap<>();
    int[] tags = new int[spec.rules().size()];
    for (int index = 0; index < tags.length; index++) {
      Rule rule = spec.rules().get(index);
      tags[index] = index;
      if (rule.trigger() instanceof Trigger.Text text
          && text.trailing() == null
          && text.guard() == null
          && text.condition() == null
          && text.groups().isEmpty()) {
        Integer first = firsts.putIfAbsent(rule.action(), index);
        tags[index] = first == null ? index : first;
      }
    }
    return dfa.retagged(rule -> tags[rule]);
  }
}
