package dev.munch.grammars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PythonConformanceTest {
  private static final String SCRIPT = "src/test/resources/dev/munch/grammars/tokenize_tokens.py";
  private static final Grammar PYTHON = Grammar.load("python.lex");

  /** The files that may differ. docs/grammars.md gives the causes. */
  private static final List<String> KNOWN =
      List.of(
          "/badsyntax_3131.py: ",
          "/py2_test_grammar.py: ",
          "/test_importlib/test_main.py: ",
          "/test_peg_generator/test_pegen.py: ");

  @Test
  void cutsTheStandardLibraryWhereTokenizeDoes() throws IOException, InterruptedException {
    for (Path python : pythons()) {
      String step = String.valueOf(Comparison.step(16));
      Comparison comparison = Comparison.of(PYTHON, List.of(python.toString(), "-I", SCRIPT, step));
      System.out.print(comparison.report(python));

      assertThat(comparison.differences())
          .allMatch(line -> KNOWN.stream().anyMatch(line::contains));
      assertThat(comparison.refusals()).hasSizeLessThanOrEqualTo(3);
      assertThat(comparison.alike()).isGreaterThan(20);
    }
  }

  private static List<Path> pythons() throws IOException, InterruptedException {
    List<Path> pythons = Installations.pythons();
    if (pythons.isEmpty()) {
      String reason =
          "python.lex is not compared with tokenize: no Python 3.12 or 3.13; set -Dmunch.python";
      System.out.println(reason);
      abort(reason);
    }
    return pythons;
  }
}
