package dev.munch.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.spec.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
  @TempDir Path folder;

  @Test
  void stopsAfterAnyStage() {
    for (Stage last : Stage.values()) {
      Run run = Run.of("a.lex", "%%\nid : [a-z]+\nkey : \"if\"\n", Settings.DEFAULTS, last);

      assertThat(run.timings())
          .map(Run.Timing::stage)
          .isEqualTo(EnumSet.range(Stage.READ, last).stream().map(stage -> stage.label).toList());
      assertThat(run.diagnostics()).hasSize(last.compareTo(Stage.LINT) < 0 ? 0 : 1);
      assertThat(run.files()).hasSize(last == Stage.JAVA ? 1 : 0);
    }
  }

  @Test
  void unsavedTextStandsInForFilesOnDiskOrNot() throws IOException {
    Path saved = Files.writeString(folder.resolve("saved.inc"), "old : a");
    Map<Path, String> unsaved =
        Map.of(
            folder.resolve("a.lex"),
            "%%\n%include \"saved.inc\"\n%include \"./new.inc\"\n",
            saved,
            "edited : a",
            folder.resolve("new.inc"),
            "fresh : b");

    Run run = Run.of(folder.resolve("a.lex"), unsaved, Settings.DEFAULTS, Stage.READ);

    assertThat(run.spec().orElseThrow().rules()).map(Rule::name).containsExactly("edited", "fresh");
  }

  @Test
  void findsACycleAmongUnsavedJFlexFiles() throws IOException {
    Path spec = folder.resolve("a.flex");
    Map<Path, String> unsaved =
        Map.of(spec, "%%\n%include b.inc\n%%\na {}\n", folder.resolve("b.inc"), "%include b.inc\n");

    assertThat(Run.of(spec, unsaved, Settings.DEFAULTS, Stage.READ).diagnostics())
        .map(Diagnostic::code)
        .containsExactly("include-cycle");
  }

  @Test
  void theProgressCallbackCancelsWithinAStage() {
    Settings impatient =
        Settings.DEFAULTS.withProgress(
            doing -> {
              if (doing.startsWith("building the DFA")) {
                throw new CancellationException();
              }
            });

    assertThatThrownBy(() -> Run.of("a.lex", "%%\nx : [ab]* a [ab]{30}", impatient, Stage.JAVA))
        .isInstanceOf(CancellationException.class);
  }
}
