package dev.munch.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Subprocess;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Runs the examples, which the invoker plugin has built, on the same programs. */
class ExamplesIT {
  static final List<String> EXAMPLES = List.of("calculator", "calculator-cup", "calculator-antlr");

  @ParameterizedTest
  @FieldSource("EXAMPLES")
  void givesTheSameValues(String example) throws Exception {
    String program =
        "x := 3.5\r\n\ny := -x * (2 - .5)\n  8 - 3 - 2\n8 / 4 / 2\n-2 - -y\nx := x + 2 * 3.";

    Subprocess run = run(example, program);

    assertThat(run.out().lines()).containsExactly("3.5", "-5.25", "3.0", "1.0", "-7.25", "9.5");
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @FieldSource("EXAMPLES")
  void placesMistakesAlike(String example) throws Exception {
    Subprocess stray = run(example, "x := 3 $ 4\n");

    assertThat(stray.err()).matches("(?s)(line 1, column |1:)8: .*['\"][$]['\"].*");
    assertThat(stray.status()).isOne();
    assertThat(run(example, "1\n2 / 0").err())
        .matches("(?s)(line 2, column |2:)3: division by zero.*");
  }

  @Test
  void theFirstExampleHasTheCalculatorGrammar() throws Exception {
    String spec = Files.readString(Path.of("examples/calculator/src/main/lex/calc.lex"));

    assertThat(Path.of("grammars/calc.lex")).hasContent(spec.replaceFirst("%cursor\\R", ""));
  }

  @Test
  void theJsonFormatterKeepsComments() throws Exception {
    Subprocess run = run("json", "com.example.json.Main", "[1, // one\n2]");

    assertThat(run.out().lines()).containsExactly("[", "  1, // one", "  2", "]");
    assertThat(run.status()).isZero();
  }

  private static Subprocess run(String example, String program) throws Exception {
    return run(example, "com.example.calc.Main", program);
  }

  /** The tests' own class path lends the two parser runtimes. */
  private static Subprocess run(String example, String main, String program) throws Exception {
    Path classes =
        Path.of(System.getProperty("it.directory"), "examples", example, "target", "classes");
    String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
    return Subprocess.run(Subprocess.command(Subprocess.JAVA, "-cp", classPath, main), program);
  }
}
