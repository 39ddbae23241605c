package dev.munch.scanner;

import dev.munch.unicode.JsonString;

/** All that a scanner tells of a token. */
record Token(String kind, String text, long start, long end, int line, int column) {
  /** Stands for a LimitException. */
  static Token limit(long start, int line, int column) {
    return new Token("LIMIT", "", start, start, line, column);
  }

  boolean isLast() {
    return kind.equals("EOF") || kind.equals("LIMIT");
  }

  /** Returns the kind and the text. */
  String brief() {
    return kind + " " + text;
  }

  @Override
  public String toString() {
    return line
        + ":"
        + column
        + " "
        + kind
        + " "
        + JsonString.quote(text)
        + " "
        + start
        + "-"
        + end;
  }
}
