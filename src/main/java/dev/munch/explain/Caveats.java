package dev.munch.explain;

import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Names the rules of which the automata do not tell the whole story. */
public final class Caveats {
  private Caveats() {}

  /** Returns a sentence for each such kind of rule, without a capital or a full stop. */
  public static List<String> of(Spec spec) {
    List<String> caveats = new ArrayList<>();
    String guarded = guarded(spec);
    if (!guarded.isEmpty()) {
      caveats.add("guards are not run, and are taken to hold: " + guarded);
    }
    String others = names(spec, rule -> rule.trigger() instanceof Trigger.Otherwise);
    if (!others.isEmpty()) {
      caveats.add("<<ELSE>> is in no automaton, and takes the text between matches: " + others);
    }
    return caveats;
  }

  /** Returns the names of the rules with a guard, or "". */
  public static String guarded(Spec spec) {
    return names(spec, rule -> rule.trigger().condition() != null);
  }

  private static String names(Spec spec, Predicate<Rule> wanted) {
    return Labels.line(
        spec.rules().stream()
            .filter(wanted)
            .map(Rule::name)
            .distinct()
            .collect(Collectors.joining(", ")));
  }
}
