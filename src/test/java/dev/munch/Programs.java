package dev.munch;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.opentest4j.TestAbortedException;

/** Finds the programs that some tests need. */
public final class Programs {
  private Programs() {}

  /** Returns the first of these on the PATH, or skips the test and says why. */
  public static Path orSkip(String... names) {
    for (String name : names) {
      for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
        if (Files.isExecutable(Path.of(folder, name))) {
          return Path.of(folder, name);
        }
      }
    }
    throw skipped(names[0] + " is not on the PATH");
  }

  /** Says what a test lacks, and returns the exception that skips it. */
  public static TestAbortedException skipped(String lack) {
    String reason = "Skipped: " + lack + "; .ci/run installs it.";
    System.err.println(reason);
    return new TestAbortedException(reason);
  }
}
