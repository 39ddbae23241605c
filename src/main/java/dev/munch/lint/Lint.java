package dev.munch.lint;

import dev.munch.automata.Subsets;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.read.DiagnosticLog;
import dev.munch.spec.Spec;
import java.util.List;

/** Finds the warnings that need the automaton. The cost is a few passes over its table. */
public final class Lint {
  private Lint() {}

  /** Returns the warnings for a spec, given the DFA that still tells all its rules apart. */
  public static List<Diagnostic> of(Spec spec, Subsets subsets) {
    DiagnosticLog warnings = new DiagnosticLog();
    Winners winners = new Winners(spec, subsets);
    DeadRules.check(spec, subsets, winners, warnings);
    RuleOrder.check(spec, subsets, winners, warnings);
    IdleElseRules.check(spec, subsets, warnings);
    EmptyMatches.check(spec, subsets.dfa(), winners, warnings);
    UnscannedContexts.check(spec, subsets.dfa(), warnings);
    if (ModeGraph.check(spec, winners, warnings)) {
      UnmatchedPops.check(spec, warnings);
    }
    return warnings.all();
  }
}
