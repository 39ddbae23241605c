package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import java.util.Locale;

/**
 * Recognizes what other tools and word processors leave in a pattern, and says what to write. What
 * has no meaning here is an error; what has one, but likely not the intended one, is a warning.
 */
public final class ForeignSyntax {
  private ForeignSyntax() {}

  /** Tells whether a code point is invisible or passes for a quote. */
  static boolean isPasted(int c) {
    return (c >= 0 && c < ' ' && c != '\n' && !Cursor.isBlank(c))
        || (c >= 0x7F && c <= 0xA0)
        || c == 0xAD
        || (c >= 0x2000 && c <= 0x200F)
        || isCurlyQuote(c)
        || (c >= 0x2028 && c <= 0x202F)
        || (c >= 0x205F && c <= 0x2069)
        || c == 0x3000
        || c == 0xFEFF;
  }

  private static boolean isCurlyQuote(int c) {
    return c >= 0x2018 && c <= 0x201F;
  }

  /** Reports the code point here if it {@link #isPasted}, and tells whether it did. */
  public static boolean pastedCharacter(Cursor in) {
    int c = in.peek();
    if (!isPasted(c)) {
      return false;
    }
    String hex = String.format(Locale.ROOT, "%04X", c);
    String official = Character.getName(c);
    String name = official == null ? "invisible" : official.toLowerCase(Locale.ROOT);
    String fix = isCurlyQuote(c) ? "write a straight `\"`" : "delete it or write a plain space";
    if (c == 0) {
      fix = "if the file is UTF-16 without a byte-order mark, give --encoding UTF-16LE or UTF-16BE";
    }
    in.error(
        "pasted-character",
        in.here(),
        (isCurlyQuote(c) ? "a curly quote, U+" : "the character U+")
            + hex
            + " ("
            + name
            + "), stands outside a string or class",
        fix + "; to match it, write `\\u" + hex + "`");
    return true;
  }

  /** Reports and passes a text in single quotes, or a lone one. */
  static Term singleQuoted(Cursor in) {
    int start = in.index();
    in.next();
    StringBuilder text = new StringBuilder();
    while (in.peek() != Cursor.END && !in.atAnyOf("'\n")) {
      if (in.at("\"")) {
        text.append('\\');
      } else if (in.at("\\") && in.peek(1) != Cursor.END && in.peek(1) != '\n') {
        text.appendCodePoint(in.next());
      }
      text.appendCodePoint(in.next());
    }
    if (!in.take("'")) {
      in.moveTo(start + 1);
      text = new StringBuilder("'");
    }
    in.error(
        "single-quotes",
        in.from(start),
        "single quotes do not make a string",
        "write `\"" + text + "\"`",
        "\"" + text + "\"");
    return Term.faulty(in.from(start));
  }

  /** Reports an operator that stands where it cannot be one. */
  static void bareOperator(Cursor in, Span operator, String why) {
    String text = operator.text();
    in.error(
        "bare-operator",
        operator,
        "`" + text + "` " + why,
        "to match it as text, write `\"" + text + "\"`",
        "\"" + text + "\"");
  }

  /** Reports and passes a {@code ?} or {@code +} after the repeat that starts at {@code start}. */
  static void repeatSuffix(Cursor in, int start) {
    String repeat = in.from(start).text().strip();
    if (in.take("?")) {
      in.error(
          "lazy-repeat",
          in.from(start),
          "there are no lazy repeats: a scanner takes the longest match",
          "to stop at the first terminator, write `~`, as in `\"/*\" ~\"*/\"`; for an optional"
              + " repeat, write `(r"
              + repeat
              + ")?`");
    } else if (in.take("+")) {
      in.error(
          "possessive-repeat",
          in.from(start),
          "there are no possessive repeats: a scanner never backtracks into one",
          "drop the last `+`; to match it as text, write `\"+\"`; to repeat a repeat, write `(r"
              + repeat
              + ")+`");
    }
  }

