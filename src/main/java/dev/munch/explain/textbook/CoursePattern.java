package dev.munch.explain.textbook;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.read.course.CourseToken;
import dev.munch.read.course.CourseToken.Kind;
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
    warnOfDoubts(translation.tokens(), report);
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

  /** The rules for {@code .} and {@code +} misread the usual patterns for numbers. */
  private static void warnOfDoubts(List<CourseToken> tokens, Consumer<Diagnostic> report) {
    boolean plusRepeats = tokens.stream().anyMatch(t -> t.is("+") && t.kind() == Kind.REPEAT);
    for (int i = 0; i + 1 < tokens.size(); i++) {
      CourseToken token = tokens.get(i);
      CourseToken next = tokens.get(i + 1);
      if (token.is("+") && token.kind() == Kind.CHOICE && plusRepeats) {
        report.accept(
            CourseLookalikes.suspicious(
                token.span(),
                "this `+` is a choice, though another `+` repeats",
                "write `^+` for a repeat, or `|` for a choice"));
      } else if (token.is(".") && token.kind() == Kind.SEQUENCE && next.is("digit")) {
        report.accept(
            CourseLookalikes.suspicious(
                token.span(),
                "this `.` joins, and is no decimal point",
                "write `\\.` for the point, or leave the `.` out"));
      } else if (token.kind() == Kind.NAME
          && (next.is("s") || next.is("_"))
          && token.span().end() == next.span().start()) {
        report.accept(
            CourseLookalikes.suspicious(
                next.span(),
                "this `" + next.value() + "` matches itself, and is no part of the name",
                "only `letter` and `digit` are names: write other definitions out"));
      }
    }
  }
}
