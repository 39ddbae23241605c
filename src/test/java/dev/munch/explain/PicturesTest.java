package dev.munch.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Programs;
import dev.munch.Subprocess;
import dev.munch.cli.Invocation;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PicturesTest {
  /** The action is the label of its accepting state. */
  private static final String AWKWARD =
      "%%\n%state S\n%%\n\\\" \\\\ [<&>] { f(\"</a>&lt;\\n\"); }\n<S> ^ x $ { }\n";

  @TempDir Path folder;

  /** Returns the texts in an SVG file. Its document type is cut off, so nothing is fetched. */
  private static List<String> texts(String svg) throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg.substring(svg.indexOf("<svg")))))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  @Test
  void graphvizDrawsEveryGraphWithItsTextAsText() throws Exception {
    Path dot = Programs.orSkip("dot");
    Path awkward = Files.writeString(folder.resolve("s.flex"), AWKWARD);
    for (String stage : List.of("tree", "followpos", "nfa", "dfa", "min")) {
      for (Path spec : List.of(Path.of("grammars/calc.lex"), awkward)) {
        String graph = Invocation.of("explain", spec, "--stage", stage, "--format", "dot").out();

        Subprocess run = Subprocess.run(Subprocess.command(dot, "-Tsvg"), graph);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("Error", "Warning");
        assertThat(String.join("\n", texts(run.out())))
            .contains(spec.equals(awkward) ? "{f(\"</a>&lt;\\n\");}" : "NUMBER")
            .contains(spec.equals(awkward) ? "[&<>]" : "[0-9]");
      }
    }
  }

  @Test
  void ourOwnPictureKeepsTextAsText() throws Exception {
    Path awkward = Files.writeString(folder.resolve("s.flex"), AWKWARD);

    assertThat(texts(Invocation.of("explain", awkward, "--format", "svg").out()))
        .contains("{f(\"</a>&lt;\\n\");}", "[&<>]", "\"\\\"\"", "\"\\\\\"", "^S");
  }

  @Test
  void anyPatternCanBeDrawn() throws Exception {
    Random random = new Random(Long.getLong("munch.seed", 1));
    for (int trial = 0; trial < 25; trial++) {
      String pattern = trial == 0 ? "∅" : RandomPattern.of(random, 3).infix();
      for (String stage : List.of("tree", "nfa", "dfa")) {
        Invocation run =
            Invocation.of("explain", "--regex", pattern, "--stage", stage, "--format=svg");

        assertThat(texts(run.out())).as(pattern).contains(stage.equals("tree") ? "#" : "start");
      }
    }
  }

  @Test
  void theReadmesPictureIsFresh() throws Exception {
    String fresh = Invocation.of("explain", "grammars/calc.lex", "--format", "svg").out();

    assertThat(Files.readString(Path.of("docs/calc-dfa.svg")).equals(fresh))
        .withFailMessage(
            "stale; run: bin/munch explain grammars/calc.lex --format svg > docs/calc-dfa.svg")
        .isTrue();
  }
}
