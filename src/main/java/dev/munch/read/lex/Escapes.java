package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.read.Cursor;
import dev.munch.read.lex.ForeignEscapes.Context;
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
        throw Unclosed.fail(
            in,
            Diagnostic.error(
                "unclosed-string",
                in.from(start),
                "this string is not closed on its line",
                "end it with `\"`; write `\\\"` for a quote and `\\\\` for a backslash"),
            '"');
      }
      int c = in.peek() == '\\' ? character(Context.STRING, true) : in.next();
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
    if (in.atAnyOf("CLMNPSZ")) {
      in.next();
      misspelt(
          start,
          "a property's name stands in braces",
          in.from(start).text().substring(0, 2) + "{" + in.from(open).text() + "}");
      return Term.faulty(in.from(start));
    }
    in.take("{");
    fault(start, "a property's name stands in braces", "write it like `\\p{L}` or `\\p{Greek}`");
    return Term.faulty(in.from(start));
  }

  /**
   * Reads the escape here, and returns its code point or {@link #FAULTY}.
   *
   * @param joinPair whether two four-digit escapes may be the halves of one code point
   */
  int character(Context context, boolean joinPair) {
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
      default -> {
        if (c >= 128 || !Character.isLetterOrDigit(c)) {
          yield c;
        }
        ForeignEscapes.refuse(in, start, (char) c, context);
        yield FAULTY;
      }
    };
  }

  private int twoDigits(int start) {
    if (in.digits(16, 0) >= 2) {
      return in.number(16, 2);
    }
    if (in.at("{") && in.peek(1 + in.digits(16, 1)) == '}') {
      in.moveTo(in.index() + in.digits(16, 1) + 2);
      return misspelt(start, "`\\x` takes no braces", "\\u" + in.from(start + 2).text());
    }
    if (in.digits(16, 0) == 1) {
      return misspelt(start, "`\\x` takes two hex digits", "\\x0" + Character.toString(in.next()));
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
      String message = "`\\u` takes four hex digits";
      return count == 0
          ? fault(start, message, "write it like `\\u00E9` or `\\u{E9}`")
          : misspelt(start, message, "\\u{" + in.from(start + 2).text() + "}");
    }
    // More digits are text after the escape, unless they all look like one code point above FFFF.
    String digits = in.ahead(count).text();
    if ((count > 4 && !in.at("0"))
        || (count == 6 && in.at("01"))
        || (count == 8 && in.at("0001"))) {
      in.moveTo(in.index() + count);
      String whole = "\\u{" + digits + "}";
      String apart = "\\u{" + digits.substring(0, 4) + "}" + digits.substring(4);
      in.error(
          "long-escape",
          in.from(start),
          "`\\u` takes exactly four hex digits, but more follow",
          "write `" + whole + "` for one code point, or `" + apart + "` if the rest is text",
          whole,
          apart);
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

  /** Reports an escape whose one right spelling is plain. */
  private int misspelt(int start, String message, String meant) {
    in.error("bad-escape", in.from(start), message, "write `" + meant + "`", meant);
    return FAULTY;
  }

  private int fault(int start, String message, String fix) {
    in.error("bad-escape", in.from(start), message, fix);
    return FAULTY;
  }
}
