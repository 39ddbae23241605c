package dev.munch.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files saved as Latin-1 and read as UTF-8. */
class UndecodableBytesTest {
  private static final String ALL_COMMENTS =
      """
      /* © */ // é
      %% é
      %{
        // é
      %}
      Letter = [a-z] /* é */
      %%
      // é
      {Letter} /* é */ { /* é */ }
      """;

  @TempDir Path folder;

  @Test
  void inTheCommentsOfAJFlexSpecTheyGetOneWarning() throws IOException {
    for (String name : List.of("a.flex", "a.lex")) {
      Result result = generate(name, ALL_COMMENTS.replace("\n", "\r\n"));

      assertThat(result.files()).hasSize(1);
      assertThat(said(result)).containsExactly("WARNING encoding 1:4");
    }
  }

  @Test
  void alsoInAnIncludedFile() throws IOException {
    Files.writeString(folder.resolve("b.inc"), "\n// é\na { }\n", ISO_8859_1);

    assertThat(said(generate("a.flex", "%%\n%%\n%include b.inc\n")))
        .containsExactly("WARNING encoding 2:4");
  }

  @Test
  void anywhereElseTheyAreTheOneError() throws IOException {
    for (String rule : List.of("    é { }", "  \"/é\" { }", "\"//\"é { }", "a {\"é\";}", "(( [é")) {
      Result result = generate("a.flex", ALL_COMMENTS + rule);

      assertThat(said(result)).as(rule).containsExactly("ERROR encoding 10:5");
      assertThat(result.source()).isEmpty();
    }
    assertThat(said(generate("a.lex", "// é\n%%\na : a\n"))).containsExactly("ERROR encoding 1:4");
  }

  @Test
  void theInputHasACharsetOfItsOwn() throws IOException {
    Path spec = Files.writeString(folder.resolve("a.lex"), "%%\nacute : é\n");
    byte[] input = "é".getBytes(ISO_8859_1);

    assertThat(Invocation.withInput(input, "scan", spec, "--input-encoding", "latin1").out())
        .isEqualTo("1:1\tACUTE\t\"é\"\n");
    assertThat(Invocation.withInput(input, "match", spec).err()).contains("--input-encoding");
    assertThat(Invocation.withInput(input, "match", spec, "--input-encoding", "latin1").out())
        .startsWith("yes");
  }

  private Result generate(String name, String text) throws IOException {
    return Munch.generate(
        Files.writeString(folder.resolve(name), text, ISO_8859_1), Options.defaults());
  }

  private static List<String> said(Result result) {
    return result.diagnostics().stream()
        .map(d -> d.severity() + " " + d.code() + " " + d.span().line() + ":" + d.span().column())
        .toList();
  }
}
