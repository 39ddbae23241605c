package dev.munch.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import dev.munch.table.ActionTags;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassFileLimitsTest {
  /** HotSpot leaves a longer method to the interpreter. */
  private static final int JIT_LIMIT = 8000;

  private static Result generate(int actions) {
    return Munch.generate(
        "a.lex", "%{ long sum; %}\n%%\n" + HeavySpec.actions(actions), Options.defaults());
  }

  @Test
  void theMostActionsCompileToMethodsThatTheJitTakes(@TempDir Path folder) throws IOException {
    GeneratedFile file = generate(ActionTags.MAX_ACTIONS).files().get(0);
    Compilation compilation =
        InMemoryCompiler.isolated(List.of()).compile(Map.of(file.path(), file.text()));
    assertThat(compilation.messages()).isEmpty();

    Path classFile =
        Files.write(folder.resolve("AScanner.class"), compilation.classes().get("AScanner"));
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", classFile.toString());
    int lastInstruction =
        Pattern.compile("(?m)^ +(\\d+): [a-z]")
            .matcher(listing.toString())
            .results()
            .mapToInt(offset -> Integer.parseInt(offset.group(1)))
            .max()
            .orElseThrow();
    assertThat(lastInstruction).isLessThan(JIT_LIMIT - 10);
  }

  @Test
  void oneActionMoreIsRefused() {
    assertThat(generate(ActionTags.MAX_ACTIONS + 1).diagnostics())
        .singleElement()
        .asString()
        .startsWith(
            "a.lex:10003:6: error: a Java class has no room for more than 10,000 actions [too-many-actions]")
        .contains(
            "fix: join rules that do the same with |, or look the text up in a map inside one action");
  }
}
