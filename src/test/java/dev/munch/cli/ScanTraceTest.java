package dev.munch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanTraceTest {
  @TempDir Path folder;

  private String trace(String name, String spec, String input) throws IOException {
    Path file = Files.writeString(folder.resolve(name), spec);
    return Invocation.withInput(input, "scan", "--trace", file).out();
  }

  @Test
  void showsHowFarItReadWhereItBackedUpAndWhichRulesTied() throws IOException {
    String spec =
        """
        %%
        if   : "if"
        id   : [a-z]+
        dots : "." | "..."
        gap  : " " -> skip
        """;

    assertThat(trace("s.lex", spec, "if ..?iffy"))
        .isEqualTo(
            """
              read "if ": A E G -; if (line 2) takes "if"; it ties with the later id (line 3)
            1:1\tIF\t"if"
              read " ": A B; gap (line 5) skips " "
              read "..?": A C F -; backed up over "."; dots (line 4) takes "."
            1:4\tDOTS\t"."
              read ".?": A C -; dots (line 4) takes "."
            1:5\tDOTS\t"."
              read "?": A -; no rule matches
            1:6\tERROR\t"?"
              read "iffy": A E G D×2; id (line 3) takes "iffy"
            1:7\tID\t"iffy"
            """);
  }

  @Test
  void followsWhatJavaActionsDo() throws IOException {
    String spec =
        """
        %input utf8
        %%
        open : "<\u00e9" -> more, { giveBack(1); begin(Mode.M); }
        <m> end  : \u00e9 $
        <m> word : \u00e9
        <m> last : x / y
        """;

    assertThat(trace("s.lex", spec, "<\u00e9xy"))
        .contains("<initial> read \"<\u00e9\"", "open (line 3) holds \"<\u00e9\"")
        .contains("<m> read \"\u00e9x\"", "the lookahead fails for end (line 4)\n1:1\tWORD")
        .contains("backed up over \"y\"; last (line 6) takes \"x\"");
  }

  @Test
  void showsTheMatchesOfAJFlexScannerThatReturnNothing() throws IOException {
    String spec =
        """
        %%
        %int
        %xstate S
        %%
        \\" { yybegin(S); }
        <S> [^\\"]+ { }
        <S> \\" { yybegin(YYINITIAL); return 1; }
        """;

    assertThat(trace("s.flex", spec, "\"ab\""))
        .contains("<YYINITIAL> read \"\\\"\"", "<S> read \"ab\\\"\"")
        .contains("the rule (line 6) takes \"ab\"\n")
        .endsWith("the rule (line 7) takes \"\\\"\"\n1:4\t1\t\"\\\"\"\n");
  }

  @Test
  void aTokenOverTheLimitFailsAsWithoutATrace() throws IOException {
    Path spec = Files.writeString(folder.resolve("s.lex"), "%max-token 5\n%%\na : a+");

    assertThat(Invocation.withInput("a".repeat(100_000), "scan", "--trace", spec).err())
        .contains("a token is longer than 5 chars");
  }

  @Test
  void changesNoTokenAndKeepsItsLinesShort() throws IOException {
    String input =
        Files.readString(Path.of("src/main/java/dev/munch/cli/Main.java"))
            + ("/*" + "* x".repeat(9000) + "*/");

    String traced = Invocation.withInput(input, "scan", "--trace", "grammars/java.lex").out();

    assertThat(traced.lines().filter(line -> !line.startsWith("  ")))
        .hasSizeGreaterThan(500)
        .containsExactlyElementsOf(
            Invocation.withInput(input, "scan", "grammars/java.lex").out().lines().toList());
    assertThat(traced.lines().filter(line -> line.startsWith("  ")))
        .allMatch(l -> l.length() < 400);
  }
}
