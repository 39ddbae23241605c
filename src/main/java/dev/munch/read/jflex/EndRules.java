package dev.munch.read.jflex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.jflex.RuleResolver.Ranked;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which {@code <<EOF>>} rule fires in each state. A rule that names no state holds in those
 * that have none of their own. As in JFlex, line numbers settle a contest, so such a rule also
 * ousts an earlier one that stands on a later line of another file.
 */
final class EndRules {
  private final IdentityHashMap<Ranked, BitSet> won = new IdentityHashMap<>();
  private final BitSet unnamed = new BitSet();

  /** Takes all rules in the order of the text, and warns where a later one wins. */
  EndRules(List<Ranked> rules, int states, DiagnosticLog report) {
    List<Ranked> ends = rules.stream().filter(rule -> rule.draft().head() == null).toList();
    for (int state = 0; state < states; state++) {
      Ranked first = null;
      Ranked own = null;
      Ranked firstGeneral = null;
      Ranked general = null;
      for (Ranked rule : ends) {
        if (rule.draft().states().isEmpty()) {
          firstGeneral = firstGeneral == null ? rule : firstGeneral;
          general = general == null || rule.line() < general.line() ? rule : general;
          own = own != null && rule.compareTo(own) < 0 ? rule : own;
        } else if (rule.draft().states().get(state)) {
          first = first == null ? rule : first;
          own = own == null || rule.line() < own.line() ? rule : own;
        }
      }
      unnamed.set(state, own == null);
      settle(state, own != null ? own : general, own != null ? first : firstGeneral, report);
    }
  }

  private void settle(
      int state, @Nullable Ranked winner, @Nullable Ranked expected, DiagnosticLog report) {
    if (winner == null || expected == null) {
      return;
    }
    won.computeIfAbsent(winner, rule -> new BitSet()).set(state);
    if (!winner.action().equals(expected.action())) {
      report.accept(
          Diagnostic.warning(
                  "rule-order",
                  winner.draft().span(),
                  "this rule wins at the end of input, as JFlex ranks rules by line number, whichever file holds them",
                  "if the other should win, delete this rule; if not, delete the other or move both into one file")
              .withNote(expected.draft().span(), "this rule comes first in the text"));
    }
  }

  /** Returns the states in which a rule fires. */
  BitSet won(Ranked rule) {
    return won.getOrDefault(rule, new BitSet());
  }

  /** Returns the states that a rule is written for. */
  BitSet claimed(Ranked rule) {
    return rule.draft().states().isEmpty() ? unnamed : rule.draft().states();
  }
}
