package dev.munch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.run.InMemoryCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Keeps generated-samples/ equal to what Munch makes of grammars/ and of a spec for each form. */
class GeneratedSamplesTest {
  private static final Path SAMPLES = Path.of("generated-samples");
  private static final Path FORMS = Path.of("src/test/resources/dev/munch/samples");
  private static final Map<String, String> FRESH = new TreeMap<>();

  @BeforeAll
  static void generate() throws IOException {
    List<Path> specs = new ArrayList<>(files(Path.of("grammars")));
    specs.addAll(files(FORMS));
    for (Path grammar : specs) {
      Result result = Munch.generate(grammar, Options.defaults());
      assertThat(result.diagnostics()).isEmpty();
      for (GeneratedFile file : result.files()) {
        FRESH.put(file.path(), file.text());
        if (Boolean.getBoolean("munch.update")) {
          file.writeTo(SAMPLES);
        }
      }
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void theSamplesAreFresh() throws IOException {
    assertThat(files(SAMPLES))
        .containsExactlyInAnyOrderElementsOf(
            FRESH.keySet().stream().map(SAMPLES::resolve).toList());
    for (Map.Entry<String, String> file : FRESH.entrySet()) {
      assertThat(Files.readString(SAMPLES.resolve(file.getKey())).equals(file.getValue()))
          .withFailMessage(
              "%s is stale; run: mvn test -Dtest=GeneratedSamplesTest -Dmunch.update=true",
              file.getKey())
          .isTrue();
    }
  }

  @Test
  void theyAreAsciiAndCompileWithoutWarnings() {
    assertThat(FRESH.values()).isNotEmpty().allMatch(text -> text.chars().allMatch(c -> c < 128));
    for (int release : List.of(8, Runtime.version().feature())) {
      InMemoryCompiler compiler =
          InMemoryCompiler.isolated(List.of())
              .withOptions("--release", "" + release, "-Xlint:all,-options");
      assertThat(compiler.compile(FRESH).messages()).isEmpty();
    }
  }
}
