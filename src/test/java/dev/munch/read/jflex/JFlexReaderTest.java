package dev.munch.read.jflex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JFlexReaderTest {
  private static List<Diagnostic> check(String declarations, String rules) {
    String spec = "%%\n" + declarations + "\n%%\n" + rules + "\n";
    return Munch.generate("t.flex", spec.replace('¶', '\n'), Options.defaults()).diagnostics();
  }

  private static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::code).toList();
  }

  /** The declarations stand in line 2, and after one line of them the rules in line 4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          %clas A       ¦ a {}         ¦ 2:1  ¦ [unknown-directive]   ¦ did you mean `%class`?
          %switch       ¦ a {}         ¦ 2:1  ¦ [unknown-directive]   ¦ old versions
          %class a.B    ¦ a {}         ¦ 2:9  ¦ [bad-java-name]       ¦ `package` line
          %state int    ¦ a {}         ¦ 2:8  ¦ [bad-java-name]       ¦ Java keyword
          %ctorarg A 2b ¦ a {}         ¦ 2:1  ¦ [syntax]              ¦ a type and a name
          %8bit¶%16bit  ¦ a {}         ¦ 3:1  ¦ [duplicate-directive] ¦ already declared
          %buffer big   ¦ a {}         ¦ 2:9  ¦ [bad-directive]       ¦ not a buffer size
          %unicode 99   ¦ a {}         ¦ 2:10 ¦ [bad-directive]       ¦ not a known version
          %unicode 9.0  ¦ a {}         ¦ 2:1  ¦ [unicode-version]     ¦ today's values
          %int¶%type A  ¦ a {}         ¦ 3:7  ¦ [bad-directive]       ¦ already returns an integer
          %no-warn some ¦ a {}         ¦ 2:10 ¦ [unknown-warning]     ¦ never-match
          %{ int x;¶%}  ¦ a {}         ¦ 2:4  ¦ [ignored-text]        ¦ is dropped
          %{¶ %}        ¦ a {}         ¦ 2:1  ¦ [unclosed-block]      ¦ very start
          /* /* */      ¦ a {}         ¦ 2:1  ¦ [unclosed-comment]    ¦ comments nest
          %include no   ¦ a {}         ¦ 2:10 ¦ [unreadable-include]  ¦ no such file
          A = a         ¦ a {}         ¦ 2:1  ¦ [unused-definition]   ¦ no rule uses
          A = a {A}     ¦ {A} {}       ¦ 2:7  ¦ [definition-cycle]    ¦ in terms of itself
          A = a$        ¦ {A} {}       ¦ 2:6  ¦ [misplaced-lookahead] ¦ `"$"`
          A = ab        ¦ [{A}] {}     ¦ 4:2  ¦ [not-a-class]         ¦ must itself be a class
          Digit = [0-9] ¦ {Digt} {}    ¦ 4:1  ¦ [unknown-definition]  ¦ did you mean `{Digit}`?
          %state TEXT   ¦ <TEST> a {}  ¦ 4:2  ¦ [unknown-mode]        ¦ did you mean `TEXT`?
          %state A      ¦ <A> {¶a {}   ¦ 4:5  ¦ [unclosed-block]      ¦ group of rules
          %int          ¦ a* / b {}    ¦ 4:1  ¦ [empty-head]          ¦ at least one character
          %int          ¦ a{2,} {}     ¦ 4:5  ¦ [syntax]              ¦ `a{3} a*`
          %int          ¦ a{2,1} {}    ¦ 4:2  ¦ [bad-repeat]          ¦ swap the counts
          %int          ¦ a¶b {}       ¦ 4:2  ¦ [syntax]              ¦ expected an action
          %int          ¦ a |          ¦ 4:1  ¦ [syntax]              ¦ it is the last
          %int          ¦ a { {        ¦ 4:3  ¦ [unclosed-action]     ¦ balance its braces
          %int          ¦ (a {}        ¦ 4:1  ¦ [unclosed-group]      ¦ add a `)`
          %int          ¦ "a {}        ¦ 4:1  ¦ [unclosed-string]     ¦ not closed on its line
          %int          ¦ [a {}        ¦ 4:1  ¦ [unclosed-class]      ¦ not closed on its line
          %int          ¦ [z-a] {}     ¦ 4:2  ¦ [reversed-range]      ¦ write `a-z`
          %int          ¦ [\\w-.] {}   ¦ 4:4  ¦ [bad-class]           ¦ single character
          %int          ¦ [a--b--c] {} ¦ 4:6  ¦ [bad-class]           ¦ one operator only
          %int          ¦ \\p{Lettr} {}¦ 4:1  ¦ [unknown-property]    ¦ `\\p{Letter}`
          %int          ¦ \\U110000 {} ¦ 4:1  ¦ [bad-escape]          ¦ 10FFFF
          %int          ¦ \\U01F6001 {}¦ 4:1  ¦ [long-escape]         ¦ takes 6 digits
          """)
  void aFaultGetsOneDiagnosticWithItsPlace(
      String declarations, String rules, String place, String code, String words) {
    assertThat(check(declarations, rules))
        .singleElement()
        .asString()
        .startsWith("t.flex:" + place + ": ")
        .contains(code, words);
  }

  @Test
  void theCodesOfThisDialectAloneInFull() {
    assertThat(check("%unicode 9.0¶%{ int x;¶%}", "a* / b {}"))
        .map(Diagnostic::toString)
        .containsExactly(
            """
            t.flex:2:1: warning: properties keep to the code points of Unicode 9.0, but give them today's values [unicode-version]
              2 | %unicode 9.0
                | ^^^^^^^^^^^^
              fix: remove the version to take all of today's Unicode, or accept this with `%no-warn all`
            """,
            """
            t.flex:3:4: warning: text on the line that opens or closes a block is dropped [ignored-text]
              3 | %{ int x;
                |    ^^^^^^
              fix: move it to a line of its own
            """,
            """
            t.flex:6:1: error: the pattern before the lookahead can match the empty string [empty-head]
              6 | a* / b {}
                | ^^^^^^
              fix: make it take at least one character, with `+` in place of `*`
            """);
  }

  @Test
  void oneRunReportsEveryError() {
    assertThat(codes(check("%foo¶A = (a", "[b-a] {¶ x(); }¶a^ {¶ y(); }¶{B} {}")))
        .containsExactly(
            "unknown-directive",
            "unclosed-group",
            "reversed-range",
            "misplaced-lookahead",
            "unknown-definition");
  }

  @Test
  void warningsGoByJFlexsNames() {
    String rules = "a* {}¶a { a(); }";
    assertThat(codes(check("A = a", rules)))
        .containsExactly("unused-definition", "empty-match", "shadowed-rule");
    assertThat(check("A = a¶%no-warn all", rules)).isEmpty();
    assertThat(codes(check("A = a¶%suppress all¶%warn never-match", rules)))
        .containsExactly("shadowed-rule");
  }

  @Test
  void nestingIsLimited() {
    for (String opening : List.of("(", "[", "!", "<YYINITIAL> {¶")) {
      assertThat(codes(check("", opening.repeat(100_000) + "a {}"))).contains("nesting-too-deep");
    }
    assertThat(codes(check("", "a" + "?".repeat(100_000) + " {}")))
        .containsExactly("nesting-too-deep");
    assertThat(codes(check(macros(20_000, "{M#}"), "{M20000} {}")))
        .containsExactly("nesting-too-deep");
  }

  @Test
  void expansionIsLimited() {
    assertThat(codes(check(macros(40, "{M#}{M#}"), "{M40} {}"))).contains("pattern-too-large");
    assertThat(codes(check("", "((a{1000}){1000}){1000} {}"))).contains("pattern-too-large");
  }

  /** Defines M0 and {@code count} more macros, in which # is the number of the one before. */
  private static String macros(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> "M" + (i + 1) + " = " + pattern.replace("#", Integer.toString(i)))
        .collect(Collectors.joining("¶", "M0 = a¶", ""));
  }

  @Test
  void longPatternsNeedNoDeepStack() {
    assertThat(check("", "a|".repeat(30_000) + "b".repeat(5_000) + " {}")).isEmpty();
  }

  @Test
  void anIncludeStandsForItsText(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("middle"), "A = a\n%%\n<YYINITIAL> {\n");
    Files.writeString(folder.resolve("t.flex"), "%%\n%include middle\n{A} {}\n}\n");
    assertThat(Munch.generate(folder.resolve("t.flex"), Options.defaults()).diagnostics())
        .isEmpty();

    Files.writeString(folder.resolve("middle"), "%include middle\n");
    assertThat(codes(Munch.generate(folder.resolve("t.flex"), Options.defaults()).diagnostics()))
        .contains("include-cycle");
  }
}
