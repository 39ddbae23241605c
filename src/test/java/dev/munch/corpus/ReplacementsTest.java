package dev.munch.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Diagnostic.Replacement;
import dev.munch.pipeline.Run;
import dev.munch.pipeline.Settings;
import dev.munch.pipeline.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Follows the mechanical fixes, as an editor would. */
class ReplacementsTest {
  private static final int MOST_STEPS = 100;

  @TestFactory
  Stream<DynamicTest> leadToTheSpecThatWasMeant(@TempDir Path root) throws IOException {
    return Case.all().stream()
        .filter(c -> !c.parts("mended").isEmpty())
        .map(c -> dynamicTest(c.title(), () -> mend(c, Files.createTempDirectory(root, "case"))));
  }

  private static void mend(Case c, Path folder) throws IOException {
    Path file = c.writeTo(folder, "");
    for (Case.Part part : c.parts("mended")) {
      int choice = part.argument().isEmpty() ? 0 : Integer.parseInt(part.argument()) - 1;
      String text = c.spec();
      List<Diagnostic> left = check(file, Map.of());
      assertThat(left).isNotEmpty();
      for (int step = 0; !left.isEmpty() && step < MOST_STEPS; step++) {
        List<Replacement> ways =
            left.stream()
                .map(Diagnostic::replacements)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(List.of());
        assertThat(ways).as("%s", left.get(0)).isNotEmpty();
        text = ways.get(step == 0 ? choice : 0).applied();
        left = check(file, Map.of(file, text));
      }
      assertThat(left).isEmpty();
      assertThat(text.strip().replaceAll("\\h+\n", "\n"))
          .isEqualTo(part.body().strip().replaceAll("\\h+\n", "\n"));
    }
  }

  @TestFactory
  Stream<DynamicTest> eachRemovesItsDiagnostic(@TempDir Path root) throws IOException {
    return Case.all().stream()
        .filter(c -> !c.parts("error", "warning", "report", "mended").isEmpty())
        .map(c -> dynamicTest(c.title(), () -> tryAll(c, Files.createTempDirectory(root, "case"))));
  }

  private static void tryAll(Case c, Path folder) throws IOException {
    Path file = c.writeTo(folder, "");
    List<Diagnostic> before = check(file, Map.of());
    for (Diagnostic fault : before) {
      for (Replacement way : fault.replacements()) {
        Path edited = way.span().source().path().orElseThrow();
        assertThat(count(check(file, Map.of(edited, way.applied())), fault))
            .as("%s%s", fault, way.applied())
            .isLessThan(count(before, fault));
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> adviceLeadsToACleanSpec(@TempDir Path root) throws IOException {
    return Case.all().stream()
        .filter(c -> !c.parts("followed").isEmpty())
        .map(
            c ->
                dynamicTest(
                    c.title(),
                    () ->
                        assertThat(
                                check(
                                    c.mended().writeTo(Files.createTempDirectory(root, "case"), ""),
                                    Map.of()))
                            .isEmpty()));
  }

  private static long count(List<Diagnostic> all, Diagnostic like) {
    return all.stream().filter(each -> each.message().equals(like.message())).count();
  }

  private static List<Diagnostic> check(Path file, Map<Path, String> edited) throws IOException {
    return Run.of(file, edited, Settings.DEFAULTS, Stage.LINT).diagnostics();
  }
}
