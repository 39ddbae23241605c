package dev.munch.read.jflex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said to a spec that looks older than the version in force, and to one that does not. */
class OlderSpecTest {
  private static List<Diagnostic> check(String compat, String spec) {
    return Munch.generate("s.flex", spec, Options.defaults().withCompat(compat)).diagnostics();
  }

  private static String withMembers(String members) {
    return "import java_cup.runtime.Symbol;\n%%\n%{\n" + members + "\n%}\n%%\n[^] { }\n";
  }

  private static void assertNames(String compat, String place, String spec) {
    assertThat(check("1.9", spec))
        .filteredOn(found -> found.toString().contains("--compat " + compat))
        .extracting(found -> found.span().text())
        .containsExactly(place);
    assertThat(check(compat, spec)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          1.7  # yychar # int at() { return yychar; }
          1.7  # yychar # void f() { int end = yychar + yylength(); }
          1.7  # yychar # int start; void f() { this.start = yychar; }
          1.7  # yychar # char f(char[] text) { return text[yychar]; }
          1.7  # yychar # void g(String s, int at) {} void f() { g("", yychar - 1); }
          1.7  # yychar # Object f() { return new Symbol(1, yyline, yychar); }
          1.7  # yychar # Object f() { return new java_cup.runtime.Symbol(1, yychar, 0, ""); }
          jlex # Yylex  # Object f() { return new Yylex(System.in); }
          jlex # Yylex  # Object f() throws Exception { return new Yylex(new java.io.FileInputStream("f")); }
          jlex # this   # Yylex(java.io.InputStream s, int n) { this(s); }
          jlex # yy_lexical_state # boolean f() { return yy_lexical_state == YYINITIAL; }
          """)
  void javaThatCompilesOnlyInAnOldClassNamesTheFlag(String compat, String place, String members) {
    assertNames(compat, place, withMembers(members).replace("[^]", "[^a]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "long at() { return yychar; }",
        "int at() { return (int) yychar; }",
        "int at() { return yychar > 0 ? 1 : 0; }",
        "int n; void f() { n += yychar; }",
        "void g(int at) {} void g(long at) {} void f() { g(yychar); }",
        "Object f() { return new Symbol(1, yychar); }",
        "Object f() { return new Symbol(1, 0, 0, yychar); }",
        "int f() { java.util.function.LongSupplier s = () -> { return yychar; }; return 0; }",
        "Object f() { return new Yylex(new java.io.InputStreamReader(System.in)); }",
        "Yylex(java.io.InputStream s) { this(open(s)); } Object f() { return new Yylex(System.in); }",
        "int yy_lexical_state; int f() { return yy_lexical_state; }",
        "// int at() { return yychar; }"
      })
  void javaThatMayBeRightGetsNoWarning(String members) {
    assertThat(check("1.9", withMembers(members))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          1.4 # .       # ''      # .|\\n
          1.4 # .       # ''      # "<" (\\n | .)* ">"
          1.4 # --      # ''      # [+--]
          1.4 # a*      # ''      # a*
          jlex # {       # ''      # a!
          jlex # {D}     # D=0-9   # [{D}]
          1.5 # \\u41    # ''      # \\u41
          1.5 # %switch # %switch # a
          """)
  void patternsAndDirectivesOfOldNameTheFlag(
      String compat, String place, String directive, String pattern) {
    assertNames(compat, place, "%%\n" + directive + "\n%%\n" + pattern + " { }\n");
  }

  @Test
  void theWarningInFull() {
    assertThat(check("1.8", "%%\n%int\n%%\n[^] { return yychar; }\n"))
        .map(Diagnostic::toString)
        .containsExactly(
            """
            s.flex:4:14: warning: this needs an `int`, but `yychar` has been a `long` since JFlex 1.8 [older-spec]
              4 | [^] { return yychar; }
                |              ^^^^^^
              fix: name the spec's version with `--compat 1.7` or older, or write `(int) yychar`
            """);
  }

  @Test
  void jlexIsNotNamedToASpecThatItWouldRefuse() {
    assertThat(check("1.9", "%%\n%column\n%%\na! { }\n").toString())
        .contains("[syntax]")
        .doesNotContain("--compat");
    assertThat(check("1.9", "%%\n%%\na b! { }\n").toString())
        .contains("[syntax]")
        .doesNotContain("--compat");
  }

  @Test
  void version14IncludesFromTheWorkingDirectory(@TempDir Path folder) throws IOException {
    Path macros = Files.writeString(folder.resolve("macros"), "A = a\n");
    Path spec =
        Files.createDirectories(folder.resolve("far/from/the/working/directory")).resolve("s.flex");
    Files.writeString(
        spec,
        "%%\n%include " + Path.of("").toAbsolutePath().relativize(macros) + "\n%%\n{A} { }\n");

    assertThat(Munch.generate(spec, Options.defaults().withCompat("1.4")).diagnostics()).isEmpty();
    assertThat(Munch.generate(spec, Options.defaults().withCompat("1.5")).succeeded()).isFalse();
  }

  @Test
  void noVersionHasJFlexsTables() {
    assertThat(check("1.4", withMembers("char[] map = ZZ_CMAP.clone();")).toString())
        .contains(
            "`ZZ_CMAP` belongs to JFlex's tables, which Munch's class does not have [missing-member]");
    assertThat(check("1.4", withMembers("char[] ZZ_CMAP; char[] map = ZZ_CMAP;"))).isEmpty();
  }

  @Test
  void anOldScannerGetsPastASurrogatePair() {
    assertThat(check("1.5", "%%\n%%\n[^a]* { }\na { f(); }\n")).isEmpty();
  }

  @Test
  void aDotBesideEveryLineEndIsNoSign() {
    assertThat(check("1.9", "%%\n%%\n.|\\R { }\n")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ''     # {D} { }            # unknown-definition
          D=a{D} # {D} { }            # definition-cycle
          D=\\^_  # {D} { }            # syntax
          ''     # (a b) { }          # unclosed-group
          ''     # [a { }             # syntax
          ''     # "a { }             # unclosed-string
          ''     # a** { }            # syntax
          ''     # <YYINITIAL> <<EOF>> { } # suspicious-pattern
          """)
  void aFaultInAJLexSpecIsToldOnce(String macro, String rule, String code) {
    assertThat(check("jlex", "%%\n" + macro + "\n%%\n" + rule + "\n"))
        .extracting(Diagnostic::code)
        .containsExactly(code);
  }

  @Test
  void aRuleThatWinsBeforeSomeLineEndsIsNotDead() {
    assertThat(check("jlex", "%%\n%%\na+\\r\\n { }\na+$ { f(); }\n")).isEmpty();
    assertThat(check("1.9", "%%\n%%\na+\\r\\n { }\na+$ { f(); }\n")).isEmpty();
  }
}
