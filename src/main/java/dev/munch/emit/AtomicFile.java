package dev.munch.emit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that an older one is replaced in one step, or else stays whole. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes {@code text} in UTF-8, making folders as needed, and returns {@code target}. */
  public static Path write(Path target, String text) throws IOException {
    Path draft =
        target.resolveSibling(
            ".munch-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    Path parent = draft.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    try {
      Files.write(draft, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
      return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
