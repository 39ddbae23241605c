package dev.munch.run;

import dev.munch.GeneratedFile;
import dev.munch.diagnostic.Span;
import dev.munch.emit.EmittedFile;
import java.util.Optional;
import java.util.function.IntFunction;

/** The Java that {@code scan} compiles: what {@code generate} writes, or that with a trace. */
public record ScannerSource(String path, String text, IntFunction<Optional<Span>> origins) {
  public static ScannerSource of(GeneratedFile file) {
    return new ScannerSource(file.path(), file.text(), file::origin);
  }

  public static ScannerSource of(EmittedFile file) {
    return new ScannerSource(
        file.path(), file.text(), line -> Optional.ofNullable(file.origins().get(line)));
  }

  /** Returns the place in the spec of a line that holds the user's own Java. */
  Optional<Span> origin(int line) {
    return origins.apply(line);
  }
}
