package dev.munch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanJFlexTest {
  @TempDir private Path folder;

  private Invocation scan(String spec, String input, String format) throws IOException {
    Path file = Files.writeString(folder.resolve("s.flex"), spec);
    String classPath = System.getProperty("java.class.path");
    return Invocation.withInput(input, "scan", "--format", format, "-cp", classPath, file);
  }

  @Test
  void placesAreRightThoughTheSpecCountsNoneAndItsBufferMoves() throws IOException {
    String spec =
        """
        %%
        %int
        %apiprivate
        %function read
        %buffer 2
        %ctorarg int bias
        %%
        [a-z]+ { return 7; }
        [^] { }
        """;
    assertThat(scan(spec, "one\r\n\uD83D\uDE00 two", "json").out().lines())
        .containsExactly(
            "{\"kind\":\"7\",\"text\":\"one\",\"line\":1,\"column\":1,\"start\":0,\"end\":3}",
            "{\"kind\":\"7\",\"text\":\"two\",\"line\":2,\"column\":3,\"start\":8,\"end\":11}");
  }

  @Test
  void theIntellijFormGetsTheWholeInput() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.flex"), "%%\n%int\n%%\n[a-z]+ { return 7; }\n[^] { }\n");

    assertThat(
            Invocation.withInput("one\n two", "scan", "--skel", "lib/idea-flex.skeleton", file)
                .out()
                .lines())
        .containsExactly("1:1\t7\t\"one\"", "2:2\t7\t\"two\"");
  }

  @Test
  void cupSymbolsGoByTheirNames() throws IOException {
    String spec =
        """
        interface sym { int EOF = 0, WORD = 2; }
        %%
        %cup
        %%
        [a-z]+ { return new java_cup.runtime.Symbol(sym.WORD); }
        """;
    assertThat(scan(spec, "ab", "text")).isEqualTo(new Invocation(0, "1:1\tWORD\t\"ab\"\n", ""));
  }

  @Test
  void unmatchedInputEndsTheScanAtItsPlace() throws IOException {
    Invocation run = scan("%%\n%int\n%%\n[a\\n] { return 1; }\n", "a\n#a", "text");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines()).hasSize(2);
    assertThat(run.err()).startsWith("<stdin>:2:1: error: ").contains("no rule matches '#'");
  }

  @Test
  void aRuleThatReturnsForEverOnNoTextIsStopped() throws IOException {
    Invocation run = scan("%%\n%int\n%no-warn all\n%%\na* { return 1; }\n", "ab", "text");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("<stdin>:1:2: error: ").contains("gets no further");
  }

  @Test
  void javacsErrorsPointIntoTheSpec() throws IOException {
    Invocation run = scan("%%\n%int\n%%\na { return missing; }\n", "a", "text");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("s.flex:4:12: error: cannot find symbol");
  }
}
