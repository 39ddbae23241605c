package com.example.json;

import java.math.BigDecimal;

/** Turns a token's text into its value. The scanner has checked its form. */
final class Literals {
  /** Converting takes quadratic time. */
  private static final int LONGEST_NUMBER = 1000;

  private Literals() {}

  /** Returns null if the number has too many digits, or an exponent beyond an int. */
  static BigDecimal number(String text) {
    try {
      return text.length() > LONGEST_NUMBER ? null : new BigDecimal(text);
    } catch (NumberFormatException exponentTooLarge) {
      return null;
    }
  }

  static String string(CharSequence quoted) {
    StringBuilder value = new StringBuilder();
    for (int at = 1; at < quoted.length() - 1; at++) {
      char c = quoted.charAt(at);
      if (c != '\\') {
        value.append(c);
      } else if (quoted.charAt(++at) == 'u') {
        value.append((char) Integer.parseInt(quoted, at + 1, at + 5, 16));
        at += 4;
      } else {
        value.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(quoted.charAt(at))));
      }
    }
    return value.toString();
  }
}
