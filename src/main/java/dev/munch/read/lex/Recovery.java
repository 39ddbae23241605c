package dev.munch.read.lex;

import dev.munch.read.Cursor;
import dev.munch.spec.JavaText;

/**
 * Panic-mode recovery: skips the rest of an item that has an error, so that errors do not cascade.
 */
final class Recovery {
  private Recovery() {}

  /**
   * Moves to the end of the item's last line, past a Java action if one seems to open on the way.
   *
   * @param inPattern whether a parenthesis may be open, so that any line could be the item's
   */
  static void skipItem(Cursor in, boolean inPattern) {
    boolean lost = inPattern;
    while (true) {
      lost |= skipLine(in);
      int end = in.index();
      in.skipLines();
      boolean goesOn = in.atAnyOf("|):;") || in.at("->") || (lost && !in.atItem());
      if (in.peek() == Cursor.END || !goesOn) {
        in.moveTo(end);
        return;
      }
    }
  }

  /** Passes the line, with an action or comment that opens in it. Tells if an action never ends. */
  private static boolean skipLine(Cursor in) {
    String text = in.source().text();
    int end = in.lineEnd();
    int at = in.index();
    boolean unclosed = false;
    while (at < end) {
      boolean opensAction =
          text.charAt(at) == '{' && (at + 1 == end || Cursor.isBlank(text.charAt(at + 1)));
      int close = opensAction && !unclosed ? JavaText.closingBrace(text, at) : -1;
      unclosed |= opensAction && close < 0;
      if (close >= 0) {
        at = close + 1;
      } else if (text.startsWith("/*", at) && at > 0 && Cursor.isBlank(text.charAt(at - 1))) {
        in.moveTo(at);
        in.skipBlanks();
        if (in.atLineEnd()) {
          return unclosed;
        }
        at = in.index();
      } else {
        at = text.charAt(at) == '"' ? Math.min(JavaText.skip(text, at), end) : at + 1;
      }
    }
    in.moveTo(at);
    in.moveTo(in.lineEnd());
    return unclosed;
  }
}
