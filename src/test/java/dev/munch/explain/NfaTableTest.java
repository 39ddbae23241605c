package dev.munch.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An NFA that is typed as a transition table. */
class NfaTableTest {
  private static final String SEVERAL =
      """
             a     b   ε
      -> p   q,r   -   s
         q   -     t   -
         r   -     u   -
         s   -     q   -
       * t   t     -   -
       * u   u     -   -
      """;

  @TempDir Path folder;

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("t.nfa"), text);
  }

  private String explain(String stage) throws IOException {
    return Invocation.of("explain", "--nfa", table(SEVERAL), "--stage", stage).out();
  }

  @Test
  void severalTargetsAndAcceptingStatesGoThroughSubsetsAndMinimization() throws IOException {
    assertThat(explain("nfa")).contains("→  p      q,r  -  s\n", "*  u      u    -  -  MATCH\n");
    assertThat(explain("moves"))
        .isEqualTo(
            """
            Subset construction: 11 steps

            from   on  move   ε-closure  to
            start      {p}    {p,s}      A (new)
            A      a   {q,r}  {q,r}      B (new)
            A      b   {q}    {q}        C (new)
            B      a   {}     {}         -
            B      b   {t,u}  {t,u}      D (new)
            C      a   {}     {}         -
            C      b   {t}    {t}        E (new)
            D      a   {t,u}  {t,u}      D
            D      b   {}     {}         -
            E      a   {t}    {t}        E
            E      b   {}     {}         -
            """);
    assertThat(explain("dfa")).contains("*  D      D  -  MATCH    {t,u}\n");
    assertThat(explain("min"))
        .contains("1      {A} {B,C} {D,E}\n", "Minimal DFA: 3 states")
        .contains("Round 1: a splits {A,B,C}: {A} goes to {A,B,C}; {B,C} has no edge.\n");
    assertThat(Invocation.of("diff", "--nfa", table(SEVERAL), "--course=(a+b)ba*").status())
        .isZero();
  }

  @Test
  void everyFormatHasTheStatesNames() throws IOException {
    Path file = table(SEVERAL);

    assertThat(Invocation.of("match", "--nfa", file, "--trace", "ab").out()).contains("{t,u}");
    assertThat(Invocation.of("explain", "--nfa", file, "--stage=nfa", "--format=json").out())
        .contains("\"name\": \"u\"");
    assertThat(Invocation.of("explain", "--nfa", file, "--stage=nfa", "--format=dot").out())
        .contains("label=\"u\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a b ε/-> p p,q p -/q - r -/* r - - -                 ; (a|b)*ab
          0 1 2 3/->0 1 - - 1/*1 - - - -                       ; 0|3
          state 0 1/-------/→*q0 {q0, q1} ∅//*q1 {} q1 , q1    ; ε|0(0*1*)
          δ λ digit/*-> A B -/B - B,C/*C - -                   ; [0-9]*
          + * [a-c] \\ε/-> s t t t t/* t - - - -               ; [+*a-cε]
          Q | 0 | 1/---+---+---/->p | {p,q} | Φ/q* | - | q     ; 0+ 1*
          | δ | a |/|:---|---|/| →*A | A, B |/| B | - |        ; a*
          | a/-> p q -/*q - q                                  ; "|" a*
          a/-> p p                                             ; ∅
          """)
  void theUsualSpellingsAreRead(String lines, String regex) throws IOException {
    assertThat(Invocation.of("diff", "--nfa", table(lines.replace('/', '\n')), "--regex", regex))
        .isEqualTo(new Invocation(0, "same: both match the same strings\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a b                  ; 1:1: error: the table has no rows
          -> p q/* q -         ; 1:1: error: the header is missing
          a ε/p p -            ; 2:1: error: no state is marked as the start
          a/-> p p/-> q p      ; 3:1: error: this is a second start state
          a/-> p p,q           ; 2:8: error: the state `q` has no row
          a/-> p p/p -         ; 3:1: error: the state `p` has a row already
          a b/-> p p           ; 2:7: error: the row of `p` has 1 cell, but the header has 2 symbols
          a/-> p p p           ; 2:8: error: the row of `p` has 2 cells, but the header has 1 symbol
          a ε λ/-> p p - -     ; 1:5: error: this symbol has a column already
          ab/-> p p            ; 1:1: error: this symbol is neither one character nor a class
          a/-> - p             ; 2:4: error: expected the name of a state
          """)
  void aFaultHasItsPlace(String lines, String message) throws IOException {
    Path file = table(lines.replace('/', '\n'));

    assertThat(Invocation.of("explain", "--nfa", file).err())
        .startsWith(file + ":" + message + " [nfa-file]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a/-> p p,q/* q -         ; several targets on one symbol
          a/->* p q/* q -          ; 2 accepting states
          ε/-> p p,q,r/q -/* r -   ; more than two ε edges from a state
          """)
  void theNumberedFileLosesNothingOfATable(String lines, String feature) throws IOException {
    Invocation run =
        Invocation.of("explain", "--nfa", table(lines.replace('/', '\n')), "--format=nfa");

    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("cannot express " + feature);
  }
}
