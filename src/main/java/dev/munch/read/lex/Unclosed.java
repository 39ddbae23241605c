package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The mechanical fixes for a quote, a bracket or a parenthesis that is never closed. */
final class Unclosed {
  /** What follows the pattern in its line: commands or a comment, set off by a blank. */
  private static final Pattern TAIL =
      Pattern.compile("(?<!\\h)(?:\\h++(?:->\\h*+[\\w{]|//\\h)|\\h*+\\z)");

  private Unclosed() {}

  /**
   * Reports the error, whose span starts with the opener, and returns the exception to throw. An
   * opener that ends its pattern is likely meant as text; any other is closed where the pattern
   * ends.
   */
  static Cursor.Abandoned fail(Cursor in, Diagnostic error, char closer) {
    String text = in.source().text();
    int open = error.span().start();
    int lineEnd = text.indexOf('\n', open);
    Matcher tail = TAIL.matcher(text).region(open + 1, lineEnd < 0 ? text.length() : lineEnd);
    if (!tail.find() || in.index() > tail.regionEnd() || text.charAt(tail.start() - 1) == '\\') {
      return in.fail(error);
    }
    Span end = in.source().span(tail.start(), tail.start());
    return in.fail(
        tail.start() == open + 1
            ? error.withReplacement(in.source().span(open, open + 1), "\\" + text.charAt(open))
            : error.withReplacement(end, String.valueOf(closer)));
  }
}
