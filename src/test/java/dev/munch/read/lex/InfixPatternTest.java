package dev.munch.read.lex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfixPatternTest {
  private static final Regex A = Regex.literal("a");
  private static final Regex B = Regex.literal("b");

  private final List<Diagnostic> said = new ArrayList<>();

  private Optional<Regex> read(String pattern) {
    return InfixPattern.read(Source.of("pattern", pattern), said::add);
  }

  @Test
  void keepsTheShapeThatWasTyped() {
    assertThat(read("(a|b)*ab")).contains(Regex.sequence(Regex.star(Regex.choice(A, B)), A, B));
  }

  @Test
  void prefixesBindBetweenRepeatAndSequence() {
    assertThat(read("!a* ~b+ | a"))
        .contains(
            Regex.choice(Regex.sequence(Regex.not(Regex.star(A)), Regex.upTo(Regex.plus(B))), A));
  }

  @Test
  void knowsTheSymbolsOfTextbooks() {
    assertThat(read("ε|∅")).contains(Regex.choice(Regex.EMPTY, Regex.chars(CodePointSet.NONE)));
  }

  @Test
  void takesAnArrowForText() {
    assertThat(read("a->b")).contains(Regex.literal("a->b"));
  }

  @ParameterizedTest
  @CsvSource({
    "'', missing-pattern",
    "(a, unclosed-group",
    "a), bare-operator",
    "a/b, lookahead-outside-rule",
    "{a}, unknown-definition"
  })
  void reportsFaults(String pattern, String code) {
    assertThat(read(pattern)).isEmpty();
    assertThat(said).extracting(Diagnostic::code).containsExactly(code);
  }
}
