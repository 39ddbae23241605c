package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.read.Cursor;
import dev.munch.read.DiagnosticLog;
import dev.munch.regex.Regex;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a pattern that stands alone, outside any spec. */
public final class InfixPattern {
  private InfixPattern() {}

  /**
   * Reads all of {@code source} as one pattern and reports its faults. The result is empty if any
   * of them is an error.
   *
   * <p>The syntax is that of a definition in a {@code .lex} file. Besides, a bare {@code ε} is the
   * empty string and a bare {@code ∅} matches nothing. The tree keeps the shape that was typed:
   * {@code a|b} stays a choice.
   */
  public static Optional<Regex> read(Source source, Consumer<Diagnostic> report) {
    DiagnosticLog faults = new DiagnosticLog();
    try {
      ParsedPattern pattern =
          PatternParser.read(new Cursor(source, faults), PatternParser.Place.LONE);
      Definitions none = new Definitions(faults);
      none.resolve(List.of(pattern), false, /* bytes= */ false);
      SuspiciousPatterns.checkLone(pattern, none, faults);
      Regex regex = none.regex(pattern.head());
      faults.all().forEach(report);
      return faults.hasErrors() ? Optional.empty() : Optional.of(regex);
    } catch (DiagnosticException tooMany) {
      faults.all().forEach(report);
      report.accept(tooMany.diagnostic());
      return Optional.empty();
    }
  }
}
