package dev.munch.read;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gathers the diagnostics of one stage. Each diagnostic counts once, though a parser that looks
 * ahead may meet its cause twice. Their number is limited, as each may cost a search of the whole
 * spec.
 */
public final class DiagnosticLog implements Consumer<Diagnostic> {
  /** The most errors, and the most warnings, that one spec gets. */
  public static final int LIMIT = 1000;

  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private int errors;

  /**
   * Takes a diagnostic.
   *
   * @throws DiagnosticException if it is one error too many
   */
  @Override
  public void accept(Diagnostic diagnostic) {
    if (!diagnostic.isError()) {
      if (found.size() - errors < LIMIT) {
        found.add(diagnostic);
      }
    } else if (errors == LIMIT) {
      throw new DiagnosticException(
          Diagnostic.error(
              "too-many-errors",
              diagnostic.span(),
              "reading stops here, after " + LIMIT + " errors",
              "check that this file is a spec, and in the right dialect"));
    } else if (found.add(diagnostic)) {
      errors++;
    }
  }

  /** Reports an error. Each of the {@code replacements} for {@code span} would mend it. */
  public void error(String code, Span span, String message, String fix, String... replacements) {
    accept(replacing(Diagnostic.error(code, span, message, fix), replacements));
  }

  public void warning(String code, Span span, String message, String fix, String... replacements) {
    accept(replacing(Diagnostic.warning(code, span, message, fix), replacements));
  }

  static Diagnostic replacing(Diagnostic diagnostic, String... replacements) {
    Diagnostic result = diagnostic;
    for (String text : replacements) {
      result = result.withReplacement(diagnostic.span(), text);
    }
    return result;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  public List<Diagnostic> all() {
    return List.copyOf(found);
  }
}
