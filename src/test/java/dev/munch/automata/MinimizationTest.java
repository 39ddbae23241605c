package dev.munch.automata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinimizationTest {
  private static final Alphabet LETTERS =
      Alphabet.of(List.of(CodePointSet.of('a'), CodePointSet.of('b')));

  @Test
  void agreesWithRefiningUntilNothingChanges() {
    Random random = new Random(1);
    int shrunk = 0;
    for (int trial = 0; trial < 3000; trial++) {
      Dfa dfa = randomDfa(random);
      Dfa minimal = Minimization.of(dfa);
      assertThat(describe(minimal, IntStream.range(0, minimal.size() + 1).toArray()))
          .isEqualTo(describe(dfa, naiveBlocks(dfa)));
      shrunk += minimal.size() < dfa.size() ? 1 : 0;
    }
    assertThat(shrunk).isGreaterThan(300);
  }

  /** Makes a DFA with two entries, in which every state can be reached. */
  private static Dfa randomDfa(Random random) {
    int size = 1 + random.nextInt(14);
    int[] next =
        random.ints(3L * size, -size / 2 - 1, size).map(s -> Math.max(s, Dfa.NONE)).toArray();
    for (int state = 1; state < size; state++) {
      next[3 * (state - 1) + random.nextInt(3)] = state;
    }
    int[] accepts = random.ints(size, -3, 2).map(tag -> Math.max(tag, Dfa.NONE)).toArray();
    int[] atEnd = random.ints(size, -12, 1).map(tag -> Math.max(tag, Dfa.NONE)).toArray();
    return new Dfa(LETTERS, new int[] {0, random.nextInt(size)}, next, accepts, atEnd);
  }

  /** Returns a block for each state; index 0 is the dead state. */
  private static int[] naiveBlocks(Dfa dfa) {
    int[] blocks = new int[dfa.size() + 1];
    for (int round = 0; round <= dfa.size() + 1; round++) {
      Map<List<Integer>, Integer> numbers = new HashMap<>();
      int[] refined = new int[blocks.length];
      for (int state = Dfa.NONE; state < dfa.size(); state++) {
        List<Integer> signature = tags(dfa, state);
        for (int target : targets(dfa, state)) {
          signature.add(blocks[target + 1]);
        }
        refined[state + 1] = numbers.computeIfAbsent(signature, unused -> numbers.size());
      }
      blocks = refined;
    }
    return blocks;
  }

  /** Lists the blocks' rows in the order that a search from the entries finds them. */
  private static List<List<Integer>> describe(Dfa dfa, int[] blocks) {
    List<Integer> order = new ArrayList<>(List.of(Dfa.NONE));
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(blocks[0], 0));
    List<List<Integer>> rows = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      List<Integer> row = tags(dfa, order.get(i));
      for (int target : i == 0 ? starts(dfa) : targets(dfa, order.get(i))) {
        if (numbers.putIfAbsent(blocks[target + 1], order.size()) == null) {
          order.add(target);
        }
        row.add(numbers.get(blocks[target + 1]));
      }
      rows.add(row);
    }
    return rows;
  }

  /** A start that leads to no token is kept as a state, but counts as dead here. */
  private static int[] starts(Dfa dfa) {
    int[] blocks = naiveBlocks(dfa);
    return IntStream.range(0, 2)
        .map(dfa::start)
        .map(s -> blocks[s + 1] == blocks[0] ? Dfa.NONE : s)
        .toArray();
  }

  private static List<Integer> tags(Dfa dfa, int state) {
    return new ArrayList<>(
        state == Dfa.NONE
            ? List.of(Dfa.NONE, Dfa.NONE)
            : List.of(dfa.accept(state), dfa.acceptAtEnd(state)));
  }

  private static int[] targets(Dfa dfa, int state) {
    return "abc"
        .chars()
        .map(c -> state == Dfa.NONE ? state : dfa.next(state, dfa.alphabet().classOf(c)))
        .toArray();
  }
}
