package dev.munch.emit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Tells files apart as the system does. {@link Path#normalize} does not: if {@code lex} is a
 * symbolic link, {@code lex/../defs} is beside the link's target, not beside the link.
 */
public final class RealPath {
  private RealPath() {}

  /** Like {@link Path#toRealPath}, but the file, or a link's target, need not exist yet. */
  public static Path of(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      try {
        return absolute.toRealPath();
      } catch (NoSuchFileException missing) {
        return Files.isSymbolicLink(absolute)
            ? of(absolute.resolveSibling(Files.readSymbolicLink(absolute)))
            : ofFolder(absolute);
      }
    } catch (IOException unusable) {
      return absolute; // Whoever opens it gets the error.
    }
  }

  /** Follows the links to the file's folder, and keeps the file's own name. */
  public static Path ofFolder(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    return folder == null ? absolute : of(folder).resolve(absolute.getFileName()).normalize();
  }
}
