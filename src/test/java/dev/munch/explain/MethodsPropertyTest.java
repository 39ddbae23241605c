package dev.munch.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.automata.Dfa;
import dev.munch.diagnostic.Source;
import dev.munch.explain.textbook.PostfixParser;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every route from a random pattern ends in one minimal DFA. Set munch.seed to search wider. */
class MethodsPropertyTest {
  private static final Random RANDOM = new Random(Long.getLong("munch.seed", 1));
  private static final List<RandomPattern> PATTERNS =
      Stream.generate(() -> RandomPattern.of(RANDOM, 4)).limit(500).toList();

  @Test
  void bothMethodsThePostfixFormAndTheSavedNfaGiveTheSameMinimalDfa() {
    for (RandomPattern pattern : PATTERNS) {
      Subject infix = Subjects.pattern(pattern.infix());
      Source text = Source.of("postfix", pattern.postfix());
      Subject postfix = Subject.of(text, PostfixParser.read(text, fault -> {}).orElseThrow());
      StringBuilder saved = new StringBuilder();
      NfaFileWriter.print(Subjects.stages(infix, Method.THOMPSON), saved::append);
      Source file = Source.of("saved", saved.toString());
      Subject nfa = Subject.of(file, NfaFileReader.read(file, fault -> {}).orElseThrow());

      assertThat(
              List.of(
                  Subjects.minimal(infix, Method.DIRECT),
                  Subjects.minimal(postfix, Method.DIRECT),
                  Subjects.minimal(postfix, Method.THOMPSON),
                  Subjects.minimal(nfa, Method.THOMPSON)))
          .as(pattern.infix())
          .containsOnly(Subjects.minimal(infix, Method.THOMPSON));
    }
  }

  @Test
  void bothMethodsAgreeWithJavaUtilRegexOnAllShortStrings() {
    List<String> strings = Subjects.strings("abc", 5);
    for (RandomPattern pattern : PATTERNS) {
      List<String> expected =
          strings.stream().filter(Pattern.compile(pattern.java()).asMatchPredicate()).toList();
      for (Method method : Method.values()) {
        Recognizer ours =
            new Recognizer(Subjects.stages(Subjects.pattern(pattern.infix()), method));

        assertThat(strings.stream().filter(ours::matches).toList())
            .as("%s by %s", pattern.infix(), method)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void theLastRoundHasAGroupForEachMinimalState() {
    for (RandomPattern pattern : PATTERNS) {
      Stages stages = Subjects.stages(Subjects.pattern(pattern.infix()), Method.THOMPSON);
      List<int[]> rounds = new Merging(stages).rounds();
      IntStream groups = IntStream.of(rounds.get(rounds.size() - 1));

      assertThat(groups.filter(group -> group != Dfa.NONE).distinct().count())
          .as(pattern.infix())
          .isEqualTo(stages.minimal().size());
    }
  }
}
