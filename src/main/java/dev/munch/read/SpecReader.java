package dev.munch.read;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.read.jflex.JFlexFlags;
import dev.munch.read.jflex.JFlexReader;
import dev.munch.read.lex.LexReader;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.Spec;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands a spec to the reader of its dialect.
 *
 * @param syntax which reader that is
 * @param jlex whether a JFlex spec is read as with JFlex's {@code --jlex}
 * @param legacyDot whether the dot in a JFlex spec matches everything but LF
 * @param compat the version that a JFlex spec was written for
 * @param intellij whether a JFlex spec gets the class for the IntelliJ platform
 * @param inputStreamCtor whether that class has a constructor for an {@code InputStream}; null
 *     leaves that to the version
 * @param listener is told what stands where
 */
public record SpecReader(
    Syntax syntax,
    boolean jlex,
    boolean legacyDot,
    JFlexVersion compat,
    boolean intellij,
    @Nullable Boolean inputStreamCtor,
    ReadListener listener) {
  /** Tells the dialect from the file, and has JFlex's switches off. */
  public static final SpecReader STANDARD =
      new SpecReader(
          Syntax.DETECT, false, false, JFlexVersion.DEFAULT, false, null, ReadListener.NONE);

  /** A dialect, by its name in the API, or the wish to have it found out. */
  public enum Syntax {
    DETECT,
    MUNCH,
    JFLEX
  }

  public SpecReader withSyntax(Syntax value) {
    return new SpecReader(value, jlex, legacyDot, compat, intellij, inputStreamCtor, listener);
  }

  public SpecReader withJlex(boolean value) {
    return new SpecReader(syntax, value, legacyDot, compat, intellij, inputStreamCtor, listener);
  }

  public SpecReader withLegacyDot(boolean value) {
    return new SpecReader(syntax, jlex, value, compat, intellij, inputStreamCtor, listener);
  }

  public SpecReader withCompat(JFlexVersion value) {
    return new SpecReader(syntax, jlex, legacyDot, value, intellij, inputStreamCtor, listener);
  }

  public SpecReader withIntellij(boolean value) {
    return new SpecReader(syntax, jlex, legacyDot, compat, value, inputStreamCtor, listener);
  }

  public SpecReader withInputStreamCtor(@Nullable Boolean value) {
    return new SpecReader(syntax, jlex, legacyDot, compat, intellij, value, listener);
  }

  public SpecReader withListener(ReadListener value) {
    return new SpecReader(syntax, jlex, legacyDot, compat, intellij, inputStreamCtor, value);
  }

  /** Reads a spec and reports all its faults. The result is empty if any of them is an error. */
  public Optional<Spec> read(Source source, SourceLoader loader, Consumer<Diagnostic> report) {
    if (syntax != Syntax.DETECT) {
      return syntax == Syntax.JFLEX
          ? new JFlexReader(
                  source,
                  loader,
                  listener,
                  new JFlexFlags(jlex, legacyDot, compat, intellij, inputStreamCtor))
              .read(report)
          : LexReader.read(source, loader, listener, report);
    }
    DialectGuess guess = new DialectGuess(source, this, loader);
    List<Diagnostic> found = new ArrayList<>();
    Optional<Spec> spec = withSyntax(guess.syntax()).readAll(source, loader, found);
    (spec.isPresent() ? found : guess.explained(found)).forEach(report);
    return spec;
  }

  /** Reads a spec into {@code found}, which also gets an error that stops the reading. */
  Optional<Spec> readAll(Source source, SourceLoader loader, List<Diagnostic> found) {
    try {
      return read(source, loader, found::add);
    } catch (DiagnosticException refusal) {
      found.add(refusal.diagnostic());
      return Optional.empty();
    }
  }

  /** Tells whether {@link #read} takes {@code source}, with its includes as saved, for JFlex's. */
  public boolean isJFlex(Source source) {
    return syntax == Syntax.DETECT
        ? new DialectGuess(source, this, new SourceLoader(StandardCharsets.UTF_8)).syntax()
            == Syntax.JFLEX
        : syntax == Syntax.JFLEX;
  }
}
