package dev.munch.corpus;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.diagnostic.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Checks what each case of the corpus reports, however its spec is saved. */
class CorpusDiagnosticsTest {
  @TestFactory
  Stream<DynamicTest> reports(@TempDir Path root) throws IOException {
    return Case.all().stream()
        .filter(c -> !c.parts("error", "warning", "report", "clean").isEmpty())
        .map(c -> dynamicTest(c.title(), () -> check(c, Files.createTempDirectory(root, "case"))));
  }

  private static void check(Case c, Path folder) throws IOException {
    Path spec = c.writeTo(folder, "");
    Result result = Munch.generate(spec, Options.defaults());
    String printed = printed(result, folder);
    for (Case.Part part : c.parts("clean", "report")) {
      assertThat(printed.strip()).isEqualTo(part.body().strip());
    }
    for (Case.Part part : c.parts("error", "warning")) {
      String[] words = part.argument().split(" ", 2);
      assertThat(printed)
          .containsPattern("(?m)^case\\.lex:" + words[0] + ":\\d+: " + part.verb() + ": ")
          .contains(words.length > 1 ? words[1] : "");
      assertThat(result.succeeded()).isEqualTo(part.verb().equals("warning"));
    }
    for (byte[] saved : waysToSave(c.spec())) {
      Files.write(spec, saved);
      assertThat(printed(Munch.generate(spec, Options.defaults()), folder)).isEqualTo(printed);
    }
  }

  private static List<byte[]> waysToSave(String spec) {
    return List.of(
        ("\uFEFF" + spec.replace("\n", "\r\n")).getBytes(UTF_8),
        ("\uFEFF" + spec.replace("\n", "\r")).getBytes(UTF_16LE),
        ("\uFEFF" + spec.stripTrailing()).getBytes(UTF_16BE));
  }

  private static String printed(Result result, Path folder) {
    String text = result.diagnostics().stream().map(Diagnostic::toString).collect(joining());
    return text.replace(folder + File.separator, "");
  }
}
