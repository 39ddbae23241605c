package dev.munch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The full text of the diagnostics that only a command can bring about. */
class CommandDiagnosticsTest {
  @TempDir Path folder;

  @Test
  void anActionThatThrows() throws IOException {
    Path spec = write("a.lex", "%%\na : x -> { Integer.parseInt(text()); }");

    assertPrints(
        Invocation.withInput("x", "scan", spec),
        """
        a.lex:2:12: error: at <stdin>:1:1, this code threw java.lang.NumberFormatException: \
        For input string: "x" [action-threw]
          2 | a : x -> { Integer.parseInt(text()); }
            |            ^^^^^^^^^^^^^^^^^^^^^^^^^
          fix: correct the code, or catch the exception in it
        """);
  }

  @Test
  void anActionThatDoesNotCompile() throws IOException {
    assertPrints(
        Invocation.of("scan", write("a.lex", "%%\na : x -> { int n = text(); }")),
        """
        a.lex:2:24: error: incompatible types: java.lang.String cannot be converted to int [java]
          2 | a : x -> { int n = text(); }
            |                        ^
          fix: correct the spec's Java
        """);
  }

  @Test
  void twoSpecsWithOneClass() throws IOException {
    String spec = "%class S\n" + "%%\na : x";

    assertPrints(
        Invocation.of("generate", write("a.lex", spec), write("b.lex", spec), "-d", folder),
        """
        b.lex:1:1: error: a.lex and b.lex would both write S.java [duplicate-class]
          1 | %class S
            | ^^^^^^^^
        a.lex:1:1: note: the other spec
          1 | %class S
            | ^^^^^^^^
          fix: give one of them another %class or %package
        """);
  }

  @Test
  void aPostfixOperatorWithoutItsOperands() {
    assertPrints(
        Invocation.of("explain", "--postfix", "ab|."),
        """
        --postfix:1:4: error: too few operands: . takes 2, but has 1 [postfix]
          1 | ab|.
            |    ^
          fix: if this is infix, write --course 'ab|.' or --postfix 'ab.\\.|'; otherwise an operator follows its operands, as in ab|*; write \\. for the character
        """);
  }

  @Test
  void aMalformedNfaFile() throws IOException {
    assertPrints(
        Invocation.of("explain", "--nfa", write("n.nfa", "12\n0 -1\n")),
        """
        n.nfa:1:3: error: the first line needs 4 numbers, but has 1 [nfa-file]
          1 | 12
            |   ^
          fix: start with the states, columns, start state, final state and operands, as in 4 4 0 3 a b
        """);
  }

  @Test
  void aComplementByTheDirectMethod() {
    assertPrints(
        Invocation.of("explain", "--method", "direct", "--regex", "!a"),
        """
        --regex:1:1: error: positions and followpos cannot express negation (!) [not-expressible]
          1 | !a
            | ^^
          fix: use --method thompson and the stages nfa, dfa, min and table
        """);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void assertPrints(Invocation run, String expected) {
    assertThat(run.err().replace(folder + File.separator, "")).isEqualTo(expected);
    assertThat(run.status()).isEqualTo(1);
  }
}
