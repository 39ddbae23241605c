package dev.munch.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.explain.textbook.CourseLookalikes;
import dev.munch.explain.textbook.CoursePattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A random pattern has one minimal DFA, in whichever course's spelling it is printed. */
class CoursePropertyTest {
  /** How a course prints each operator. */
  private record Spelling(
      String choice,
      String sequence,
      String star,
      String plus,
      String empty,
      String nothing,
      String letter,
      String digit,
      String end) {}

  /** A pattern, with how tightly its outermost operator binds: 0 for a choice, 1 for a sequence. */
  private record Tree(int binding, Function<Spelling, String> print) {
    String within(int outer, Spelling spelling) {
      return binding < outer ? "(" + print.apply(spelling) + ")" : print.apply(spelling);
    }
  }

  private static final Spelling REGEX =
      new Spelling("|", "", "*", "+", "()", "[]", "[a-zA-Z]", "[0-9]", "");

  private static Tree tree(Random random, int depth) {
    if (depth == 0) {
      String symbol = "ab01".substring(random.nextInt(4)).substring(0, 1);
      return new Tree(
          3,
          switch (random.nextInt(12)) {
            case 0 -> Spelling::empty;
            case 1 -> Spelling::nothing;
            case 2 -> Spelling::letter;
            case 3 -> Spelling::digit;
            default -> spelling -> symbol;
          });
    }
    Tree x = tree(random, random.nextInt(depth));
    Tree y = tree(random, depth - 1);
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> new Tree(1, s -> x.within(1, s) + s.sequence + y.within(1, s));
      case 3, 4, 5 -> new Tree(0, s -> x.within(0, s) + s.choice + y.within(0, s));
      case 6 -> new Tree(2, s -> y.within(3, s) + s.star);
      default -> new Tree(2, s -> y.within(3, s) + s.plus);
    };
  }

  private static List<Spelling> spellings() {
    List<Spelling> all = new ArrayList<>();
    for (String choice : List.of("|", "+", " + ", "∪")) {
      for (String sequence : List.of("", " ", ".", " . ", "·")) {
        int n = all.size();
        all.add(
            new Spelling(
                choice,
                sequence,
                List.of("*", "∗", "^*").get(n % 3),
                // Only a dot that follows shows that a bare + is no choice.
                sequence.contains(".") ? "+" : n % 2 == 0 ? "^+" : "⁺",
                "εϵ€∈λΛ".substring(n % 6, n % 6 + 1),
                "∅φϕØ".substring(n % 4, n % 4 + 1),
                "letter",
                "digit",
                List.of("", "#", sequence + "#").get(n / 2 % 3)));
      }
    }
    return all;
  }

  @Test
  void everySpellingGivesTheSameMinimalDfa() {
    Random random = new Random(Long.getLong("munch.seed", 1));
    for (int trial = 0; trial < 60; trial++) {
      Tree tree = tree(random, 1 + trial % 5);
      String regex = tree.within(0, REGEX);
      String expected = Subjects.minimal(Subjects.pattern(regex), Method.THOMPSON);
      for (Spelling spelling : spellings()) {
        Source typed = Source.of("--course", tree.within(0, spelling) + spelling.end);
        CoursePattern read =
            CoursePattern.read(typed, fault -> {})
                .orElseThrow(() -> new AssertionError(typed.text()));

        assertThat(Subjects.minimal(Subject.of(typed, read.regex()), Method.THOMPSON))
            .as("%s for %s", typed.text(), regex)
            .isEqualTo(expected);
      }
    }
  }

  /** The advice on other notations runs on whatever was typed, so it must not stumble either. */
  @Test
  void anyTextGivesAResultOrAnError() {
    String[] signs =
        "a,1,digit,.,.,+,+,*,|,(,),#,ε,∅,·,∪,^,{,},2,[,],\\,\",', ,\n,->,-,😀".split(",", -1);
    Random random = new Random(Long.getLong("munch.seed", 1));
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text = new StringBuilder();
      random.ints(trial % 9, 0, signs.length).forEach(i -> text.append(signs[i]));
      Source source = Source.of("typed", text.toString());
      Source table = Source.of("table", "a " + text + "\n-> a a " + text);

      CourseLookalikes.checkInfix(source, warning -> warning.render(false));
      assertResultOrError(source, CoursePattern::read);
      assertResultOrError(source, PostfixPattern::read);
      assertResultOrError(table, NfaFileReader::read);
    }
  }

  private static void assertResultOrError(
      Source source, BiFunction<Source, Consumer<Diagnostic>, Optional<?>> reader) {
    List<Diagnostic> said = new ArrayList<>();

    assertThat(reader.apply(source, said::add).isEmpty())
        .as(source.text())
        .isEqualTo(said.stream().anyMatch(Diagnostic::isError));
  }
}
