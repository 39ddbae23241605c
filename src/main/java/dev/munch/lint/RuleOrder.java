package dev.munch.lint;

import dev.munch.automata.Subsets;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.read.DiagnosticLog;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import java.util.BitSet;
import java.util.List;

/** Warns of the ties that a later rule wins, which happens where rules are ranked by line. */
final class RuleOrder {
  private RuleOrder() {}

  static void check(Spec spec, Subsets subsets, Winners winners, DiagnosticLog report) {
    List<Rule> rules = spec.rules();
    if (!spec.traits().ranksByLine()) {
      return;
    }
    BitSet warned = new BitSet();
    for (int state : winners.inputs().states()) {
      int[] tied = subsets.matchingRules(state);
      if (tied.length < 2 || warned.get(tied[0])) {
        continue;
      }
      Rule winner = rules.get(tied[0]);
      Rule first = winner;
      for (int rule : tied) {
        first = rules.get(rule).position() < first.position() ? rules.get(rule) : first;
      }
      if (!first.action().equals(winner.action())) {
        warned.set(tied[0]);
        String input = ShortestInputs.shown(winners.inputs().to(state));
        report.accept(
            Diagnostic.warning(
                    "rule-order",
                    winner.span(),
                    "this rule wins on "
                        + input
                        + ", as JFlex ranks rules by line number, whichever file holds them",
                    "if that is meant, move it before the other in the text; if not, move it below line "
                        + first.span().line()
                        + " of its file")
                .withNote(first.span(), "this rule matches too, and comes first in the text"));
      }
    }
  }
}
