package dev.munch.explain.diff;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Dfa;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the characters that inputs are made of: one for each class that two DFAs tell apart. */
final class Probes {
  /** From easiest to hardest to read and to type. */
  private static final List<CodePointSet> PREFERRED =
      List.of(
          CodePointSet.range('a', 'z'),
          CodePointSet.range('0', '9'),
          CodePointSet.range('A', 'Z'),
          CodePointSet.range(' ', '~'),
          CodePointSet.anyOf("\n\t"),
          CodePointSet.range(0xA1, 0xD7FF),
          CodePointSet.range(0xD800, 0xDFFF).union(CodePointSet.of(0xFEFF)).complement(),
          CodePointSet.ALL);

  private Probes() {}

  /** Each character of {@code special} is a class of its own. */
  static int[] of(Dfa left, Dfa right, String special) {
    List<CodePointSet> sets = new ArrayList<>();
    for (Alphabet alphabet : List.of(left.alphabet(), right.alphabet())) {
      IntStream.range(0, alphabet.size()).mapToObj(alphabet::members).forEach(sets::add);
    }
    special.codePoints().mapToObj(CodePointSet::of).forEach(sets::add);
    Alphabet joint = Alphabet.of(sets);
    return IntStream.range(0, joint.size())
        .mapToObj(joint::members)
        .map(set -> set.intersect(PREFERRED.get(rank(set))))
        .sorted(Comparator.comparingInt(Probes::rank))
        .mapToInt(set -> set.first(0))
        .toArray();
  }

  private static int rank(CodePointSet set) {
    int rank = 0;
    while (PREFERRED.get(rank).intersect(set).isEmpty()) {
      rank++;
    }
    return rank;
  }
}
