package dev.munch.spec;

import dev.munch.diagnostic.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds its way through the user's Java without parsing it. Lines end in LF. */
public final class JavaText {
  private static final String TEXT_BLOCK = "\"\"\"";

  private JavaText() {}

  /**
   * Returns the index after the string, character, text block or comment that starts at {@code
   * index}, or else {@code index + 1}. An unclosed string or character ends with its line.
   */
  public static int skip(String text, int index) {
    char first = text.charAt(index);
    if (first == '"' || first == '\'') {
      String quote = text.startsWith(TEXT_BLOCK, index) ? TEXT_BLOCK : String.valueOf(first);
      int at = index + quote.length();
      while (at < text.length() && (quote.length() > 1 || text.charAt(at) != '\n')) {
        if (text.startsWith(quote, at)) {
          return at + quote.length();
        }
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return Math.min(at, text.length());
    }
    if (first == '/' && text.startsWith("//", index)) {
      int end = text.indexOf('\n', index);
      return end < 0 ? text.length() : end;
    }
    if (first == '/' && text.startsWith("/*", index)) {
      int end = text.indexOf("*/", index + 2);
      return end < 0 ? text.length() : end + 2;
    }
    return index + 1;
  }

  /** Returns the index of the brace that closes the one at {@code open}, or -1. */
  public static int closingBrace(String text, int open) {
    int depth = 0;
    for (int at = open; at < text.length(); at = skip(text, at)) {
      if (text.charAt(at) == '{') {
        depth++;
      } else if (text.charAt(at) == '}' && --depth == 0) {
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
      boolean comment = text.charAt(start) == '/' && at > start + 1;
      if (!comment && !Character.isWhitespace(text.charAt(start))) {
        tokens.add(code.span().source().span(base + start, base + at));
      }
    }
    return tokens;
  }

  private static int wordEnd(String text, int start) {
    int at = start;
    while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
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
        words.add(text.substring(start, at));
      } else {
        at = skip(text, at);
      }
    }
    return words;
  }
}
