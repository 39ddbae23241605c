package dev.munch;

import dev.munch.diagnostic.Span;
import dev.munch.emit.AtomicFile;
import dev.munch.emit.EmittedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A file that Munch made, still in memory. */
public final class GeneratedFile {
  private final EmittedFile file;

  GeneratedFile(EmittedFile file) {
    this.file = file;
  }

  /** Returns where the file belongs in an output folder, such as {@code com/example/Calc.java}. */
  public String path() {
    return file.path();
  }

  /** Returns the file's text. */
  public String text() {
    return file.text();
  }

  /** Returns the place in the spec of a line (from 1) that holds the user's own Java. */
  public Optional<Span> origin(int line) {
    return Optional.ofNullable(file.origins().get(line));
  }

  /**
   * Writes the file under {@code folder}, and returns its path. An older file is replaced in one
   * step, or else stays whole.
   *
   * @throws IOException if it cannot be written
   */
  public Path writeTo(Path folder) throws IOException {
    return AtomicFile.write(folder.resolve(path()), text());
  }
}
