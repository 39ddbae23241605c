package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.unicode.JsonString;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Compiled scanners against the {@link Oracle}. Set munch.seed and munch.specs to search wider. */
class ScannerPropertyTest {
  private static final long SEED = Long.getLong("munch.seed", 1);
  private static final int SPECS = Integer.getInteger("munch.specs", 150);
  private static final int INPUTS = 25;

  private record Trial(RandomSpec spec, Class<?> type, String input, List<Token> expected) {
    void check(List<Token> actual) {
      if (!actual.equals(expected)) {
        assertThat(actual)
            .as("%s\non %s", spec.text(), JsonString.quote(input))
            .isEqualTo(expected);
      }
    }

    Object stream(IntSupplier sizes) {
      return spec.utf8()
          ? Unsteady.stream(input.getBytes(UTF_8), sizes)
          : Unsteady.reader(input, sizes);
    }
  }

  private static final List<Trial> TRIALS = new ArrayList<>();

  @BeforeAll
  static void compile() {
    Random random = new Random(SEED);
    List<RandomSpec> specs = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < SPECS; i++) {
      RandomSpec spec = RandomSpec.of(random);
      specs.add(i % 5 < 2 ? spec.withHardTokens(random, /* mayAskPlace= */ true) : spec);
      String source = Scanner.generate(i, specs.get(i).text() + (i % 10 == 0 ? largeRule(i) : ""));
      sources.add(i % 3 == 0 ? source : withTinyWindow(source));
    }
    List<Class<?>> types = Scanner.compileSources(sources);
    for (int i = 0; i < SPECS * INPUTS; i++) {
      RandomSpec spec = specs.get(i / INPUTS);
      String input = spec.input(random);
      TRIALS.add(new Trial(spec, types.get(i / INPUTS), input, Oracle.scan(spec, input)));
    }
  }

  /** A rule that no input matches, but that takes the table near 65,536 cells, or past that. */
  private static String largeRule(int number) {
    return "\nlarge : (x y z){" + (number % 20 == 0 ? 300 : 4000) + "}";
  }

  /** Makes the window slide and grow within short inputs. */
  static String withTinyWindow(String source) {
    String changed = source.replaceFirst(" WINDOW = \\d+;", " WINDOW = 8;");
    assertThat(changed).isNotEqualTo(source);
    return changed;
  }

  @Test
  void textInMemoryGivesTheOraclesTokens() {
    TRIALS.forEach(trial -> trial.check(new Scanner(trial.type(), trial.input()).all()));
  }

  @Test
  void theTrialsReachEveryOutcome() {
    assertThat(
            TRIALS.stream().flatMap(trial -> trial.expected().stream()).map(Token::kind).distinct())
        .contains("K0", "K3", "ERROR", "EXTRA", "TEXT", "END", "LIMIT", "EOF");
  }

  @Test
  void chunkingMakesNoDifference() {
    Random random = new Random(SEED);
    for (Trial trial : TRIALS) {
      for (IntSupplier sizes : List.<IntSupplier>of(() -> 1, () -> random.nextInt(6), () -> 1000)) {
        trial.check(new Scanner(trial.type(), trial.stream(sizes)).all());
      }
    }
  }

  @Test
  void aStreamOfUtf8GivesTheTokensOfItsText() {
    Random random = new Random(SEED);
    for (Trial trial : TRIALS) {
      if (UTF_8.newEncoder().canEncode(trial.input())) {
        byte[] bytes = trial.input().getBytes(UTF_8);
        trial.check(
            new Scanner(trial.type(), Unsteady.stream(bytes, () -> random.nextInt(6))).all());
      }
    }
  }

  @Test
  void aFailedReadLosesNothing() {
    Random random = new Random(SEED);
    for (Trial trial : TRIALS) {
      Scanner scanner = new Scanner(trial.type(), trial.stream(() -> random.nextInt(6) - 1));
      List<Token> tokens = new ArrayList<>();
      while (tokens.isEmpty() || !tokens.get(tokens.size() - 1).isLast()) {
        try {
          tokens.add(scanner.next());
        } catch (UncheckedIOException e) {
          assertThat(e.getMessage()).matches("line \\d+, column \\d+: hiccup");
        }
      }
      trial.check(tokens);
    }
  }

  @Test
  void resetForgetsTheLastInput() {
    Random random = new Random(SEED);
    for (Trial trial : TRIALS) {
      String other = trial.spec().input(random);
      Scanner scanner = new Scanner(trial.type(), other);
      for (int i = random.nextInt(20); i > 0; i--) {
        scanner.next();
      }
      trial.check(
          scanner.reset(random.nextBoolean() ? trial.input() : trial.stream(() -> 3)).all());
    }
  }

  @Test
  void positionsAreRightWhenRarelyAskedFor() {
    Random random = new Random(SEED);
    for (Trial trial : TRIALS) {
      Scanner scanner =
          new Scanner(trial.type(), random.nextBoolean() ? trial.input() : trial.stream(() -> 5));
      List<Token> tokens = new ArrayList<>();
      for (Token expected : trial.expected()) {
        if (expected.isLast() || random.nextInt(10) == 0) {
          tokens.add(scanner.next());
        } else {
          scanner.call("next");
          tokens.add(expected);
        }
      }
      trial.check(tokens);
    }
  }
}
