package dev.munch.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonStreamParser;
import dev.munch.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Replays {@code commands.txt}. A line after {@code $} has the exit status and the arguments, and
 * the lines below it are the standard output. {@code @} stands for the folder of the saved files.
 */
class ReleasedOutputTest {
  private static final String FOLDER = Release.FOLDER.toString().replace('\\', '/') + "/";

  @TestFactory
  Stream<DynamicTest> eachCommandPrintsWhatItDid() throws IOException {
    String transcript = Files.readString(Release.FOLDER.resolve("commands.txt"));
    return Stream.of(transcript.substring(2).split("(?m)^\\$ ", -1))
        .map(step -> step.split("\n", 2))
        .map(step -> dynamicTest(step[0], () -> replay(step[0], step[1])));
  }

  private static void replay(String line, String released) {
    List<String> words = List.of(line.replace("@", FOLDER).split(" ", -1));
    Invocation run = Invocation.of(words.subList(1, words.size()).toArray());
    assertThat(run.status()).as(run.err()).isEqualTo(Integer.parseInt(words.get(0)));
    String today = run.out().replace(FOLDER, "@");
    if (line.contains("--format json")) {
      assertThat(values(today)).zipSatisfy(values(released), ReleasedOutputTest::assertExtends);
    } else if (line.contains(" scan ") || line.contains("--format nfa")) {
      assertThat(today).isEqualTo(released);
    } else {
      assertThat(today.lines()).containsSubsequence(released.lines().toList());
    }
  }

  private static List<JsonElement> values(String json) {
    List<JsonElement> values = new ArrayList<>();
    new JsonStreamParser(json).forEachRemaining(values::add);
    return values;
  }

  /** An object may have gained keys, and a diagnostic may have better words. */
  private static void assertExtends(JsonElement today, JsonElement released) {
    if (released.isJsonArray()) {
      assertThat(today.getAsJsonArray())
          .zipSatisfy(released.getAsJsonArray(), ReleasedOutputTest::assertExtends);
    } else if (released.isJsonObject()) {
      for (String key : released.getAsJsonObject().keySet()) {
        assertThat(today.getAsJsonObject().keySet()).contains(key);
        if (!key.matches("message|fix")) {
          assertExtends(today.getAsJsonObject().get(key), released.getAsJsonObject().get(key));
        }
      }
    } else {
      assertThat(today).isEqualTo(released);
    }
  }

  @Test
  void aDiagnosticStartsWithItsPlaceAndEndsWithItsCode() {
    assertThat(Invocation.of("check", FOLDER + "faulty.lex").err())
        .containsPattern("^.*faulty.lex:3:18: error: .* \\[unknown-definition]\n");
  }
}
