package dev.munch.lint;

import dev.munch.automata.Dfa;
import dev.munch.automata.Subsets;
import dev.munch.automata.Thompson;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.read.DiagnosticLog;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.Arrays;

/** Warns of an {@code <<ELSE>>} rule for which no text is left in any of its modes. */
final class IdleElseRules {
  private IdleElseRules() {}

  static void check(Spec spec, Subsets subsets, DiagnosticLog report) {
    for (Rule rule : spec.rules()) {
      if (rule.trigger() instanceof Trigger.Otherwise) {
        boolean fires = false;
        Rule hider = rule;
        for (int mode : rule.modes()) {
          Rule first = spec.elseRule(mode).orElseThrow();
          hider = first.equals(rule) ? hider : first;
          fires |= first.equals(rule) && !matchesAll(spec, subsets, mode);
        }
        if (!fires) {
          report.accept(warning(rule, hider));
        }
      }
    }
  }

  private static Diagnostic warning(Rule rule, Rule hider) {
    boolean second = !hider.equals(rule);
    Diagnostic warning =
        Diagnostic.warning(
            "shadowed-rule",
            rule.span(),
            "`"
                + rule.name()
                + "` can never win: "
                + (second
                    ? "a mode fires only its first `<<ELSE>>` rule"
                    : "other rules match every single code point"),
            second ? "move this rule up, or delete it" : "delete it, or a rule such as `[^]`");
    return second ? warning.withNote(hider.span(), "`" + hider.name() + "` comes first") : warning;
  }

  private static boolean matchesAll(Spec spec, Subsets subsets, int mode) {
    Dfa dfa = subsets.dfa();
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      int state = dfa.next(dfa.start(Thompson.entry(mode, false)), symbol);
      if (state == Dfa.NONE
          || Arrays.stream(subsets.matchingRules(state))
              .noneMatch(rule -> Winners.cannotFail(spec.rules().get(rule)))) {
        return false;
      }
    }
    return true;
  }
}
