package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A piece of another notation, found by a regular expression, and what to write for it. In the
 * message, the fix and the replacements, {@code $1} stands for a group and {@code $0} for all.
 */
final class Idiom {
  /** A string in double quotes. */
  static final String STRING = "\"(?:[^\"\\\\\\n]|\\\\.)*+\"";

  /** Holds where a pattern ends. */
  static final String END = "(?=\\h*+(?:\\n|\\z|->|//|/\\*))";

  /** How far an idiom reaches. It bounds the cost on a long line, and the matcher's recursion. */
  private static final int REACH = 300;

  private static final Pattern GROUP = Pattern.compile("\\$(\\d)");

  private final Pattern shape;
  private final String message;
  private final String fix;
  private final List<String> replacements;

  Idiom(String shape, String message, String fix, String... replacements) {
    this.shape = Pattern.compile(shape);
    this.message = message;
    this.fix = fix;
    this.replacements = List.of(replacements);
  }

  /** Returns the match of {@code shape} that starts at {@code index}, or null. */
  static @Nullable MatchResult at(Pattern shape, Source source, int index) {
    String text = source.text();
    Matcher match = shape.matcher(text).region(index, Math.min(index + REACH, text.length()));
    return match.useTransparentBounds(true).useAnchoringBounds(false).lookingAt() ? match : null;
  }

  /** Returns the warning for the first of the idioms that starts at {@code index}. */
  static Optional<Diagnostic> find(List<Idiom> idioms, Source source, int index) {
    return find(idioms, source, index, "suspicious-pattern");
  }

  /** Throws the error for the first of the idioms that starts at {@code index}, if one does. */
  static void refuse(List<Idiom> idioms, Cursor in, int index, String code) {
    Optional<Diagnostic> found = find(idioms, in.source(), index, code);
    if (found.isPresent()) {
      in.moveTo(Math.max(in.index(), found.get().span().end()));
      throw in.fail(found.get().asError());
    }
  }

  /** Returns a warning with this code for the first of the idioms that starts at {@code index}. */
  static Optional<Diagnostic> find(List<Idiom> idioms, Source source, int index, String code) {
    for (Idiom idiom : idioms) {
      MatchResult match = at(idiom.shape, source, index);
      if (match != null) {
        Span span = source.span(index, match.end());
        Diagnostic found =
            Diagnostic.warning(code, span, fill(idiom.message, match), fill(idiom.fix, match));
        for (String replacement : idiom.replacements) {
          found = found.withReplacement(span, fill(replacement, match));
        }
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  private static String fill(String template, MatchResult match) {
    return GROUP
        .matcher(template)
        .replaceAll(use -> Matcher.quoteReplacement(match.group(Integer.parseInt(use.group(1)))));
  }
}
