package dev.munch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Builds the benchmark's scanners and runs them on small texts. Nothing here is timed. */
class BenchTest {
  private static final String JAVA = "/** Doc. */ class A { long b = 0x1FL >>> 'c'; } // \"End\n";
  private static final String JSON = "{\"a\\n\": [1.5e3, true, null]}\n";

  @TempDir private Path folder;

  private String text(Workload workload) throws IOException {
    Path archive = folder.resolve("texts.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("java.base/A.java"));
      zip.write(JAVA.repeat(100).getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("a-model.json"));
      zip.write(JSON.repeat(100).getBytes(UTF_8));
    }
    return new Corpus(archive, archive, 5000).text(workload);
  }

  @Test
  void everyScannerBuildsAndStartsAfresh() throws Exception {
    Arena arena = new Arena(folder, Workload.SHORT);
    assertThat(arena.prepare("a := 1.5\n(b)\n?", List.of(Contender.values()))).isEqualTo(7);
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVA", "JSON", "WORDS"})
  void thePeersHaveTheSameRules(Workload workload) throws Exception {
    List<Contender> makers = List.of(Contender.MUNCH_BYTES, Contender.JFLEX, Contender.ANTLR);
    assertThat(new Arena(folder, workload).prepare(text(workload), makers)).isGreaterThan(500);
  }

  @Test
  void theLargeDfaKnowsLibraryNames() throws Exception {
    Rules rules = new Rules(Workload.LARGE);
    assertThat(rules.lex(false)).containsPattern("(?s)\"ArrayList\".*\nidentifier :");
    assertThat(rules.flex(false)).containsPattern("(?s)\"ArrayList\".*\n\\(\\{Letter}");
    assertThat(rules.antlr()).containsPattern("(?s)'ArrayList'.*\nIDENTIFIER ");
  }

  @ParameterizedTest
  @EnumSource
  void theCScannersAgree(NativePeer peer) throws Exception {
    assumeTrue(peer.canRun(Workload.CALC), "needs gcc and the generator");
    Arena arena = new Arena(folder, Workload.CALC);
    long tokens = arena.prepare(text(Workload.CALC), List.of(Contender.MUNCH_BYTES));
    assertThat(peer.time(arena, tokens, 0)).isPositive();
  }

  @Test
  void theMeanIsGeometricAndOverTheMainWorkloads() {
    String table =
        Report.of(
            List.of(column(Workload.JAVA, 2), column(Workload.JSON, 8), column(Workload.WORDS, 1)));
    assertThat(table)
        .contains("|  java |  json | words |  mean |")
        .containsPattern("Reader: Munch / JFlex +\\|  2.00 \\|  8.00 \\|  1.00 \\|  4.00 \\|")
        .doesNotContain("re2c");
  }

  private static Report.Column column(Workload workload, double theirTime) {
    return new Report.Column(
        workload, 100, 10, Map.of(Contender.MUNCH, 1.0, Contender.JFLEX, theirTime), Map.of());
  }
}
