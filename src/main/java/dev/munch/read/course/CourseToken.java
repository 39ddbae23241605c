package dev.munch.read.course;

import dev.munch.diagnostic.Span;

/**
 * A token of a pattern in course notation.
 *
 * @param value the text of a {@link Kind#TEXT}; for any other kind, what a {@code .lex} pattern has
 *     in its place
 */
public record CourseToken(Kind kind, Span span, String value) {
  /** What a token is. */
  public enum Kind {
    /** Characters that stand for themselves. */
    TEXT,
    /** A word such as {@code digit}. */
    NAME,
    /** A class, a string or an escape, which courses write as lex does. */
    LEX_ATOM,
    EMPTY_STRING,
    EMPTY_LANGUAGE,
    OPEN,
    CLOSE,
    CHOICE,
    SEQUENCE,
    REPEAT,
    END_MARKER,
    /** A sign whose meaning cannot be told from the pattern. */
    UNKNOWN;

    boolean isAtom() {
      return compareTo(OPEN) < 0;
    }

    public boolean startsOperand() {
      return isAtom() || this == OPEN;
    }

    public boolean endsOperand() {
      return isAtom() || this == CLOSE || this == REPEAT;
    }
  }

  /** Tells whether the token is the one character {@code sign}, in any typeface. */
  public boolean is(String sign) {
    int first = span.source().text().codePointAt(span.start());
    return span.end() - span.start() == Character.charCount(first)
        && Character.toString(Typesetting.plain(first)).equals(sign);
  }
}
