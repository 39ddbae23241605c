package dev.munch.explain.textbook;

import dev.munch.automata.Dfa;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Why states part in one of the {@link Rounds}: on a symbol, they move to different groups of the
 * round before. Symbols are tried in ascending order, each on the parts that the earlier ones left.
 *
 * @param symbol a class of the DFA's alphabet
 */
public record Split(int round, List<Integer> states, int symbol, List<Part> parts) {
  /**
   * States that stay together.
   *
   * @param target the group of the round before that they move to, or {@link Dfa#NONE}
   */
  public record Part(List<Integer> states, int target) {}

  /** Returns the splits that lead from each of {@code rounds} to the next. */
  public static List<Split> all(Dfa dfa, List<int[]> rounds) {
    List<Split> splits = new ArrayList<>();
    for (int round = 1; round < rounds.size(); round++) {
      int[] before = rounds.get(round - 1);
      int[] after = rounds.get(round);
      for (List<Integer> group : groups(before)) {
        if (group.stream().anyMatch(state -> after[state] != after[group.get(0)])) {
          split(dfa, round, before, group, splits);
        }
      }
    }
    return splits;
  }

  private static Collection<List<Integer>> groups(int[] groupOf) {
    return IntStream.range(0, groupOf.length)
        .boxed()
        .collect(Collectors.groupingBy(s -> groupOf[s], LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static void split(
      Dfa dfa, int round, int[] before, List<Integer> group, List<Split> splits) {
    List<List<Integer>> together = List.of(group);
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      List<List<Integer>> finer = new ArrayList<>();
      for (List<Integer> states : together) {
        Map<Integer, List<Integer>> byTarget = new LinkedHashMap<>();
        for (int state : states) {
          int next = dfa.next(state, symbol);
          int target = next == Dfa.NONE ? Dfa.NONE : before[next];
          byTarget.computeIfAbsent(target, key -> new ArrayList<>()).add(state);
        }
        finer.addAll(byTarget.values());
        if (byTarget.size() > 1) {
          List<Part> parts = new ArrayList<>();
          byTarget.forEach((target, members) -> parts.add(new Part(members, target)));
          splits.add(new Split(round, states, symbol, parts));
        }
      }
      together = finer;
    }
  }
}
