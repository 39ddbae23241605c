package dev.munch.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void aCleanSpecGetsNoWordInEitherFormat() {
    Invocation silence = new Invocation(0, "", "");

    assertThat(Invocation.of("check", "grammars/calc.lex")).isEqualTo(silence);
    assertThat(Invocation.of("check", "--format", "json", "grammars/calc.lex")).isEqualTo(silence);
  }

  @Test
  void jsonHasAnObjectForEachDiagnostic() throws IOException {
    Path spec = Files.writeString(folder.resolve("a.lex"), "d = x\nd = y\n%%\na : {d} {nope}\n");

    Invocation run = Invocation.of("check", "--format", "json", spec);

    List<JsonObject> found =
        run.out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
    assertThat(found).hasSize(2);
    assertThat(found.get(0).getAsJsonArray("notes").get(0).getAsJsonObject().get("line").getAsInt())
        .isOne();
    assertThat(found.get(1).keySet())
        .containsExactly(
            "file",
            "line",
            "column",
            "endLine",
            "endColumn",
            "severity",
            "code",
            "message",
            "fix",
            "notes");
    assertThat(
            Stream.of("file", "line", "column", "endLine", "endColumn", "severity", "code")
                .map(key -> found.get(1).get(key).getAsString()))
        .containsExactly(spec.toString(), "4", "9", "4", "15", "error", "unknown-definition");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isOne();
  }

  @Test
  void aLegacyCodePageGetsItsPlaceAndTheFlag() throws IOException {
    Path spec = Files.writeString(folder.resolve("a.lex"), "%%\ne : \"\u00e9\"\n", ISO_8859_1);

    Invocation run = Invocation.of("check", spec);

    assertThat(run.err()).startsWith(spec + ":2:6: error: ").contains("--encoding");
    assertThat(run.status()).isOne();
  }

  @Test
  void theWorstStatusWins() throws IOException {
    Path faulty = Files.writeString(folder.resolve("a.lex"), "%%\na : (\n");

    Invocation run = Invocation.of("check", "missing.lex", faulty, "grammars/calc.lex");

    assertThat(run.err()).contains("cannot read missing.lex", faulty + ":2:");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void theWorkLimitCanBeSet() throws IOException {
    Path spec = Files.writeString(folder.resolve("a.lex"), "%%\na : [01]* 1 [01]{17}\n");

    Invocation run = Invocation.of("check", "--work-limit", "1", spec);

    assertThat(run.err()).startsWith(spec + ":2:5: error: ").contains("--work-limit");
    assertThat(run.status()).isOne();
  }
}