  /** Reports the {@code (?} here, which opens none of Munch's groups. */
  static Cursor.Abandoned foreignGroup(Cursor in) {
    String fix = "the groups are `(r)`, `(?<name> r)`, `(?i: r)`, `(?= c)` and `(?! c)`";
    if (in.at("(?<=") || in.at("(?<!")) {
      fix =
          "a scanner cannot look behind: test the earlier token in a guard, as in"
              + " `-> when { previous() != Kind.DOT }`, or let it switch to another mode";
    } else if (in.at("(?:") || in.at("(?>")) {
      fix = "write a plain `(r)`: only a group with a name captures";
    } else if (in.at("(?<") || in.at("(?P<") || in.at("(?'")) {
      fix = "write `(?<name> r)`, with a name that starts with a letter";
    } else if (in.at("(?i)")) {
      fix = "write `(?i: r)`, or `%caseless` for the whole spec";
    } else if (in.at("(?s")) {
      fix = "write `[^]` for any character, line ends included";
    }
    return in.fail("unknown-group", in.ahead(3), "there is no such kind of group", fix);
  }

  /** Warns if the {@code !} or {@code ~} here touches bare punctuation, as in {@code !=}. */
  static void checkPrefix(Cursor in) {
    if (isOperatorText(in.peek(1)) || in.peek(-1) == '<') {
      String meaning = in.at("!") ? "anything but" : "everything up to";
      suspicious(
          in,
          in.here(),
          "this `" + in.here().text() + "` is the operator for \"" + meaning + "\", not text",
          "put the text in double quotes; if you mean the operator, put blanks around it");
    }
  }

  private static boolean isOperatorText(int c) {
    return c == '=' || c == '<' || c == '>' || c == '-';
  }

  /** Warns of ANTLR's {@code ~[...]*}, where the tilde negates the class. */
  static void checkUpTo(Cursor in, Term.UpTo term) {
    if (term.body() instanceof Term.Repeat repeat && repeat.body() instanceof Term.Union) {
      suspicious(
          in,
          term.span(),
          "`~` means \"everything up to\", and does not negate a class",
          "write `[^...]` for the characters that are not in a class");
    }
  }

  /** Warns if what follows the string just read makes it look like a range: {@code "a".."z"}. */
  static void checkAfterString(Cursor in) {
    if (in.at("..\"") || in.at(" .. \"")) {
      suspicious(
          in,
          in.ahead(in.at(" ") ? 3 : 2),
          "`..` matches any two characters, and makes no range",
          "write a class, such as `[a-z]`; for any two characters, write `.{2}`");
    }
  }

  /** Warns if the bare text just read, after other items, looks like another tool's syntax. */
  static void checkBareText(Cursor in, Span text, boolean first) {
    int length = text.end() - text.start();
    boolean alone = !first && length == 1 && Cursor.isBlank(in.peek(-2));
    if (in.at("//") && !Cursor.isBlank(in.peek(2))) {
      suspicious(
          in,
          in.ahead(2),
          "this `//` starts a comment",
          "to match it as text, write `\"//\"`; for a comment, put a blank before it");
    } else if (alone && in.peek(-1) == '#' && in.at(" ") && Cursor.isNameStart(in.peek(1))) {
      suspicious(
          in,
          text,
          "this `#` and the words after it are part of the pattern",
          "start a comment with `//`; to match the character, write `\"#\"`");
    } else if (!first && length == 1 && in.peek(-1) == ';' && endsLine(in)) {
      suspicious(
          in,
          text,
          "this `;` is part of the pattern",
          "delete it, as a pattern ends with its line; to match it, write `\";\"`");
    } else if (!first && isCommand(in, text)) {
      suspicious(
          in,
          text,
          "this `" + text.text() + "` is part of the pattern",
          "put `->` before a command; to match the word, write `\"" + text.text() + "\"`");
    }
  }

  private static boolean isCommand(Cursor in, Span word) {
    return switch (word.text()) {
      case "skip", "more", "pop" -> endsLine(in);
      case "begin", "push" -> in.at("(");
      default -> false;
    };
  }

  private static boolean endsLine(Cursor in) {
    int start = in.index();
    in.skipBlanks();
    return in.rewind(start, in.atLineEnd());
  }

  static void suspicious(Cursor in, Span span, String message, String fix) {
    in.warning("suspicious-pattern", span, message, fix);
  }
}
