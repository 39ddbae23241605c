package dev.munch.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Compares the warnings with what java.util.regex finds by trying every input. */
class DeadRulesTest {
  /** No rule sees more than this many characters, so longer inputs show nothing new. */
  private static final int LONGEST = 4;

  private static final List<String> ATOMS = List.of("a", "b", "[ab]", "[^a]", "a?", "[ab]?");
  private static final List<String> GUARDS =
      List.of("", "", "", "(?=a)", "(?!a)", "(?=[ab])", "(?![ab])", "(?=[^a])");
  private static final Pattern EVIDENCE = Pattern.compile("`r(\\d)` wins on \"(.*)\"");

  @Test
  void warnsOfExactlyTheRulesThatNeverWinAndItsExamplesHold() {
    Random random = new Random(4);
    int examples = 0;
    for (int round = 0; round < 300; round++) {
      List<Pattern> rules = new ArrayList<>();
      StringBuilder spec = new StringBuilder();
      for (int rule = 0; rule < 5; rule++) {
        String pattern = randomPattern(random);
        rules.add(Pattern.compile(pattern));
        spec.append("r").append(rule).append(" : ").append(pattern).append('\n');
      }
      Set<Integer> dead = new TreeSet<>(List.of(0, 1, 2, 3, 4));
      strikeWinners(rules, "", dead);

      List<Diagnostic> warnings =
          Munch.generate("test.lex", "%allow empty-match\n%%\n" + spec, Options.defaults())
              .diagnostics();

      assertThat(warnings)
          .as("%s", spec)
          .extracting(d -> d.span().line() - 3)
          .containsExactlyElementsOf(dead);
      for (Diagnostic warning : warnings) {
        for (Diagnostic.Note note : warning.notes()) {
          Matcher evidence = EVIDENCE.matcher(note.message());
          assertThat(evidence.matches()).isTrue();
          String input = evidence.group(2);
          assertThat(length(rules.get(warning.span().line() - 3), input))
              .as("%s", warning)
              .isPositive();
          assertThat(winner(rules, input)).as("%s", warning).hasToString(evidence.group(1));
          examples++;
        }
      }
    }
    assertThat(examples).isGreaterThan(100);
  }

  private static String randomPattern(Random random) {
    StringBuilder pattern = new StringBuilder();
    for (int left = random.nextInt(2); left >= 0; left--) {
      pattern.append(ATOMS.get(random.nextInt(ATOMS.size())));
    }
    return pattern + GUARDS.get(random.nextInt(GUARDS.size()));
  }

  private static void strikeWinners(List<Pattern> rules, String input, Set<Integer> dead) {
    dead.remove(winner(rules, input));
    for (int i = 0; i < 3 && input.length() < LONGEST; i++) {
      strikeWinners(rules, input + "abc".charAt(i), dead);
    }
  }

  private static int winner(List<Pattern> rules, String input) {
    int winner = -1;
    int longest = 0;
    for (int rule = 0; rule < rules.size(); rule++) {
      int length = length(rules.get(rule), input);
      if (length > longest) {
        winner = rule;
        longest = length;
      }
    }
    return winner;
  }

  private static int length(Pattern rule, String input) {
    int length = input.length();
    while (length > 0
        && !rule.matcher(input).useTransparentBounds(true).region(0, length).matches()) {
      length--;
    }
    return length;
  }
}
