package dev.munch.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --course}, and what the other sources say when they are given course notation. */
class CourseNotationTest {
  private static final String READ_AS = "read as --regex '";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (a|b)*.a.b.b                      ; abb ; `.` matches any character, and does not join
          (a|b)*abb#                        ; abb ; `#` matches itself, and is no end marker
          a|€                               ; ''  ; `€` matches itself, and is not the empty string
          (0+1)*1                           ; 01  ; `+` repeats, and is no choice
          digit* (. digit | digit .) digit* ; 1.5 ; `digit` matches that word, and not `[0-9]`
          a∪b                               ; b   ; `∪` matches itself, and is not a choice
          a·b                               ; ab  ; `·` matches itself, and is not a sequence
          a∗                                ; aa  ; `∗` matches itself, and is not a repeat
          (aØ)*                             ; ''  ;
          """)
  void theCourseSaysYesWhereARegexSaysNoAndWarns(String pattern, String text, String warning) {
    assertThat(Invocation.of("match", "--course", pattern, text).out()).startsWith("yes");

    Invocation released = Invocation.of("match", "--regex", pattern, text);
    assertThat(released.err()).contains("[suspicious-pattern]", "fix: use --course");
    if (warning != null) {
      assertThat(released.out()).startsWith("no");
      assertThat(released.err()).containsOnlyOnce("warning: this " + warning);
    }
  }

  @Test
  void theEndMarkerTakesNoPositionOfItsOwn() {
    assertThat(Invocation.of("explain", "--course=(a|b)*abb#", "--stage=followpos").out())
        .startsWith("Followpos: 6 positions");
    assertThat(Invocation.of("explain", "--regex=(a|b)*abb#", "--stage=followpos").out())
        .startsWith("Followpos: 7 positions");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (a|b)*.a.b.b.#                    ; (a|b)*abb
          a|b#                              ; a|b
          a#b                               ; a"#"b
          a\\#                              ; a\\#
          '#'                               ; "#"
          digit* (. digit | digit .) digit* ; [0-9]* ("." [0-9] | [0-9] ".") [0-9]*
          a.b.                              ; a"."b"."
          a..b                              ; a".."b
          a..*                              ; a".""."*
          letter·(letter ∪ {digit})∗        ; [a-zA-Z]([a-zA-Z] | [0-9])*
          (0 + 1)*1 + ε                     ; (0 | 1)*1 | ε
          a+b|c                             ; a+ b|c
          a+b∪c                             ; a+ b|c
          (ab)+#                            ; (ab)+
          a+.b                              ; a+ b
          a^+b^*c^{+}d⁺                     ; a+ b*c+ d+
          a^3(bc){2,4}                      ; a{3}(bc){2,4}
          a*+                               ; (a*)+
          b(a|c)+?*                         ; b(((a|c)+)?)*
          ε|ϵ|€|∈|λ|Λ|()                    ; ε|ε|ε|ε|ε|ε|()
          ∅|φ|ϕ|Ø                           ; ∅|∅|∅|∅
          E(+|-|*)?digit                    ; E("+"|"-"|"*")?[0-9]
          :=|//|$!~                         ; ":="|"//"|"$!~"
          𝑎（𝑏｜𝜀）∗𝑑𝑖𝑔𝑖𝑡[𝑎−𝑧]              ; a(b|ε)*[0-9][a-z]
          (0＋1)⁎−\\−                       ; (0|1)*"-"\\−
          <letter>(Letter│⟨DIGIT⟩)*         ; [a-zA-Z]([a-zA-Z]|[0-9])*
          (a \\cup \\varepsilon) \\cdot b     ; (a | ε) b
          a(b+epsilon)                      ; a(b|ε)
          (0|1|...|9)+                      ; (0|1|[2-8]|9)+
          a + b + … + z                     ; a | b | [c-y] | z
          a|...|9                           ; a|"..."|9
          a²(bc)¹⁰                          ; a{2}(bc){10}
          a|'if'|“:=”                       ; a|"if"|":="
          [a-z_]"i f"‘(’\\n\\u{1F600}😀     ; [a-z_]"i f""("\\n\\u{1F600}"😀"
          """)
  void theReadingIsToldAndIsARegexWithNoDoubtInIt(String course, String regex) {
    assertThat(Invocation.of("diff", "--course", course, "--regex", regex))
        .isEqualTo(
            new Invocation(0, "same: both match the same strings\n", READ_AS + regex + "'\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ' '        ; 1:1: error: the pattern is missing [course-notation]
          a(b(c)     ; 1:2: error: this parenthesis is never closed [course-notation]
          a·b)       ; 1:4: error: this parenthesis closes nothing [course-notation]
          a∪         ; 1:2: error: `∪` needs a pattern on each side [course-notation]
          a|#        ; 1:2: error: `|` needs a pattern on each side [course-notation]
          (·a)       ; 1:2: error: `·` needs a pattern on each side [course-notation]
          ^*a        ; 1:1: error: `^*` has nothing before it to repeat [course-notation]
          aΣ*        ; 1:2: error: `Σ` has no sure meaning here [course-notation]
          1{0,1}*    ; 1:2: error: `{` has no sure meaning here [course-notation]
          a^n        ; 1:2: error: `^` has no sure meaning here [course-notation]
          a\\        ; 1:2: error: `\\` has no sure meaning here [course-notation]
          digit·[z-a]; 1:7: error: this range runs backwards [reversed-range]
          digit+(.digit+)? ; 1:6: warning: this `+` is a choice, though another `+` repeats
          digit+.digit+    ; 1:7: warning: this `.` joins, and is no decimal point
          (0|1)(a + b)     ; 1:9: warning: this `+` repeats, as the pattern has another sign
          (a/b)*abb        ; 1:3: warning: this `/` matches itself, and is no choice
          (0 U 1)*         ; 1:4: warning: this `U` matches itself, and is no choice
          [(a+b)*c]*       ; 1:1: warning: this `[(a+b)*c]` is a class, and matches one character
          (a|b)*abb$       ; 1:10: warning: this `$` matches itself
          a^10             ; 1:4: warning: this `0` matches itself, and is no part of the count
          aa…a             ; 1:3: error: `…` has no sure meaning here [course-notation]
          digits           ; 1:6: warning: this `s` matches itself, and is no part of the name
          """)
  void aFaultHasItsPlace(String course, String message) {
    Invocation run = Invocation.of("explain", "--course", course);

    assertThat(run.err()).startsWith("--course:" + message);
    assertThat(run.status()).isEqualTo(message.contains("error") ? 1 : 0);
  }

  @Test
  void aLongPatternTakesNoDepthAndADeepOneIsRefused() {
    assertThat(
            Invocation.of("match", "--course", "a" + ".a".repeat(9999), "a".repeat(10_000)).out())
        .startsWith("yes");
    for (String deep : List.of("(".repeat(9999) + "a" + ")".repeat(9999), "a" + "*".repeat(9999))) {
      assertThat(Invocation.of("explain", "--course", deep).err()).contains("[nesting-too-deep]");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.*b",
        "a(.)b",
        "a // a.b digit",
        "a+ b",
        "a+b+",
        "a+b|c",
        "[a-z]+x",
        "a\"#\"",
        "a#b",
        "\"digit\"",
        "[.+€]#?",
        "ε|∅",
        "a\"λ\"",
        "'a'b|x"
      })
  void aRegexThatOnlyAProgrammerWritesGetsNoWarning(String regex) {
    assertThat(Invocation.of("explain", "--regex", regex).err()).doesNotContain("--course");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (a|b)*abb   ; ab|*a.b.b.
          (a+b)*.a.#  ; ab|*a.#.
          a(bc)+|ε|∅  ; abc.+.ε|∅|
          digit\\.\\ε ; [0-9]\\..\\ε.
          """)
  void thePostfixStage(String course, String postfix) {
    assertThat(Invocation.of("explain", "--course", course, "--stage", "postfix").out())
        .isEqualTo(postfix + "\n");
  }

  @Test
  void aSpecHasAPostfixFormForEachRule() {
    assertThat(Invocation.of("explain", "grammars/calc.lex", "--stage=postfix").out())
        .contains("ASSIGN   :=.\n", "PLUS     \\+\n");
    assertThat(
            Invocation.of("explain", "grammars/calc.lex", "--stage=postfix", "--format=json").out())
        .contains("{\"accept\": \"ASSIGN\", \"postfix\": \":=.\"}");
  }

  @Test
  void postfixKeepsItsOperandsAndNamesTheCourseLine() {
    Invocation run = Invocation.of("match", "--postfix", "aε|(.+#.", "");

    assertThat(run.out()).isEqualTo("no\t\n");
    assertThat(run.err())
        .contains("1:2: warning: this `ε` matches itself, and is not the empty string")
        .contains("1:7: warning: this `#` matches itself, and is not the end marker")
        .contains("fix: write --course '((a|ε)\\()^+#'");
    assertThat(Invocation.of("match", "--postfix", "aε|", "").err()).contains("--course 'a|ε'");
    assertThat(Invocation.of("match", "--postfix", "a\\ε|\\#.", "ε#"))
        .isEqualTo(new Invocation(0, "yes\tε#\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          (a|b)*abb ; write --regex '(a|b)*abb' or --postfix 'ab|*a.b.b.'
          (0+1)*.1  ; write --course '(0+1)*.1' or --postfix '01|*1.'
          a|ε       ; write --regex 'a|ε'
          [0-9]+'   ; write --course '[0-9]+'\\'''
          a b + c · ; write --postfix 'ab|c.'
          """)
  void anotherNotationGivenToPostfixIsShownTheLineToWrite(String typed, String line) {
    Invocation run = Invocation.of("explain", "--postfix", typed);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("[postfix]", line + "; otherwise");
  }

  @Test
  void aTokenListIsShownTheLinesToWrite() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("tokens.lex"),
            """
            assign → :=
            lparen -> (
            relop → < | <= | ε
            digits → digit digit*
            number → digits (. digits | digits .)
            id → letter ( letter | digit )*
            comment → /* ( non-* | * non-/ )* */
            space -> skip
            """);
    List<String> lines =
        Invocation.of("check", list)
            .err()
            .lines()
            .filter(line -> line.startsWith("  fix: write `"))
            .map(line -> line.split("`", -1)[1])
            .toList();

    assertThat(lines)
        .containsExactly(
            "assign : \":=\"",
            "lparen : \"(\"",
            "relop : \"<\" | \"<=\" | ()",
            "digits = [0-9] [0-9]*",
            "number : {digits} (\".\" {digits} | {digits} \".\")",
            "id : [a-zA-Z] ( [a-zA-Z] | [0-9] )*",
            "comment : PATTERN",
            "space : PATTERN -> skip");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 3 0 1 a\n1 -1 -1\n-1 -1 -1\n", "   a b\n-> p q -\n* q - q\n"})
  void anNfaFileGivenAsASpecIsShownTheLineToWrite(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("answer.txt"), text);
    for (String command : List.of("explain", "check")) {
      assertThat(Invocation.of(command, file).err())
          .containsOnlyOnce("error: ")
          .contains("this is an NFA file, not a spec", "munch explain --nfa " + file);
    }
  }
}
