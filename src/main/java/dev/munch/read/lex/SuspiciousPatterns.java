package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.regex.Regex;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * Warns of the classic slips in sequences and classes: valid patterns that match more, or less,
 * than they seem to. Each test is narrow, and quoting or escaping says that the pattern is meant.
 */
final class SuspiciousPatterns {
  private static final List<String> ANYTHING =
      List.of("[^]", "[\\s\\S]", "[\\S\\s]", "(.|\\n)", "(\\n|.)", "(.|\\r|\\n)", "(.|\\n|\\r)");

  /** A longer repeat is none of those, whatever blanks it holds. */
  private static final int LONGEST_SPELLING = 32;

  private SuspiciousPatterns() {}

  /** Checks a sequence of two or more items that stands under no {@code !} or {@code ~}. */
  static void checkSequence(Cursor in, Span whole, List<Term> items) {
    int last = items.size() - 1;
    if (last >= 2
        && items.get(last - 1) instanceof Term.Repeat repeat
        && items.get(last) instanceof Term.Text closer) {
      checkGreed(in, repeat, closer);
    }
    boolean words = true;
    for (int i = 0; i <= last; i++) {
      Term item = items.get(i);
      words &= isBareWord(item);
      if (item instanceof Term.Fixed
          && item.span().text().equals(".")
          && (i == 0 || items.get(i - 1) instanceof Term.Repeat)
          && i < last
          && isDigits(items.get(i + 1))) {
        ForeignSyntax.suspicious(
            in,
            item.span(),
            "this `.` matches any character, not just a decimal point",
            "write `\".\"` for the point, or `[^\\r\\n]` for any character");
      }
    }
    if (words) {
      ForeignSyntax.suspicious(
          in,
          whole,
          "blanks outside quotes are ignored, so these words match only if nothing parts them",
          "write `\" \"` or `\\s+` between them for a gap, or `|` for a choice");
    }
  }

  private static void checkGreed(Cursor in, Term.Repeat repeat, Term.Text closer) {
    if (repeat.max() != Regex.UNBOUNDED || closer.text().isEmpty()) {
      return;
    }
    Span span = repeat.span();
    boolean lazy = in.source().text().startsWith("?", span.end());
    if (lazy || span.end() - span.start() > LONGEST_SPELLING) {
      return;
    }
    String typed = span.text().replace(" ", "");
    String body = typed.substring(0, typed.length() - 1);
    String end = closer.text();
    // Up to a line's last bracket or its end is often meant; up to its last quote is not.
    boolean inLine =
        body.equals(".") && !end.endsWith("\n") && (end.length() > 1 || "\"'`".contains(end));
    if (inLine || ANYTHING.contains(body)) {
      String text = closer.span().text();
      ForeignSyntax.suspicious(
          in,
          span,
          "the longest match wins, so this runs to the last `"
              + text
              + (inLine ? "` in the line" : "` in the input"),
          "to stop at the first, write `~("
              + text
              + ")` in place of both; if the last is meant, put `"
              + span.text()
              + " "
              + text
              + "` in parentheses");
    }
  }

  private static boolean isBareWord(Term term) {
    if (!(term instanceof Term.Text word) || word.text().length() < 2) {
      return false;
    }
    String typed = word.span().text();
    for (int i = 0; i < typed.length(); i++) {
      if (!Character.isLetter(typed.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDigits(Term term) {
    Term body = term instanceof Term.Repeat repeat ? repeat.body() : null;
    if (body instanceof Term.Reference reference) {
      return reference.name().toLowerCase(Locale.ROOT).equals("digit");
    }
    return (body instanceof Term.Union || body instanceof Term.Fixed)
        && List.of("0-9", "\\d").contains(body.span().text());
  }

  /**
   * Checks a character or range of a class, and tells whether it warned.
   *
   * @param earlier the ASCII characters that the class has listed so far
   */
  static boolean checkMember(Cursor in, Span member, int first, int last, BitSet earlier) {
    String text = member.text();
    if (last >= 0x7F || text.contains("\\")) {
      return false;
    }
    if (first == last && earlier.get(first)) {
      ForeignSyntax.suspicious(
          in,
          member,
          "the class already holds `" + text + "`",
          "a class matches one character, and needs no quotes, commas or bars; for words or"
              + " numbers, write a choice such as `\"no\" | \"10\"`");
    } else if (Character.isUpperCase(first) && Character.isLowerCase(last)) {
      ForeignSyntax.suspicious(
          in,
          member,
          "this range also holds the six signs between `Z` and `a`, such as `[` and `^`",
          "write `" + (char) first + "-Za-" + (char) last + "` for the letters alone");
    } else if (first < last
        && "*+,.".indexOf(first) >= 0
        && last != '~'
        && !Character.isLetterOrDigit(last)) {
      ForeignSyntax.suspicious(
          in,
          member,
          "this `-` makes a range of " + (last - first + 1) + " characters",
          "write `\\-` for a hyphen; if the range is meant, write `\\" + text + "`");
    } else {
      return false;
    }
    return true;
  }
}
