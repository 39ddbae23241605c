package dev.munch.emit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.run.InMemoryCompiler;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The loop is fastest if HotSpot inlines its front and calls the walk. Sizes decide that. */
class InliningTest {
  private static final int FREQ_INLINE_SIZE = 325;

  /** These have the largest front among specs without actions, and the smallest walk. */
  @ParameterizedTest
  @CsvSource({
    "grammars/json.lex, %input utf8",
    "grammars/json.lex, ''",
    "src/test/resources/dev/munch/bench/calc.flex, ''"
  })
  void theFrontIsSmallAndTheWalkIsLarge(Path spec, String directive, @TempDir Path folder)
      throws IOException {
    String text = directive + "\n" + Files.readString(spec);
    GeneratedFile file = Munch.generate(spec.toString(), text, Options.defaults()).files().get(0);
    byte[] bytes =
        InMemoryCompiler.isolated(List.of())
            .compile(Map.of(file.path(), file.text()))
            .classes()
            .get(file.path().replace(".java", "").replace('/', '.'));
    Path compiled = Files.write(folder.resolve("S.class"), bytes);
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", compiled.toString());
    out.flush();

    assertThat(size("match", listing.toString())).isLessThanOrEqualTo(FREQ_INLINE_SIZE);
    assertThat(size("walk", listing.toString())).isGreaterThan(FREQ_INLINE_SIZE);
  }

  private static int size(String method, String listing) {
    Matcher last =
        Pattern.compile("(?is)private int (?:zz)?" + method + "\\(.*?(\\d+): ireturn\\R\\R")
            .matcher(listing);
    assertThat(last.find()).isTrue();
    return Integer.parseInt(last.group(1)) + 1;
  }
}
