package dev.munch.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.driver.Fingerprint;
import dev.munch.pipeline.Settings;
import dev.munch.release.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/**
 * Opens a project that release 0.1.0 built from {@code kept.lex} and {@code gone.lex}. The second
 * spec has since been deleted, and of the output only its small {@code .tokens} file is saved.
 */
class ReleasedStatusFileTest {
  @TempDir Path project;
  private Ledger ledger;

  @BeforeEach
  void copyTheProject() throws IOException {
    Path saved = Release.FOLDER.resolve("project");
    try (Stream<Path> files = Files.walk(saved)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, project.resolve(saved.relativize(file)));
      }
    }
    ledger = Ledger.read(project.resolve("munch-status.properties"), project);
  }

  @Test
  void opensWhole() throws IOException {
    assertThat(ledger.entries())
        .extracting(entry -> project.relativize(entry.spec()))
        .containsExactly(Path.of("src/main/lex/gone.lex"), Path.of("src/main/lex/kept.lex"));
    Ledger.Entry kept = ledger.entries().get(1);
    assertThat(kept.job()).isEqualTo("generate@default");
    assertThat(kept.inputs()).containsKey(project.resolve("src/main/lex/digits.inc"));
    assertThat(Fingerprint.unchanged(kept.inputs())).isTrue();
    assertThat(kept.outputs()).containsOnlyKeys(project.resolve("generated/p/KeptScanner.java"));
  }

  @Test
  void theNextBuildRemovesWhatTheReleaseWrote() throws IOException {
    Path folder = project.resolve("generated");
    assertThat(folder.resolve("GoneScanner.tokens")).exists();
    Job job = new Job("generate@default", folder, Settings.DEFAULTS, "later");
    BuildReport report = new BuildReport(new SystemStreamLog(), new DefaultBuildContext(), project);
    new Regeneration(ledger, job, report).run(List.of(project.resolve("src/main/lex/kept.lex")));
    assertThat(folder.resolve("GoneScanner.tokens")).doesNotExist();
    assertThat(folder.resolve("p/KeptScanner.java")).exists();
  }
}
