package dev.munch.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the fuzzer's seeds and past findings. A file named bad-* is refused, any other accepted. */
class FuzzInputsTest {
  @ParameterizedTest
  @EnumSource
  void eachGivesAResultOrAnError(Target target) throws IOException {
    Path folder =
        Path.of("src/test/resources/dev/munch/fuzz", target.name().toLowerCase(Locale.ROOT));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files)
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(
                          target.check(
                              new String(Files.readAllBytes(file), StandardCharsets.UTF_8)))
                      .isNotEqualTo(file.getFileName().toString().startsWith("bad-")));
    }
  }
}
