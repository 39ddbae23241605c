package dev.munch.explain;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.Tags;
import dev.munch.explain.textbook.Rounds;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** How the DFA's states merge into the minimal DFA's: the rounds, and what each state became. */
public final class Merging {
  private static final int WORK_LIMIT = 500;

  private final Stages stages;

  public Merging(Stages stages) {
    this.stages = stages;
  }

  /** Returns the group of each DFA state in each round, or nothing if that is too much to show. */
  public List<int[]> rounds() {
    return stages.smallDfa().isPresent()
        ? Rounds.of(
            Tags.merge(stages.subject().spec(), stages.dfa().dfa()),
            new Budget(WORK_LIMIT, doing -> {}))
        : List.of();
  }

  /** Returns a row for each of {@code rounds}, which must not be empty. */
  public static Grid grid(List<int[]> rounds) {
    StringJoiner dead = groups(rounds.get(0)).get(Dfa.NONE);
    return new Grid(
        List.of("round", "groups"),
        rounds.size(),
        round -> {
          StringJoiner line = new StringJoiner(" ");
          groups(rounds.get(round)).tailMap(0).values().forEach(g -> line.add(g.toString()));
          return List.of(Integer.toString(round), line.toString());
        },
        dead == null ? List.of() : List.of("Nothing can be accepted from " + dead + "."));
  }

  /** Returns the minimal DFA, with the DFA states behind each state if there are not too many. */
  public Grid minimal() {
    Machine machine = Machine.of(stages.subject(), stages.minimal());
    if (stages.smallDfa().isEmpty()) {
      return StateGrid.of(machine);
    }
    Map<Integer, StringJoiner> merged = groups(Rounds.images(stages.dfa().dfa(), stages.minimal()));
    return StateGrid.of(machine, "DFA states", state -> String.valueOf(merged.get(state)));
  }

  private static SortedMap<Integer, StringJoiner> groups(int[] groupOfState) {
    SortedMap<Integer, StringJoiner> groups = new TreeMap<>();
    for (int state = 0; state < groupOfState.length; state++) {
      groups
          .computeIfAbsent(groupOfState[state], group -> new StringJoiner(",", "{", "}"))
          .add(Labels.letter(state));
    }
    return groups;
  }
}
