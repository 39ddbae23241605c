package dev.munch.spec;

import dev.munch.diagnostic.Span;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds its way through the user's Java without parsing it. Lines end in LF. As in Java, a Unicode
 * escape counts as the character that it stands for, even as a quote or a line end.
 */
public final class JavaText {
  private static final String TEXT_BLOCK = "\"\"\"";

  private JavaText() {}

  /**
   * Returns the index after the string, character, text block or comment that starts at {@code
   * index}, or else after the character there. An unclosed string or character ends with its line.
   */
  public static int skip(String text, int index) {
    char first = charAt(text, index);
    if (first == '"' || first == '\'') {
      return literalEnd(
          text, index, after(text, index, TEXT_BLOCK) >= 0 ? TEXT_BLOCK : String.valueOf(first));
    }
    int at = next(text, index);
    if (first == '/' && after(text, at, "/") >= 0) {
      while (at < text.length() && !isLineEnd(charAt(text, at))) {
        at = next(text, at);
      }
    } else if (first == '/' && after(text, at, "*") >= 0) {
      at = next(text, at);
      while (at < text.length() && after(text, at, "*/") < 0) {
        at = next(text, at);
      }
      return Math.max(at, after(text, at, "*/"));
    }
    return at;
  }

  private static int literalEnd(String text, int start, String quote) {
    boolean escaped = false;
    int at = after(text, start, quote);
    for (; at < text.length(); at = next(text, at)) {
      char c = charAt(text, at);
      if (!escaped && after(text, at, quote) >= 0) {
        return after(text, at, quote);
      } else if (!escaped && quote.length() == 1 && isLineEnd(c)) {
        break;
      }
      escaped = isBackslashPair(text, at) ? escaped : !escaped && c == '\\';
    }
    return at;
  }

  /** Tells whether a comment starts at {@code index}. */
  public static boolean isComment(String text, int index) {
    return after(text, index, "//") >= 0 || after(text, index, "/*") >= 0;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  /** The second backslash of a pair starts no Unicode escape, so the two are passed as one. */
  private static boolean isBackslashPair(String text, int index) {
    return text.startsWith("\\\\", index);
  }

  /** Returns the index after the character or the Unicode escape at {@code index}. */
  private static int next(String text, int index) {
    if (text.charAt(index) != '\\') {
      return index + 1;
    }
    int digits = index + 1;
    while (text.startsWith("u", digits)) {
      digits++;
    }
    int end = digits;
    while (end < Math.min(digits + 4, text.length()) && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    return digits > index + 1 && end == digits + 4
        ? end
        : index + (isBackslashPair(text, index) ? 2 : 1);
  }

  private static char charAt(String text, int index) {
    int end = next(text, index);
    return end - index > 2
        ? (char) HexFormat.fromHexDigits(text, end - 4, end)
        : text.charAt(index);
  }

  /** Returns the index after {@code wanted} if that stands at {@code index}, or else -1. */
  private static int after(String text, int index, String wanted) {
    int at = index;
    for (int i = 0; i < wanted.length(); i++) {
      if (at == text.length() || charAt(text, at) != wanted.charAt(i)) {
        return -1;
      }
      at = next(text, at);
    }
    return at;
  }

  /** Returns a token with its Unicode escapes translated. */
  public static String decoded(String token) {
    if (!token.contains("\\u")) {
      return token;
    }
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < token.length(); at = next(token, at)) {
      plain.append(isBackslashPair(token, at) ? "\\\\" : charAt(token, at));
    }
    return plain.toString();
  }

  /** Returns the index of the plain brace that closes the one at {@code open}, or -1. */
  public static int closingBrace(String text, int open) {
    int depth = 0;
    for (int at = open; at < text.length(); at = skip(text, at)) {
      char c = charAt(text, at);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth <= 0 && text.charAt(at) == '}') {
        return at;
      }
    }
    return -1;
  }

  /** Returns the first index of {@code wanted} outside literals and comments, or -1. */
  public static int indexOf(String text, String wanted, int from) {
    for (int at = from; at < text.length(); at = skip(text, at)) {
      if (text.startsWith(wanted, at)) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the words, literals and single signs of some Java, without blanks and comments. */
  public static List<Span> tokens(JavaCode code) {
    String text = code.text();
    int base = code.span().start();
    List<Span> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int start = at;
      int end = wordEnd(text, start);
      at = end > start ? end : skip(text, start);
      if (!isComment(text, start) && !Character.isWhitespace(charAt(text, start))) {
        tokens.add(code.span().source().span(base + start, base + at));
      }
    }
    return tokens;
  }

  private static int wordEnd(String text, int start) {
    int at = start;
    // Outside literals and comments, a surrogate can only be half of a letter.
    while (at < text.length()
        && (Character.isJavaIdentifierPart(charAt(text, at))
            || Character.isSurrogate(charAt(text, at)))) {
      at = next(text, at);
    }
    return at;
  }

  /** Returns the identifiers and keywords outside literals and comments. */
  public static Set<String> words(String text) {
    Set<String> words = new LinkedHashSet<>();
    int at = 0;
    while (at < text.length()) {
      int start = at;
      at = wordEnd(text, start);
      if (at > start) {
        words.add(decoded(text.substring(start, at)));
      } else {
        at = skip(text, at);
      }
    }
    return words;
  }
}
