package dev.munch.explain.textbook;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.Minimization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Minimization as courses do it, for display: each round splits every group whose states move to
 * different groups. That is Moore's algorithm, quadratic at worst; {@link Minimization} reaches the
 * same groups by a faster way that has no rounds to show.
 */
public final class Rounds {
  private Rounds() {}

  /**
   * Returns for each state of {@code dfa} the state of {@code minimal} that it became, or {@link
   * Dfa#NONE} if it fell in with the dead state.
   */
  public static int[] images(Dfa dfa, Dfa minimal) {
    int[] images = new int[dfa.size()];
    Arrays.fill(images, Dfa.NONE);
    for (int entry = 0; entry < dfa.entryCount(); entry++) {
      images[dfa.start(entry)] = minimal.start(entry);
    }
    int[] columns = new int[dfa.alphabet().size()];
    Arrays.setAll(columns, c -> minimal.alphabet().classOf(dfa.alphabet().members(c).first(0)));
    // States are numbered breadth first, so each is reached before its turn.
    for (int state = 0; state < images.length; state++) {
      for (int symbol = 0; symbol < columns.length && images[state] != Dfa.NONE; symbol++) {
        int target = dfa.next(state, symbol);
        if (target != Dfa.NONE && images[target] == Dfa.NONE) {
          images[target] = minimal.next(images[state], columns[symbol]);
        }
      }
    }
    return images;
  }

  /**
   * Returns the group of each state in each round, from one group for each tag to the last round
   * that splits one. A state that can reach no tag is in the group {@link Dfa#NONE}. The result is
   * empty if the budget does not last.
   */
  public static List<int[]> of(Dfa dfa, Budget budget) {
    int symbols = dfa.alphabet().size();
    boolean[] live = live(dfa);
    List<int[]> rounds = new ArrayList<>();
    int[] groups = group(live, state -> List.of(dfa.accept(state), dfa.acceptAtEnd(state)));
    while (rounds.isEmpty() || !Arrays.equals(groups, rounds.get(rounds.size() - 1))) {
      if (!budget.spend((symbols + 8L) * dfa.size() * Budget.STORED)) {
        return List.of();
      }
      int[] before = groups;
      rounds.add(before);
      groups = group(live, state -> signature(dfa, before, state));
    }
    return rounds;
  }

  private static List<Integer> signature(Dfa dfa, int[] groups, int state) {
    List<Integer> signature = new ArrayList<>(List.of(groups[state]));
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      int target = dfa.next(state, symbol);
      signature.add(target == Dfa.NONE ? Dfa.NONE : groups[target]);
    }
    return signature;
  }

  private static int[] group(boolean[] live, IntFunction<List<Integer>> signature) {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[] groups = new int[live.length];
    for (int state = 0; state < groups.length; state++) {
      groups[state] =
          live[state]
              ? numbers.computeIfAbsent(signature.apply(state), key -> numbers.size())
              : Dfa.NONE;
    }
    return groups;
  }

  /** The minimal DFA keeps a state that accepts nothing and leads nowhere only as a start. */
  private static boolean[] live(Dfa dfa) {
    Dfa minimal = Minimization.of(dfa);
    int[] images = images(dfa, minimal);
    boolean[] live = new boolean[dfa.size()];
    for (int state = 0; state < live.length; state++) {
      int image = images[state];
      if (image != Dfa.NONE) {
        live[state] = minimal.accept(image) != Dfa.NONE || minimal.acceptAtEnd(image) != Dfa.NONE;
        for (int symbol = 0; symbol < minimal.alphabet().size() && !live[state]; symbol++) {
          live[state] = minimal.next(image, symbol) != Dfa.NONE;
        }
      }
    }
    return live;
  }
}
