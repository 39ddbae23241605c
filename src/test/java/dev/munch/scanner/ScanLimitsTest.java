package dev.munch.scanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a scanner does with input that is built to be long or slow. */
class ScanLimitsTest {
  @ParameterizedTest
  @CsvSource({"5", "8190", "50000"})
  void aTokenOfExactlyTheLimitPasses(int limit) {
    Class<?> type = Scanner.compile("%max-token " + limit + "\n%%\nword : a+\nbreak : \\n -> skip");
    String input =
        "a".repeat(limit) + "\n" + "a".repeat(limit) + "\n" + "a".repeat(limit + 1) + "\n";
    for (Object source : List.of(input, new StringReader(input), Unsteady.reader(input, () -> 7))) {
      Scanner scanner = new Scanner(type, source);
      assertThat(scanner.next().text()).hasSize(limit);
      assertThat(scanner.next().text()).hasSize(limit);
      assertThatThrownBy(() -> scanner.call("next"))
          .hasMessage("line 3, column 1: a token is longer than " + limit + " chars (%max-token)");
    }
  }

  @Test
  void anAttemptThatNeverEndsMeetsTheLimitToo() {
    Class<?> type = Scanner.compile("%max-token 100\n%%\nstring : x a* x\nany : [^]");
    assertThat(new Scanner(type, "x" + "a".repeat(4195)).briefs()).hasSize(4196);
    assertThat(new Scanner(type, "x" + "a".repeat(4196)).all())
        .containsExactly(Token.limit(0, 1, 1));
  }

  @Test
  void theModeStackHasALimit() {
    Scanner scanner =
        Scanner.of(
            "%%\n<*> open : a -> skip, push(m)\n<m> close : b -> pop", "a".repeat(1_000_001));
    assertThatThrownBy(() -> scanner.call("next"))
        .hasMessage("line 1, column 1000001: modes are nested more than 1000000 deep");
  }

  /** Counts the reads of the transition table, which no clock can disturb. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [a-z]+ "@";                 a
          "/*" ~"*/";                 '/* '
          (a{7})+ "@";                a
          [^@]+ "@";                  \u00e9\ud83d\ude00a
          [01]* 1 [01]{6} "@";        0110100
          [a-z]+ (?= "@");            ab
          """)
  void tenTimesTheInputTakesTenTimesTheSteps(String pattern, String unit) {
    for (String directive : List.of("", "%input utf8\n")) {
      String spec =
          directive
              + "%{ static long steps; public long steps() { return steps; } %}\n%%\nlong : "
              + pattern
              + "\nany : [^] -> skip";
      String counting =
          Scanner.generate(0, spec).replaceAll("\\bNEXT\\[", "NEXT[0 * (int) steps++ + ");
      Class<?> type = Scanner.compileSources(List.of(counting)).get(0);
      long small = steps(type, unit.repeat(3000), directive.isEmpty());
      long large = steps(type, unit.repeat(30_000), directive.isEmpty());
      assertThat(large).isBetween(5 * small, 12 * small);
    }
  }

  private static long steps(Class<?> type, String input, boolean inChunks) {
    Scanner scanner = new Scanner(type, inChunks ? Unsteady.reader(input, () -> 3) : input);
    long before = (long) scanner.call("steps");
    assertThat(scanner.briefs()).isEmpty();
    return (long) scanner.call("steps") - before;
  }
}
