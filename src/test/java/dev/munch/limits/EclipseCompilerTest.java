package dev.munch.limits;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The warning about many names starts exactly where Eclipse's compiler gives up. */
class EclipseCompilerTest {
  private static final int KINDS = 2739;
  private static final int MODES = 2740;

  @TempDir Path folder;

  @Test
  void theLargestEnumsWithoutAWarningCompile() throws IOException {
    Result result = generate(KINDS, MODES);

    assertThat(result.diagnostics()).isEmpty();
    assertThat(errors(result)).isEmpty();
  }

  @Test
  void oneMoreOfEachGetsAWarningAndDoesNotCompile() throws IOException {
    Result result = generate(KINDS + 1, MODES + 1);

    assertThat(result.diagnostics())
        .hasSize(2)
        .allMatch(d -> d.toString().contains("[many-names]"));
    assertThat(errors(result)).contains("enum Kind", "enum Mode", "65535 bytes");
  }

  private static Result generate(int kinds, int modes) {
    String rules =
        IntStream.range(1, kinds).mapToObj(i -> "k" + i + " : w" + i + "\n").collect(joining());
    String list = IntStream.range(0, modes).mapToObj(i -> "m" + i).collect(joining(","));
    String spec = "%allow unreachable-mode\n%%\n" + rules + "<" + list + "> k0 : x -> pop\n";
    return Munch.generate("many.lex", spec, Options.defaults());
  }

  private String errors(Result result) throws IOException {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    String file = result.files().get(0).writeTo(folder).toString();
    BatchCompiler.compile(
        new String[] {"-17", "-nowarn", "-proc:none", "-d", "none", file}, out, out, null);
    return said.toString();
  }
}
