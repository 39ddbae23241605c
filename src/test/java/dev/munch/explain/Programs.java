package dev.munch.explain;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the programs that read Munch's output. */
final class Programs {
  private Programs() {}

  /** Returns the first of these on the PATH, or skips the test and says why. */
  static Path orSkip(String... names) {
    for (String name : names) {
      for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
        if (Files.isExecutable(Path.of(folder, name))) {
          return Path.of(folder, name);
        }
      }
    }
    String reason = "Skipped: " + names[0] + " is not on the PATH; .ci/run installs it.";
    System.err.println(reason);
    return abort(reason);
  }
}
