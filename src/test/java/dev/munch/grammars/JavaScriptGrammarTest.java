package dev.munch.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaScriptGrammarTest {
  private static final String SCRIPT = "src/test/resources/dev/munch/grammars/acorn_tokens.js";
  private static final Grammar GRAMMAR = Grammar.load("javascript.lex");

  @Test
  void cutsNpmsOwnPackagesWhereAcornDoes() throws IOException {
    String named = System.getProperty("munch.javascript");
    Path folder =
        named != null
            ? Path.of(named)
            : Programs.orSkip("npm").toRealPath().resolve("../..").normalize();
    Comparison comparison = withAcorn(folder.toRealPath(), Comparison.step(10));
    System.out.print(comparison.report(folder.toRealPath()));

    assertThat(comparison.differences()).isEmpty();
    assertThat(comparison.alike()).isPositive();
  }

  @Test
  void cutsTheCornersWhereAcornDoes(@TempDir Path folder) throws IOException {
    List<String> programs =
        List.of(
            "#!/usr/bin/env node\n/a/.test(b)",
            "a = b / c / d; a /= 2; a = /=/g; a = /[/\\]]\\//; f(a) / 2 / b[0] / c++ / 3",
            "if (f(a)) /b/.test(c); while (a) /=/.exec(b); a.if(b) / 2 / c",
            "a.return / 2 / b.in / 3 / this / 4; typeof /a/; function* f() { yield /a/ }",
            "{} /a/.test(b); class A { #in; f() { return this.#in / 2 / 3 } }",
            "`` / 2 / `a${b}$${{ c: `${/}/}` }.c}\\${\\`$$ $\\n$`; f`\\u`",
            "a?.5:1; a?.[0]; 1..b; 1_0.0e-1_0; 0XfFn; 017; a >>>= b ** c; a ??= (...b) => b",
            "\\u{61}b\u00a0= 'a\\\r\nb\u2028' // c\u2028d");
    Comparison comparison = withAcorn(write(folder, programs), 1);
    assertThat(comparison.alike()).as(comparison.report(folder)).isEqualTo(programs.size());
  }

  /** These are the rows of the table in docs/grammars.md. */
  @Test
  void someSlashesNeedAParser(@TempDir Path folder) throws IOException {
    List<String> programs =
        List.of(
            "x = {} / 2 / y",
            "x = function () {} / 2 / y",
            "let a\n/b/.test(c)",
            "import 'a'\n/b/.test(c)",
            "yield / 2 / y",
            "for (a of /b/.exec(c));",
            "for await (a of b) /c/.test(a)",
            "++/a/.lastIndex",
            "a <!-- b c");
    assertThat(withAcorn(write(folder, programs), 1).differences()).hasSameSizeAs(programs);
  }

  @Test
  void whatIsNeverClosedIsOneError() {
    assertThat(GRAMMAR.cut("/a[/\n'b\n`c"))
        .isEqualTo("ERROR«/a» LBRACKET«[» ERROR«/\n» ERROR«'b» BACKQUOTE«`» ERROR«c»");
    assertThat(GRAMMAR.cut("a /* b")).isEqualTo("NAME«a» ERROR«/* b»");
  }

  private static Path write(Path folder, List<String> programs) throws IOException {
    for (int i = 0; i < programs.size(); i++) {
      Files.writeString(folder.resolve(i + ".js"), programs.get(i));
    }
    return folder;
  }

  private static Comparison withAcorn(Path folder, int step) throws IOException {
    String node = Programs.orSkip("node").toString();
    return Comparison.ofOffsets(
        GRAMMAR,
        kind ->
            switch (kind) {
              case "NAME", "KEYWORD", "CONTROL", "CONSTANT" -> "WORD";
              case "PRIVATE_NAME", "NUMBER", "STRING", "REGEX", "TEMPLATE", "ERROR", "EOF" -> kind;
              default -> "SIGN";
            },
        List.of(node, "--expose-internals", SCRIPT, String.valueOf(step), folder.toString()));
  }
}
