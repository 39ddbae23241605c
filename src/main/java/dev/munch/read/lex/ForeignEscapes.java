package dev.munch.read.lex;

import dev.munch.read.Cursor;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Says what to write for a backslash and a letter or digit that only other tools know. */
final class ForeignEscapes {
  /** Where an escape stands, which decides what it was meant to be. */
  enum Context {
    PATTERN,
    CLASS,
    STRING
  }

  private static final Pattern OCTAL = Pattern.compile("\\\\(0[0-7]{0,2}|[1-3][0-7]{2})");
  private static final Pattern QUOTATION = Pattern.compile("\\\\Q([^\\n]*?)\\\\E");

  private final Cursor in;
  private final int start;

  private ForeignEscapes(Cursor in, int start) {
    this.in = in;
    this.start = start;
  }

  /**
   * Reports the escape at {@code start}, whose {@code letter} has been passed, and passes the rest.
   */
  static void refuse(Cursor in, int start, char letter, Context context) {
    ForeignEscapes escape = new ForeignEscapes(in, start);
    MatchResult octal = Idiom.at(OCTAL, in.source(), start);
    if (octal != null) {
      in.moveTo(octal.end());
      escape.meant(hex(Integer.parseInt(octal.group(1), 8)), ": there are no octal escapes");
    } else if (letter == 'k' || Cursor.isDigit(letter)) {
      in.error(
          "back-reference",
          in.from(start),
          "a finite automaton cannot match a back-reference",
          "name the opener, as in `(?<fence> \"~\"+)`, and find its closer in an action:"
              + " `-> { extendThrough(group(Group.FENCE)); }`; a guard, `-> when { ... }`, can compare two groups;"
              + " for a character by its number, write `\\xHH`");
    } else if (!escape.character(letter, context)
        && !(context == Context.PATTERN && escape.pattern(letter))) {
      escape.other(letter, context);
    }
  }

  /** Reports an escape for one character, and tells whether it was one. */
  private boolean character(char letter, Context context) {
    if (letter == 'U' && in.digits(16, 0) >= 8) {
      meant(hex(in.number(16, 8)), "");
    } else if (letter == 'c' && in.peek() >= 'A' && in.peek() <= 'Z') {
      meant(hex(in.next() - '@'), " for the control character");
    } else if (letter == 'b' && context != Context.PATTERN) {
      meant("\\x08", " for a backspace");
    } else if (letter == 'a' || letter == 'e' || letter == 'v') {
      meant(
          hex(letter == 'a' ? 7 : letter == 'e' ? 0x1B : 0xB),
          letter == 'a'
              ? " for the bell"
              : letter == 'e' ? " for the escape character" : " for a vertical tab");
    } else {
      return false;
    }
    return true;
  }

  /**
   * Reports an anchor or another escape that stands for a pattern, and tells whether it was one.
   */
  private boolean pattern(char letter) {
    MatchResult quotation = Idiom.at(QUOTATION, in.source(), start);
    if (quotation != null) {
      in.moveTo(quotation.end());
      meant("\"" + quotation.group(1).replace("\\", "\\\\").replace("\"", "\\\"") + "\"", "");
      return true;
    }
    switch (letter) {
      case 'b' -> {
        if (atWordStart()) {
          report(
              "delete it: a token starts where the last one ended; for a backspace, write `\\x08`",
              "",
              "\\x08");
        } else {
          report(
              "end the rule with `(?! \\w)` for the end of a word; for a backspace, write `\\x08`",
              "(?! \\w)",
              "\\x08");
        }
      }
      case 'B' -> report("end the rule with `(?= \\w)` if the word must go on");
      case 'A' ->
          report(
              "delete it: a token starts where the last one ended; for the start of a line, write `^`",
              "",
              "^");
      case 'z', 'Z' -> meant("(?! [^])", " for the end of input");
      case 'R' -> meant("(\\r\\n | [\\r\\n])", " for a line end");
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean atWordStart() {
    return Cursor.isNamePart(in.peek())
        || in.atAnyOf("([{\"\\")
        || in.source().span(Math.max(0, start - 9), start).text().matches("(?s).*[:=|(]\\h*");
  }

  private void other(char letter, Context context) {
    if (context == Context.STRING && "dwsDWSpPh".indexOf(letter) >= 0) {
      report(
          "a string holds text only: move the class out of the quotes, or write `\\\\` for a backslash");
    } else if (letter == 'h') {
      meant("[ \\t]", " for a blank");
    } else if (letter == 'Q' || letter == 'E') {
      report("put literal text in double quotes");
    } else if (letter == 'U') {
      report("write it like `\\u{1F600}`");
    } else {
      report(
          "write `\\\\"
              + letter
              + "` for a backslash and the letter, or `"
              + letter
              + "` for the letter alone",
          "\\\\" + letter,
          Character.toString(letter));
    }
  }

  private static String hex(int c) {
    return String.format(Locale.ROOT, c < 0x100 ? "\\x%02X" : "\\u{%X}", c);
  }

  private void meant(String text, String purpose) {
    report("write `" + text + "`" + purpose, text);
  }

  private void report(String fix, String... replacements) {
    in.error(
        "bad-escape",
        in.from(start),
        "`" + in.from(start).text() + "` is not an escape here",
        fix,
        replacements);
  }
}
