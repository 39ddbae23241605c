package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds what word processors and PDF files put in place of ASCII. Invisible characters and curly
 * quotes are errors outside strings and classes. What could be meant as text gets a warning.
 */
public final class PastedText {
  /** The lookalikes that Unicode does not decompose, each followed by the sign it passes for. */
  private static final String LOOKALIKES = "∗*⋆*∣|│|¦|∪|˜~∼~ˆ^−-∕/⁄/∖\\∶:";

  private static final String OPERATORS = "*+?|~^()[]{}\"\\";

  /** A quoted text whose quotes are curly. */
  private static final Pattern QUOTED =
      Pattern.compile("[‘-‟]((?:[^‘-‟\\\\\\n]|\\\\.)*+)[‘-‟]|[‘-‟]((?:[^‘-‟\"\\\\\\n]|\\\\.)*+)\"");

  private PastedText() {}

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

  private static String hex(int c) {
    return String.format(Locale.ROOT, "%04X", c);
  }

  private static String described(int c) {
    String name = Character.getName(c);
    return "U+"
        + hex(c)
        + " ("
        + (name == null ? "invisible" : name.toLowerCase(Locale.ROOT))
        + ")";
  }

  /** Reports and passes the code point here if it {@link #isPasted}, and tells whether it did. */
  public static boolean refuse(Cursor in) {
    int c = in.peek();
    if (!isPasted(c)) {
      return false;
    }
    Span place = in.here();
    // One straight quote would open a string that never ends, so quotes are mended in pairs.
    MatchResult pair = Idiom.at(QUOTED, in.source(), in.index());
    String meant = isCurlyQuote(c) ? "\\" + ascii(c) : ascii(c);
    String fix =
        isCurlyQuote(c)
            ? "write `" + meant + "` for a straight one"
            : "delete it or write a plain space";
    if (pair != null) {
      String inside = pair.group(pair.group(1) != null ? 1 : 2);
      if (ForeignSyntax.isPatternInQuotes(inside)) {
        pair = null;
      } else {
        meant = "\"" + inside.replaceAll("(?<!\\\\)\"", "\\\\\"") + "\"";
        fix = "write `" + meant + "`, in straight quotes";
      }
    } else if (c == 0) {
      fix = "if the file is UTF-16 without a byte-order mark, give --encoding UTF-16LE or UTF-16BE";
    }
    in.moveTo(pair != null ? pair.end() : place.end());
    Diagnostic error =
        Diagnostic.error(
            "pasted-character",
            place,
            (isCurlyQuote(c)
                    ? "a curly quote, " + described(c) + ","
                    : "the character " + described(c))
                + " stands outside a string or class",
            fix + "; to match it, write `\\u" + hex(c) + "`");
    in.report(c == 0 ? error : error.withReplacement(in.from(place.start()), meant));
    return true;
  }

  /** Returns the ASCII that a code point passes for, or else the code point itself. */
  static String ascii(int c) {
    String self = Character.toString(c);
    int known = c < 0x80 ? -1 : LOOKALIKES.indexOf(c);
    if (known >= 0) {
      return LOOKALIKES.substring(known + 1, known + 2);
    } else if (isCurlyQuote(c)) {
      return c < 0x201C ? "'" : "\"";
    } else if (isPasted(c)) {
      return Character.isSpaceChar(c) ? " " : "";
    } else if (c >= 0x2010 && c <= 0x2015) {
      return "-";
    }
    boolean ligature = c >= 0xFB00 && c <= 0xFB06;
    String plain = Normalizer.normalize(self, Normalizer.Form.NFKC);
    return ligature
            || (plain.length() == 1
                && plain.charAt(0) < 0x80
                && !Character.isLetterOrDigit(plain.charAt(0)))
        ? plain
        : self;
  }

  /**
   * Checks a text for a lookalike that stands among ASCII, or unquoted where its twin would be an
   * operator. A text that also has letters of other scripts is meant as it is.
   *
   * @param company whether other items stand in its sequence
   * @param texts all texts in the spec's patterns
   */
  static void check(PatternReview review, Term.Text term, boolean company, Set<String> texts) {
    String typed = term.span().text();
    if (typed.chars().allMatch(c -> c < 0x80)) {
      return;
    }
    if (typed.matches("\\\\[”’]") && !texts.contains("“") && !texts.contains("‘")) {
      warn(
          review,
          review.source().span(term.span().start() + 1, term.span().end()),
          ascii(typed.charAt(1)),
          "matches only itself");
    }
    String plain =
        term.text().codePoints().mapToObj(PastedText::ascii).collect(Collectors.joining());
    // A spec that has both spellings knows the difference.
    if (plain.chars().anyMatch(c -> c >= 0x80) || (texts.contains(plain) && !Piece.isBare(term))) {
      return;
    }
    boolean amongAscii = term.text().chars().anyMatch(c -> c < 0x80);
    for (int at = 0; at < typed.length(); at++) {
      char c = typed.charAt(at);
      if (c < 0x80 || Character.isSurrogate(c) || (at > 0 && typed.charAt(at - 1) == '\\')) {
        continue;
      }
      String twin = ascii(c);
      Span place = review.source().span(term.span().start() + at, term.span().start() + at + 1);
      boolean operator = twin.length() == 1 && OPERATORS.contains(twin);
      if (Piece.isBare(term) && operator) {
        if (company || amongAscii) {
          warn(review, place, twin, "matches itself, and is no operator");
        }
      } else if (!isCurlyQuote(c)
          && (amongAscii
              || (texts.contains("+") && LOOKALIKES.indexOf(c) >= 0)
              || isMinus(review, twin, company, term))) {
        warn(
            review,
            place,
            operator && "\"\\".contains(twin) ? "\\" + twin : twin,
            "matches only itself");
      }
    }
  }

  /** Tells whether a dash stands where a hyphen is usual: unquoted before more, or as a minus. */
  private static boolean isMinus(
      PatternReview review, String twin, boolean company, Term.Text term) {
    return twin.equals("-")
        && ((company && Piece.isBare(term)) || review.owner.equalsIgnoreCase("minus"));
  }

  /** Checks a choice in ASCII for a textbook's empty string. */
  static void checkEpsilon(PatternReview review, Term.Choice choice) {
    for (Term option : choice.options()) {
      if (Piece.isBare(option)
          && List.of("ε", "ϵ").contains(option.span().text())
          && choice.span().text().chars().filter(c -> c >= 0x80).count() == 1
          && !choice.span().text().contains("eps")) {
        warn(review, option.span(), "()", "matches itself, and is not the empty string");
        return;
      }
    }
  }

  private static void warn(PatternReview review, Span place, String plain, String effect) {
    int c = place.text().charAt(0);
    String escape = "\\u{" + hex(c) + "}";
    String fix =
        (plain.isEmpty() ? "delete it" : "write `" + plain + "`")
            + "; to match it, write `"
            + escape
            + "`";
    int start = place.start() - (review.charAt(place.start() - 1) == '\\' ? 1 : 0);
    review.report(
        PatternReview.warning(place, described(c) + " " + effect, fix)
            .withReplacement(place, plain)
            .withReplacement(review.source().span(start, place.end()), escape));
  }
}
