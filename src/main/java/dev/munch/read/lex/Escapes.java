package dev.munch.read.lex;

import dev.munch.read.Cursor;
import dev.munch.unicode.CodePointSet;

/** Reads what starts with a backslash, and strings. */
final class Escapes {
  private static final CodePointSet DIGIT = CodePointSet.range('0', '9');
  private static final CodePointSet SPACE = CodePointSet.range(9, 13).union(CodePointSet.of(' '));
  private static final CodePointSet WORD =
      new CodePointSet.Builder().add(DIGIT).add('A', 'Z').add('_', '_').add('a', 'z').build();

  /** What {@link #character} returns after an error. */
  static final int FAULTY = -1;

  private final Cursor in;

  Escapes(Cursor in) {
    this.in = in;
  }

  /** Reads the string that opens here. */
  Term string() {
    int start = in.index();
    in.next();
    StringBuilder text = new StringBuilder();
    while (!in.take("\"")) {
      if (in.peek() == Cursor.END || in.peek() == '\n') {
        throw in.fail(
            "unclosed-string",
            in.from(start),
            "this string is not closed on its line",
            "end it with `\"`; write `\\\"` for a quote and `\\\\` for a backslash");
      }
      int c = in.peek() == '\\' ? character(true) : in.next();
      text.appendCodePoint(c == FAULTY ? '?' : c);
    }
    return new Term.Text(in.from(start), text.toString());
  }

  /** Tells whether an escape for a set of code points stands here. */
  boolean atSet() {
    return in.peek() == '\\' && "dwsDWSpP".indexOf(in.peek(1)) >= 0;
  }

  /** Reads the escape that {@link #atSet} found. */
  Term set() {
    int start = in.index();
    in.next();
    int letter = in.next();
    if (letter == 'p' || letter == 'P') {
      Term property = property(start);
      return letter == 'p' ? property : new Term.Complement(property.span(), property);
    }
    CodePointSet set =
        switch (letter) {
          case 'd', 'D' -> DIGIT;
          case 'w', 'W' -> WORD;
          default -> SPACE;
        };
    return new Term.Fixed(in.from(start), letter < 'a' ? set.complement() : set);
  }

  private Term property(int start) {
    int open = in.index();
    if (in.take("{")) {
      while (in.peek() != Cursor.END && !in.atAnyOf("{}]\n")) {
        in.next();
      }
      String name = in.from(open + 1).text();
      if (in.take("}")) {
        return new Term.Property(in.from(start), name);
      }
    }
    in.moveTo(open);
    in.take("{");
    fault(start, "a property's name stands in braces", "write it like `\\p{L}` or `\\p{Greek}`");
    return Term.faulty(in.from(start));
  }

  /**
   * Reads the escape here, and returns its code point or {@link #FAULTY}.
   *
   * @param joinPair whether two four-digit escapes may be the halves of one code point
   */
  int character(boolean joinPair) {
    int start = in.index();
    in.next();
    if (in.peek() == Cursor.END || in.peek() == '\n') {
      return fault(start, "nothing follows this backslash", "write `\\\\` for a backslash");
    }
    int c = in.next();
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'f' -> '\f';
      case 'x' -> twoDigits(start);
      case 'u' -> in.take("{") ? braced(start) : fourDigits(start, joinPair);
      default -> c < 128 && Character.isLetterOrDigit(c) ? foreign(start, (char) c) : c;
    };
  }

  private int twoDigits(int start) {
    if (in.digits(16, 0) >= 2) {
      return in.number(16, 2);
    }
    if (in.at("{") && in.peek(1 + in.digits(16, 1)) == '}') {
      in.moveTo(in.index() + in.digits(16, 1) + 2);
      return fault(start, "`\\x` takes no braces", "write `\\u" + in.from(start + 2).text() + "`");
    }
    return fault(start, "`\\x` takes two hex digits", "write it like `\\x0B`");
  }

  private int braced(int start) {
    int count = in.digits(16, 0);
    int value = count > 0 && count <= 8 ? in.number(16, count) : FAULTY;
    if (!in.take("}") || value < 0 || value > Character.MAX_CODE_POINT) {
      return fault(
          start, "this is no code point", "write hex digits, from `\\u{0}` to `\\u{10FFFF}`");
    }
    return value;
  }

  private int fourDigits(int start, boolean joinPair) {
    int count = in.digits(16, 0);
    if (count < 4) {
      in.moveTo(in.index() + count);
      return fault(start, "`\\u` takes four hex digits", "write it like `\\u00E9` or `\\u{E9}`");
    }
    // More digits are text after the escape, unless they all look like one code point above FFFF.
    String digits = in.ahead(count).text();
    if ((count > 4 && !in.at("0"))
        || (count == 6 && in.at("01"))
        || (count == 8 && in.at("0001"))) {
      in.moveTo(in.index() + count);
      String apart = "`\\u{" + digits.substring(0, 4) + "}" + digits.substring(4) + "`";
      in.error(
          "long-escape",
          in.from(start),
          "`\\u` takes exactly four hex digits, but more follow",
          "write `\\u{" + digits + "}` for one code point, or " + apart + " if the rest is text");
      return FAULTY;
    }
    char unit = (char) in.number(16, 4);
    int after = in.index();
    if (joinPair && Character.isHighSurrogate(unit) && in.take("\\u") && in.digits(16, 0) >= 4) {
      char low = (char) in.number(16, 4);
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint(unit, low);
      }
    }
    in.moveTo(after);
    return unit;
  }

  private int foreign(int start, char letter) {
    if (letter == 'k' || (letter >= '1' && letter <= '9')) {
      in.error(
          "back-reference",
          in.from(start),
          "a finite automaton cannot match a back-reference",
          "name the opener, as in `(?<fence> \"~\"+)`, and find its closer in an action:"
              + " `-> { extendThrough(group(Group.FENCE)); }`; a guard, `-> when { ... }`, can compare two groups;"
              + " for a character by its number, write `\\xHH`");
      return FAULTY;
    }
    String fix =
        switch (letter) {
          case '0' -> "there are no octal escapes: write hex, as in `\\x00`";
          case 'a' -> "write `\\x07` for the bell";
          case 'b', 'B' -> "write `(?! \\w)` for the end of a word, or `\\x08` for a backspace";
          case 'e' -> "write `\\x1B` for the escape character";
          case 'h' -> "write `[ \\t]` for a blank";
          case 'v' -> "write `\\x0B` for a vertical tab";
          case 'A' -> "write `^` for the start of a line";
          case 'z', 'Z' -> "write `(?! [^])` for the end of input";
          case 'R' -> "write `(\\r\\n | [\\r\\n])` for a line end";
          case 'Q', 'E' -> "put literal text in double quotes";
          case 'U' -> "write it like `\\u{1F600}`";
          case 'd', 'w', 's', 'D', 'W', 'S', 'p', 'P' ->
              "a string holds text only: move the class out of the quotes";
          default -> "write `" + letter + "` for the letter, or `\\\\` for a backslash";
        };
    return fault(start, "`\\" + letter + "` is not an escape here", fix);
  }

  private int fault(int start, String message, String fix) {
    in.error("bad-escape", in.from(start), message, fix);
    return FAULTY;
  }
}
