package dev.munch.table;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.Subsets;
import dev.munch.spec.Spec;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * All the data that a generated scanner runs on.
 *
 * @param overshoots whether a match can read any distance past its token's end
 * @param blank the row of the state that matches runs of blanks and does nothing with them
 * @param groups present if a rule has groups
 * @param longTokens the ways to the rules with groups, if they are worth code of their own
 * @param runnersUp present if a rule has a guard
 */
public record ScanTables(
    ActionTags tags,
    Lookaheads lookaheads,
    TransitionTable transitions,
    boolean overshoots,
    OptionalInt blank,
    Optional<GroupTable> groups,
    Optional<MainPaths> longTokens,
    Optional<RunnersUp> runnersUp) {

  /** Lays out a spec's minimal DFA, whose states are tagged with rules. */
  public static ScanTables of(Spec spec, Dfa minimal, Supplier<Subsets> subsets, Budget budget) {
    ActionTags tags = new ActionTags(spec);
    Lookaheads lookaheads = new Lookaheads(spec, tags, budget);
    TransitionTable transitions = new TransitionTable(minimal, lookaheads, tags.noMatch());
    return new ScanTables(
        tags,
        lookaheads,
        transitions,
        Overshoot.isUnbounded(minimal),
        transitions.blank(tag -> tags.doesNothing(tag, spec.java())),
        GroupTable.of(spec, tags, budget),
        LongTokens.of(spec, minimal, transitions),
        tags.firstGuarded() == tags.end()
            ? Optional.empty()
            : Optional.of(new RunnersUp(spec, subsets.get(), lookaheads)));
  }
}
