package dev.munch.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files that were saved from the release. */
public final class Release {
  public static final Path FOLDER = Path.of("src/test/resources/dev/munch/release");

  private Release() {}

  static List<String> lines(String listing) throws IOException {
    List<String> lines = Files.readAllLines(FOLDER.resolve(listing));
    assertThat(lines).isNotEmpty();
    return lines;
  }

  /** Fails with just the lines of the saved listing that {@code today} lacks. */
  static void assertStillHas(String listing, List<String> today) throws IOException {
    assertThat(lines(listing).stream().filter(line -> !today.contains(line)))
        .as("what is gone from %s", listing)
        .isEmpty();
  }
}
