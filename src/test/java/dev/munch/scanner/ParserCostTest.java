package dev.munch.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Subprocess;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts what the cursor and slices cost in memory and in scans. Costs.java does the work. */
class ParserCostTest {
  private static final String RULES =
      """
      %cursor
      %{ int scans; %}
      %%
      name  : \\p{L}+ -> { scans++; }
      blank : [ \\n]+ -> hidden
      open  : "<<\\n" -> more, push(document)
      <document> line : .* \\n -> more {
        CharSequence held = slice();
        if (held.charAt(held.length() - 2) == '.') {
          setKind(Kind.LINE);
          pop();
        }
      }
      """;

  @TempDir static Path classes;

  @BeforeAll
  static void compile() throws IOException {
    Compilation compiled =
        InMemoryCompiler.isolated(List.of())
            .compile(
                Map.of(
                    "S0Scanner.java", Scanner.generate(0, RULES),
                    "S1Scanner.java", Scanner.generate(1, "%input utf8\n" + RULES),
                    "Costs.java",
                        Files.readString(
                            Path.of("src/test/resources/dev/munch/scanner/Costs.java"))));
    assertThat(compiled.messages()).isEmpty();
    for (Map.Entry<String, byte[]> type : compiled.classes().entrySet()) {
      Files.write(classes.resolve(type.getKey() + ".class"), type.getValue());
    }
  }

  private static long count(String what, String input) throws Exception {
    Subprocess run =
        Subprocess.run(
            Subprocess.command(
                Subprocess.JAVA,
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-cp",
                classes,
                "Costs",
                what,
                input),
            "");
    assertThat(run.status()).as(run.err()).isZero();
    return Long.parseLong(run.out().strip());
  }

  @Test
  void aCursorWithMarksStreamsAGigabyteInASmallHeap() throws Exception {
    assertThat(count("streamed", "chars")).isEqualTo(1L << 30);
  }

  @Test
  void positionsInShortTextsAllocateNothing() throws Exception {
    assertThat(count("placing", "chars")).as("bytes for 100,000 texts").isLessThan(30_000);
  }

  @Test
  void backtrackingScansEachTokenOnce() throws Exception {
    assertThat(count("scans", "chars")).isEqualTo(100_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"chars", "bytes"})
  void internedNamesAllocateNothing(String input) throws Exception {
    // The JVM's compiler may resolve a few constants meanwhile.
    assertThat(count("interning", input)).as("bytes for 300,000 names").isLessThan(30_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"chars", "bytes"})
  void aLookAtHeldTextCopiesNothing(String input) throws Exception {
    assertThat(count("holding", input)).as("bytes for a 3 MB document").isLessThan(40 << 20);
  }
}
