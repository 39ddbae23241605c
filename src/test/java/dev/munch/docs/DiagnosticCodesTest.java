package dev.munch.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the codes in the source, in the docs and in the tests together. */
class DiagnosticCodesTest {
  /** A call that makes a diagnostic has the code as its first argument. */
  private static final String MADE = "\\b(?:error|warning|fail)\\(\\s*\"([a-z][a-z0-9-]*)\",";

  @Test
  void theDocsListExactlyTheCodesInTheSource() throws IOException {
    String firstCells =
        Files.readString(Path.of("docs/diagnostics.md")).replaceAll("(?m)^(\\|[^|]*\\|)?.*", "$1");

    assertThat(find("`([a-z0-9-]+)`", firstCells)).containsExactlyInAnyOrderElementsOf(codes());
  }

  @Test
  void aTestShowsTheTextOfEachCode() throws IOException {
    Set<String> untested = codes();
    untested.removeAll(find(" ?\\[([a-z0-9-]+)]", textUnder("src/test")));

    assertThat(untested).isEmpty();
  }

  private static Set<String> codes() throws IOException {
    return find(MADE, textUnder("src/main/java"));
  }

  private static Set<String> find(String regex, String text) {
    Set<String> found = new TreeSet<>();
    Pattern.compile(regex).matcher(text).results().forEach(match -> found.add(match.group(1)));
    return found;
  }

  private static String textUnder(String folder) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      for (Path file : files.filter(f -> f.toString().matches(".*\\.(java|cases)")).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }
}
