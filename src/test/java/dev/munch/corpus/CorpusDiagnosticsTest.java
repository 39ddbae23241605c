package dev.munch.corpus;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.munch.GeneratedFile;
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

/** Checks what each case reports, and that no way of saving its spec changes the outcome. */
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
      Result again = Munch.generate(spec, Options.defaults());
      assertThat(printed(again, folder)).isEqualTo(printed);
      assertThat(java(again)).isEqualTo(java(result));
    }
    Files.writeString(spec, c.spec().replace("\n", " \t\n"));
    Result padded = Munch.generate(spec, Options.defaults());
    assertThat(codes(padded)).isEqualTo(codes(result));
    assertThat(java(padded)).isEqualTo(java(result));
  }

  private static List<String> codes(Result result) {
    return result.diagnostics().stream().map(Diagnostic::code).toList();
  }

  private static List<String> java(Result result) {
    return result.files().stream().map(GeneratedFile::text).toList();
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
