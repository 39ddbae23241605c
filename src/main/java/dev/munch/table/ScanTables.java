package dev.munch.table;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.spec.Spec;
import java.util.OptionalInt;

/**
 * All the data that a generated scanner runs on.
 *
 * @param overshoots whether a match can read any distance past its token's end
 * @param blank the row of the state that matches runs of blanks and does nothing with them
 */
public record ScanTables(
    ActionTags tags,
    Lookaheads lookaheads,
    TransitionTable transitions,
    boolean overshoots,
    OptionalInt blank) {

  /** Lays out a spec's minimal DFA, whose states are tagged with rules. */
  public static ScanTables of(Spec spec, Dfa minimal, Budget budget) {
    ActionTags tags = new ActionTags(spec);
    Lookaheads lookaheads = new Lookaheads(spec, tags, budget);
    TransitionTable transitions = new TransitionTable(minimal, lookaheads, tags.noMatch());
    return new ScanTables(
        tags,
        lookaheads,
        transitions,
        Overshoot.isUnbounded(minimal),
        transitions.blank(tag -> tags.doesNothing(tag, spec.java())));
  }
}
