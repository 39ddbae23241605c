package dev.munch.explain;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.Tags;
import dev.munch.explain.textbook.Rounds;
import dev.munch.explain.textbook.Split;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the DFA's states merge into the minimal DFA's: the rounds, and what each state became. */
public final class Merging {
  private static final int WORK_LIMIT = 500;
  private static final int LABEL_WIDTH = 24;

  /** A sentence names this many states of a group; the table has them all. */
  private static final int MOST_NAMED = 8;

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

  /** Returns why the groups of {@code rounds} split. */
  List<Split> splits(List<int[]> rounds) {
    return rounds.isEmpty() ? List.of() : Split.all(stages.dfa().dfa(), rounds);
  }

  CodePointSet symbol(Split split) {
    return stages.dfa().dfa().alphabet().members(split.symbol());
  }

  /**
   * Returns a row for each of {@code rounds}, which must not be empty, and a note for each split.
   */
  public Grid grid(List<int[]> rounds) {
    StringJoiner dead = groups(rounds.get(0)).get(Dfa.NONE);
    List<String> notes = new ArrayList<>();
    if (dead != null) {
      notes.add("Nothing can be accepted from " + dead + ".");
    }
    String nowhere = dead == null ? " has no edge" : " goes to a dead state";
    for (Split split : splits(rounds)) {
      notes.add(describe(split, rounds.get(split.round() - 1), nowhere));
    }
    return new Grid(
        List.of("round", "groups"),
        rounds.size(),
        round -> {
          StringJoiner line = new StringJoiner(" ");
          groups(rounds.get(round)).tailMap(0).values().forEach(g -> line.add(g.toString()));
          return List.of(Integer.toString(round), line.toString());
        },
        notes);
  }

  private String describe(Split split, int[] groups, String nowhere) {
    StringJoiner parts = new StringJoiner("; ", ": ", ".");
    for (Split.Part part : split.parts()) {
      List<Integer> target =
          IntStream.range(0, groups.length)
              .filter(s -> groups[s] == part.target())
              .boxed()
              .toList();
      parts.add(
          brief(part.states())
              + (part.target() == Dfa.NONE ? nowhere : " goes to " + brief(target)));
    }
    return ("Round " + split.round() + ": " + Labels.quoted(symbol(split), LABEL_WIDTH))
        + (" splits " + brief(split.states()) + parts);
  }

  private static String brief(List<Integer> states) {
    Stream<String> named = states.stream().limit(MOST_NAMED).map(Labels::letter);
    return Labels.set(states.size() > MOST_NAMED ? Stream.concat(named, Stream.of("…")) : named);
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
