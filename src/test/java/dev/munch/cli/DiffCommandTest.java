package dev.munch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  private static final String SAME = "same: both give the same tokens on every input\n";
  private static final String JFLEX = "%%\n%int\n%xstate S\n%%\n";

  @TempDir Path folder;

  /** Compares two specs, and takes the folder out of the result. */
  private Invocation diff(String a, String b) throws IOException {
    Path left = Files.writeString(folder.resolve("a.lex"), a);
    Invocation run = Invocation.of("diff", left, Files.writeString(folder.resolve("b.lex"), b));
    return new Invocation(run.status(), run.out().replace(folder + File.separator, ""), run.err());
  }

  @Test
  void comparesPatternsInAnyForm() {
    assertThat(Invocation.of("diff", "--regex", "(a*b*)*", "--postfix", "ab|*"))
        .isEqualTo(new Invocation(0, "same: both match the same strings\n", ""));
    assertThat(Invocation.of("diff", "--regex", "a+", "--regex", "a*"))
        .isEqualTo(new Invocation(1, "differ on \"\"\nno\ta+\nyes\ta*\n", ""));
    assertThat(Invocation.of("diff", "grammars/calc.lex", "--regex", "[]").out())
        .isEqualTo("differ on \"a\"\nyes\tgrammars/calc.lex\nno\t[]\n");
  }

  @Test
  void showsEachSpecsTokens() throws IOException {
    assertThat(diff("%%\nif : \"if\"\nid : [a-z]+", "%%\nid : [a-z]+\nif : \"if\""))
        .isEqualTo(
            new Invocation(
                1, "differ on \"if\"\na.lex\n  1:1\tIF\t\"if\"\nb.lex\n  1:1\tID\t\"if\"\n", ""));
  }

  @Test
  void howSkippedTextIsCutOrNamedDoesNotCount() throws IOException {
    String java = Files.readString(Path.of("grammars/java.lex"));
    String single = java.replaceFirst("(?m)^\\w+ *: *(\\[[^]]*])\\+ +-> skip", "gap : $1 -> skip");

    assertThat(single).isNotEqualTo(java);
    assertThat(diff(java, single)).isEqualTo(new Invocation(0, SAME, ""));
  }

  @Test
  void theNamesOfModesDoNotCountNorHowTheyAreReached() throws IOException {
    String nested = "%%\nl : \"(\" -> push(m)\n<m> l : \"(\" -> push(m)\n<m> r : \")\" -> pop";

    assertThat(diff(nested, nested.replaceAll("\\bm\\b", "inner")).out()).isEqualTo(SAME);
    assertThat(
            diff(
                    "%%\nq : x -> push(m)\n<m> q : y -> pop",
                    "%%\nq : x -> begin(s)\n<s> q : y -> begin(initial)")
                .out())
        .isEqualTo(SAME);
  }

  @Test
  void theInputLeadsIntoTheModeWithoutLengtheningTheTokenBefore() throws IOException {
    String start = "%%\nword : a+ -> begin(m)\n";

    assertThat(diff(start + "<m> x : a", start + "<m> y : a").out())
        .startsWith("differ on \"aba\"\n");
  }

  @Test
  void findsADifferenceInTheSplitOfTrailingContext() throws IOException {
    assertThat(diff("%%\nx : a / bc", "%%\nx : ab / c").out()).startsWith("differ on \"abc\"\n");
    assertThat(diff("%%\nx : a+ / b+", "%%\nx : a a* / b* b").out()).isEqualTo(SAME);
  }

  @Test
  void neverCallsSpecsTheSameWithoutProof() throws IOException {
    Invocation run = diff("%%\nx : a / b", "%%\nx : a (?= b)");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith("undecided: the rules differ on \"ab\"");
  }

  @Test
  void saysThatJavaIsOutsideItsScopeAndComparesTheModesThatJavaMayReach() throws IOException {
    String start = "%%\nq : x -> { begin(Mode.M); }\n";

    assertThat(diff(start + "<m> y : y", start + "<m> y : y").out())
        .isEqualTo(SAME + "note: Java actions are not run, so what they do is not compared\n");
    assertThat(diff(start + "<m> y : y", start + "<m> y : y+").out())
        .startsWith("differ on \"yy\" in mode m\n");
    assertThat(diff(start + "<m> y : y", start.replace("Mode.M", "Mode.N") + "<n> y : y").out())
        .contains("not compared are modes that only a.lex has: m\n");
  }

  @Test
  void inJFlexSpecsTheActionsTextStandsForTheKind() throws IOException {
    String spec = JFLEX + "a|b { return 1; }\n<S> c+ { return 2; }\n";
    String split = JFLEX + "<S> c c* {return 2;}\nb { return 1; /* b */ }\na {\n return 1;\n}\n";

    assertThat(diff(spec, split).out()).startsWith(SAME).contains("Java actions are not run");
    assertThat(diff(spec, split.replace("return 2", "return 3")).out())
        .startsWith("differ on \"c\" in mode S\na.lex\n  1:1\t{return 2;}\t\"c\"\n");
  }

  @Test
  void acrossDialectsOnlyTheCutsCount() throws IOException {
    String jflex = "%%\n%int\n%%\n[a-z]+ { return 1; }\n\" \" { }\n";

    assertThat(diff(jflex, "%%\nid : [a-z]+\ngap : \" \" -> skip").out())
        .startsWith(SAME)
        .contains("only where the matches end");
    assertThat(diff(jflex, "%%\nid : [a-z]+\ngap : \" \"+ -> skip").out())
        .startsWith("differ on \"  \"\n");
  }

  @Test
  void wantsExactlyTwoAndKnowsAPatternFromAFile() {
    assertThat(Invocation.of("diff", "--regex", "a").status()).isEqualTo(2);
    assertThat(Invocation.of("diff", "(a)+", "a+").err()).contains("a pattern takes --regex");
    assertThat(Invocation.of("diff", "--regex", "(", "--postfix", "|").err())
        .contains("--regex:1:1: error", "--postfix:1:1: error");
  }
}
