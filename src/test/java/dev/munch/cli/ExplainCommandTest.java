package dev.munch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input and awkward input to {@code explain} and {@code match}. */
class ExplainCommandTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String error(Invocation run) {
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    return run.err().lines().findFirst().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ab|.  ; 1:4: error: too few operands: . takes 2, but has 1
          *a    ; 1:1: error: too few operands: * takes 1, but has 0
          abc|  ; 1:2: error: too many operands: 2 are left, and no operator joins this one
          ab.\\ ; 1:4: error: this backslash quotes nothing
          ''    ; 1:1: error: the pattern has no operand
          """)
  void aPostfixFaultHasItsPosition(String postfix, String message) {
    assertThat(error(Invocation.of("explain", "--postfix", postfix)))
        .isEqualTo("--postfix:" + message + " [postfix]");
  }

  @Test
  void aLongPostfixChainTakesNoDepthAndADeepOneIsRefused() {
    String chain = "a" + "a.".repeat(30_000);

    assertThat(Invocation.of("match", "--postfix", chain, "a".repeat(30_001)).status()).isZero();
    assertThat(error(Invocation.of("explain", "--postfix", "a" + "*".repeat(30_000))))
        .contains("nests more than");
    assertThat(Invocation.of("match", "--postfix", "\\.\\\\. |", ".\\", " ").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2 3 0 1 a/1 -1/-1 -1 -1       ; 2:5: error: the row of state 0 has 2 fields, not 3
          2 3 0 1 a/1 -1 -1 0/-1 -1 -1  ; 2:9: error: the row of state 0 has 4 fields, not 3
          2 3 0 1 a/1 -1 -1/-1 2 -1     ; 3:4: error: a target state is out of range: 2
          2 3 0 1 a/1 x -1              ; 2:3: error: expected a target state
          2 3 0 2 a                     ; 1:7: error: the final state is out of range: 2
          2 3 -1 1 a                    ; 1:5: error: the start state is out of range: -1
          4000000 3 0 1 a/1 -1 -1/      ; 2:8: error: the file ends after 1 of its 4,000,000 rows
          1 2 0 0/-1 -1/-1 -1           ; 3:1: error: this row is one too many for 1 state
          2 4 0 1 a                     ; 1:3: error: the line names 1 operand, which does not make 4 columns
          2 3 0 1 ab                    ; 1:9: error: this operand is neither one character nor a class
          ''                            ; 1:1: error: the first line needs 4 numbers, but has 0
          """)
  void anNfaFileFaultHasItsPosition(String lines, String message) throws IOException {
    Path nfa = file("bad.nfa", lines.replace('/', '\n'));

    assertThat(error(Invocation.of("explain", "--nfa", nfa)))
        .isEqualTo(nfa + ":" + message + " [nfa-file]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\" \\t\\n\\\\\\\"\" | \\u{1F600} \\uD800 \\u2003 \\uFEFF | \"ε-1\"",
        "[ \\-\\]\\[\\^\\\\{}&~\"]+ [^a] [^] [+\\--/] [%-&] [}-~] [\\&\\~]",
        "\\p{L}+ | !(a* c) b | ~(ab) | c{2,4} | ∅ | ε"
      })
  void anyPatternSurvivesTheNfaFile(String pattern) throws IOException {
    Path nfa =
        file("saved.nfa", Invocation.of("explain", "--regex", pattern, "--format=nfa").out());

    assertThat(Invocation.of("diff", "--regex", pattern, "--nfa", nfa))
        .isEqualTo(new Invocation(0, "same: both match the same strings\n", ""));
    assertThat(Invocation.of("explain", "--nfa", nfa, "--format=nfa").out())
        .isEqualTo(Files.readString(nfa));
  }

  @Test
  void aHandWrittenNfaMayLoopAnywhere() throws IOException {
    Path nfa = file("loop.nfa", "\n2 3 0 1 a\r\n 0\t0 1\r\n\r\n1 0 -1");

    assertThat(Invocation.of("explain", "--nfa", nfa, "--stage=dfa").out())
        .startsWith("DFA: 1 state\n");
    assertThat(error(Invocation.of("match", "--nfa", nfa, "--method=direct", "a")))
        .contains("an NFA file has no syntax tree");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x : !a           ; --method=direct ; positions and followpos cannot express negation (!)
          x : ~a           ; --stage=tree    ; cannot express the up-to operator (~)
          x : a* / b       ; --method=direct ; lookahead after a pattern that can be empty
          x : a / b        ; --format=nfa    ; the NFA file cannot express trailing context
          x : a $          ; --format=nfa    ; the NFA file cannot express lookahead
          x : ^ a          ; --format=nfa    ; the line-start anchor (^)
          <initial,m> x: a ; --format=nfa    ; modes: it has one start state
          x : a@y : b      ; --format=nfa    ; 2 rules: it has one final state and no token kinds
          """)
  void whatCannotBeExpressedIsNamed(String rules, String flag, String message) throws IOException {
    Path spec = file("s.lex", "%%\n" + rules.replace('@', '\n'));

    assertThat(error(Invocation.of("explain", spec, flag)))
        .endsWith(message + " [not-expressible]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "followpos", "nfa", "dfa", "min", "table"})
  void everyStageShowsAJFlexSpecWithItsTextAsText(String stage) throws IOException {
    Path spec =
        file(
            "s.flex",
            "%%\n%state S\n%%\n^\"\\\"\\\\\" { f(\"\\\\\"); }\n<S> a+/b+ { }\nc$ { }\n<<EOF>> { }\n");
    Invocation json = Invocation.of("explain", spec, "--stage", stage, "--format", "json");

    assertThat(JsonParser.parseString(json.out()).toString()).contains("{f(\\\"\\\\\\\\\\\");}");
    assertThat(Invocation.of("explain", spec, "--stage", stage).out()).contains("{f(\"\\\\\");}");
  }

  @Test
  void longClassesGoToALegendAndManySymbolsToAList() {
    assertThat(Invocation.of("explain", "--regex=[acegikmoqsuwy02468]", "--stage=dfa").out())
        .contains("state  c1  accepts")
        .endsWith("\nc1 = [02468acegikmoqsuwy]\n");
    assertThat(Invocation.of("explain", "grammars/java.lex").out())
        .contains("edges", "[$A-Zhjkmoqux-z…]→", "\"=\"→");
  }

  @Test
  void aSpecMatchesAStringThatOneRuleMatchesWhole() throws IOException {
    Path spec = file("s.lex", "%%\nx : a*\ny : b (?! c)\nz : c (?= d)\n<m> w : w");

    assertThat(Invocation.of("match", spec, "aa", "b", "", "ba", "c", "cd", "w", "a\nb").out())
        .isEqualTo("yes\taa\nyes\tb\nno\t\nno\tba\nno\tc\nno\tcd\nno\tw\nno\ta\\nb\n");
  }

  @Test
  void aTraceEndsAtTheFirstCharacterWithoutAnEdge() {
    assertThat(Invocation.of("match", "--regex=ab*", "--method=direct", "--trace", "ab ab").out())
        .isEqualTo(
            """
            no\tab ab
              read  DFA  minimal  accepts  positions
                    A    A                 {1}
              a     B    B        MATCH    {2,3}
              b     B    B        MATCH    {2,3}
              ␣     -    -                 {}
            """);
  }

  @Test
  void workAndPicturesHaveLimits() {
    assertThat(error(Invocation.of("explain", "--regex=(a?){20000}", "--stage=tree")))
        .contains("the firstpos and lastpos sets are too large to print");
    assertThat(error(Invocation.of("explain", "--regex=[ab]*a[ab]{30}", "--work-limit=5")))
        .endsWith("[too-much-work]");
    assertThat(error(Invocation.of("explain", "--regex=a{200}", "--format=svg")))
        .endsWith("the minimal DFA is too large for a readable picture [too-large-to-draw]");
    assertThat(Invocation.of("explain", "--regex=a{2500}").out())
        .startsWith("The DFA is too large to show its partitions.\n\nMinimal DFA: 2,501 states\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explain",
        "explain --regex a --regex b",
        "explain grammars/calc.lex --postfix a",
        "explain --regex a --stage dfa --format nfa",
        "explain --regex a --stage table --format dot",
        "explain --regex a --stage followpos --format svg",
        "explain --regex a --stage nfa --method direct",
        "explain --regex a --stage nfa --html target/never.html",
        "explain --regex a --html grammars",
        "explain --nfa no-such-file",
        "match",
        "match --regex a --postfix a a"
      })
  void wrongUsageHasStatusTwo(String line) {
    Invocation run = Invocation.of((Object[]) line.split(" "));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("munch: ");
  }

  @Test
  void thePageNeverReplacesItsSpec() throws IOException {
    Path spec = file("s.lex", "%%\nx : a");

    assertThat(Invocation.of("explain", spec, "--html", spec).err()).contains("would overwrite");
    assertThat(spec).hasContent("%%\nx : a");
  }
}
