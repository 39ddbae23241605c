package dev.munch.read.jflex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;

/** The small pieces of a JFlex spec: blanks, comments, which nest, names and lines of Java. */
final class Lexemes {
  private Lexemes() {}

  static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\b';
  }

  static boolean isLineEnd(int c) {
    return (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  static boolean atLineEnd(Cursor in) {
    return in.peek() == Cursor.END || isLineEnd(in.peek());
  }

  static void skipBlanks(Cursor in) {
    while (isBlank(in.peek())) {
      in.next();
    }
  }

  static void skipWhiteSpace(Cursor in) {
    while (isBlank(in.peek()) || isLineEnd(in.peek())) {
      in.next();
    }
  }

  /** Passes what stands before the next blank, line end or one of {@code stops}. */
  static Span word(Cursor in, String stops) {
    int start = in.index();
    while (!atLineEnd(in)
        && !Character.isISOControl(in.peek())
        && in.peek() != ' '
        && !in.atAnyOf(stops)) {
      in.next();
    }
    return in.from(start);
  }

  /** Passes blanks and comments, up to a line end that is not in a comment. */
  static void skipInLine(Cursor in) {
    for (skipBlanks(in); in.peek() == '/'; skipBlanks(in)) {
      int start = in.index();
      if (in.at("//")) {
        in.moveTo(in.lineEnd());
      } else if (in.at("/*")) {
        skipComment(in);
      } else {
        return;
      }
      in.comments().set(start, in.index());
    }
  }

  /** Passes blanks, comments and line ends. */
  static void skipLines(Cursor in) {
    for (skipInLine(in); isLineEnd(in.peek()); skipInLine(in)) {
      in.next();
    }
  }

  private static void skipComment(Cursor in) {
    Span opening = in.ahead(2);
    int depth = 0;
    do {
      if (in.take("/*")) {
        depth++;
      } else if (in.take("*/")) {
        depth--;
      } else if (in.peek() == Cursor.END) {
        in.error(
            "unclosed-comment",
            opening,
            "this comment is never closed",
            "comments nest in a JFlex spec: give each `/*` its own `*/`");
        return;
      } else {
        in.next();
      }
    } while (depth > 0);
  }

  /** Passes the rest of a line that JFlex takes no notice of. */
  static void dropLine(Cursor in) {
    in.comments().set(in.index(), in.lineEnd());
    in.moveTo(in.lineEnd());
  }

  /** Returns the Java from {@code start} to {@code end}, and notes the comments that matter. */
  static JavaCode java(Cursor in, int start, int end) {
    JavaCode code = new JavaCode(in.source().span(start, end));
    String text = code.text();
    for (int at = 0, last = text.lastIndexOf('\uFFFD'); at < last; at = JavaText.skip(text, at)) {
      if (JavaText.isComment(text, at)) {
        in.comments().set(start + at, start + JavaText.skip(text, at));
      }
    }
    return code;
  }

  static boolean atName(Cursor in) {
    return in.peek() != Cursor.END && Character.isJavaIdentifierStart(in.peek());
  }

  /** Passes the Java identifier here. The span is empty if there is none. */
  static Span name(Cursor in) {
    int start = in.index();
    if (atName(in)) {
      while (Character.isJavaIdentifierPart(in.peek())
          && !Character.isIdentifierIgnorable(in.peek())) {
        in.next();
      }
    }
    return in.from(start);
  }

  /** Passes the line up to its end or a comment, and returns that text without blanks around it. */
  static Span restOfLine(Cursor in) {
    skipBlanks(in);
    int start = in.index();
    int end = start;
    while (!atLineEnd(in) && !in.at("//") && !in.at("/*")) {
      if (Character.isISOControl(in.peek()) && !isBlank(in.peek())) {
        throw in.fail("syntax", in.here(), "this is a control character", "remove it");
      }
      if (!isBlank(in.next())) {
        end = in.index();
      }
    }
    return in.source().span(start, end);
  }

  /** Returns Java on one line, with a space for each comment and each run of white space. */
  static String squeezed(String java) {
    StringBuilder result = new StringBuilder();
    boolean gap = false;
    int at = 0;
    while (at < java.length()) {
      int next = JavaText.skip(java, at);
      char first = java.charAt(at);
      if (first <= ' ' || JavaText.isComment(java, at)) {
        gap = !result.isEmpty();
      } else {
        result.append(gap ? " " : "").append(java, at, next);
        gap = false;
      }
      at = next;
    }
    return result.toString().replaceAll("\\p{Cntrl}", " ");
  }

  /** Reports that something else must stand here, and returns the exception to throw. */
  static Cursor.Abandoned expected(Cursor in, String what, String fix) {
    String found =
        in.peek() == Cursor.END
            ? "the end of the file"
            : atLineEnd(in) ? "the end of the line" : "`" + in.here().text() + "`";
    return in.fail("syntax", in.here(), "expected " + what + ", but found " + found, fix);
  }
}
