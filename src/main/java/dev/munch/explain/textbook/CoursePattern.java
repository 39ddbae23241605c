package dev.munch.explain.textbook;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.read.course.Translation;
import dev.munch.read.lex.InfixPattern;
import dev.munch.regex.Regex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A pattern that was typed in course notation. It means what its translation means, so what the
 * user is told about the reading cannot differ from the reading.
 *
 * @param infix the translation, as {@link InfixPattern} reads it
 * @param endMarker whether the end marker was typed
 */
public record CoursePattern(Regex regex, String infix, boolean endMarker) {
  /** Reads all of {@code source} and reports its faults. The result is empty after an error. */
  public static Optional<CoursePattern> read(Source source, Consumer<Diagnostic> report) {
    Translation translation;
    try {
      translation = Translation.of(source.span(0, source.text().length()), Map.of());
    } catch (DiagnosticException fault) {
      report.accept(fault.diagnostic());
      return Optional.empty();
    }
    CourseDoubts.check(translation.tokens(), report);
    return InfixPattern.read(
            Source.of(source.name(), translation.text()),
            fault ->
                report.accept(
                    new Diagnostic(
                        fault.severity(),
                        fault.code(),
                        translation.origin(fault.span().start()),
                        fault.message(),
                        fault.fix(),
                        List.of())))
        .map(regex -> new CoursePattern(regex, translation.text(), translation.hasEndMarker()));
  }
}
