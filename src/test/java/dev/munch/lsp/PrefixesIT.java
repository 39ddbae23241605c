package dev.munch.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Types each shipped grammar into the server, and asks for everything at the caret. By default it
 * stops at every 97th char; {@code -Dmunch.step=1} tries every prefix, which takes minutes.
 */
class PrefixesIT {
  private static final int STEP = Integer.getInteger("munch.step", 97);
  private static final List<String> METHODS =
      List.of("hover", "completion", "documentSymbol", "definition", "references", "codeAction");

  @Test
  void eachPrefixGetsItsAnswers(@TempDir Path folder) throws Exception {
    List<Path> specs = new ArrayList<>(Samples.in("grammars"));
    specs.add(TextMateTest.FORMS.resolve("forms.flex"));
    try (LspClient client = new LspClient(LspClient.command())) {
      client.initialize(folder);
      for (Path spec : specs) {
        type(client, folder.resolve(spec.getFileName()), Files.readString(spec));
      }
      assertThat(client.errors()).isEmpty();
    }
  }

  private static void type(LspClient client, Path file, String text) {
    Buffer buffer = new Buffer(client, file, "");
    List<String> codes = buffer.codes();
    for (int typed = 0; typed < text.length(); ) {
      int next = Math.min(typed + STEP, text.length());
      next += Character.isHighSurrogate(text.charAt(next - 1)) ? 1 : 0;
      buffer.append(text.substring(typed, next));
      typed = next;
      Map<String, Object> caret = buffer.at(typed);
      List<Integer> ids =
          METHODS.stream().map(method -> client.ask("textDocument/" + method, caret)).toList();
      ids.forEach(client::result);
      codes = buffer.codes();
      assertThat(client.takeUnclaimed())
          .as("%s up to %d", file, typed)
          .noneMatch(message -> message.toString().contains("showMessage"));
    }
    assertThat(codes).as("all of %s", file).isEmpty();
  }
}
