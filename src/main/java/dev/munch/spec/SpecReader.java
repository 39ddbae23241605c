package dev.munch.spec;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Hands a spec to the reader of its dialect.
 *
 * @param syntax which reader that is
 * @param jlex whether a JFlex spec is read as with JFlex's {@code --jlex}
 * @param legacyDot whether the dot in a JFlex spec matches everything but LF
 */
public record SpecReader(Syntax syntax, boolean jlex, boolean legacyDot) {
  /** Tells the dialect from the file, and has JFlex's switches off. */
  public static final SpecReader STANDARD = new SpecReader(Syntax.DETECT, false, false);

  /** A dialect, or the wish to have it found out. */
  public enum Syntax {
    DETECT,
    LEX,
    JFLEX
  }

  /** Reads a spec and reports all its faults. The result is empty if any of them is an error. */
  public Optional<Spec> read(Source source, SourceLoader loader, Consumer<Diagnostic> report) {
    throw new UnsupportedOperationException("no reader yet");
  }
}
