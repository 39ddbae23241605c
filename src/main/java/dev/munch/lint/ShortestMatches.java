package dev.munch.lint;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.IntList;
import dev.munch.automata.Minimization;
import dev.munch.automata.SubsetConstruction;
import dev.munch.automata.Thompson;
import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A few short texts that a pattern matches. To show its shape, they are the shortest that take
 * different paths through its minimal DFA: {@code [a-z]+} gives a, aa, aaa. Only a pattern with too
 * few paths gets texts that take the same: {@code [0-9]} gives 0, 1, 2.
 */
public final class ShortestMatches {
  /** A text that leads to a state: the text {@code before} it, and one more code point. */
  private record Path(int state, @Nullable Path before, int codePoint) {
    String text() {
      Deque<String> parts = new ArrayDeque<>();
      for (Path at = this; at.before() != null; at = at.before()) {
        parts.push(Character.toString(at.codePoint()));
      }
      return String.join("", parts);
    }
  }

  private ShortestMatches() {}

  /**
   * Returns up to {@code count} texts, the shorter ones first.
   *
   * @throws Budget.Exceeded if the pattern's DFA takes too much work
   */
  public static List<String> of(Regex regex, int count, boolean emptyCounts, Budget budget) {
    Dfa dfa = Minimization.of(SubsetConstruction.of(Thompson.of(regex, budget), budget).dfa());
    List<String> texts = search(dfa, ShortestInputs.samples(dfa.alphabet()), count, emptyCounts);
    return texts.size() == count
        ? texts
        : search(dfa, members(dfa.alphabet(), count), count, emptyCounts);
  }

  /** Returns the most readable members of each class. */
  private static int[] members(Alphabet alphabet, int count) {
    IntList members = new IntList();
    for (int sample : ShortestInputs.samples(alphabet)) {
      CodePointSet left = alphabet.members(alphabet.classOf(sample));
      for (int i = 0; i < count && !left.isEmpty(); i++) {
        int member = ShortestInputs.sample(left);
        members.add(member);
        left = left.minus(CodePointSet.of(member));
      }
    }
    return members.toArray();
  }

  /** Searches breadth first. No state is needed more often than there are texts to find. */
  private static List<String> search(Dfa dfa, int[] codePoints, int count, boolean emptyCounts) {
    int[] symbols = Arrays.stream(codePoints).map(dfa.alphabet()::classOf).toArray();
    int[] visits = new int[dfa.size()];
    List<String> texts = new ArrayList<>();
    Deque<Path> queue = new ArrayDeque<>(List.of(new Path(dfa.start(0), null, 0)));
    while (!queue.isEmpty() && texts.size() < count) {
      Path path = queue.removeFirst();
      if (dfa.accept(path.state()) != Dfa.NONE && (emptyCounts || path.before() != null)) {
        texts.add(path.text());
      }
      for (int i = 0; i < symbols.length; i++) {
        int next = dfa.next(path.state(), symbols[i]);
        if (next != Dfa.NONE && visits[next]++ < count) {
          queue.addLast(new Path(next, path, codePoints[i]));
        }
      }
    }
    return texts;
  }
}
