package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.unicode.CodePointSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Warns of unquoted punctuation that seems to be another notation's. A sign is judged by where it
 * stands: nobody who means it as text leaves it just outside a string, ends a rule with it, or
 * follows it with prose. Quotes or a backslash say that it is meant.
 */
final class StraySigns {
  /** What is left of {@code ::=} or {@code ==} once the name's own sign is taken. */
  private static final Pattern JOINER =
      Pattern.compile("(?<=[:=])(?::=|=|[:>-](?=\\h))\\h*+(?=[^\\s|=/-])");

  private static final List<String> COMMENT_OPENERS = List.of("#", "##", "--", "%", ";", ";;");

  /** A list of operators is known by so many pieces. */
  private static final int LONGEST_LIST = 20;

  private final PatternReview review;
  private final List<Piece> pieces;
  private final boolean listsTexts;

  private StraySigns(PatternReview review, List<Piece> pieces) {
    this.review = review;
    this.pieces = pieces;
    this.listsTexts = listsTexts(pieces);
  }

  /** Warns if the name is joined to its pattern by a longer sign than {@code :} or {@code =}. */
  static void checkJoiner(PatternReview review) {
    Span pattern = review.pattern.span();
    MatchResult rest = Idiom.at(JOINER, review.source(), pattern.start());
    if (rest != null && rest.end() < pattern.end()) {
      String sign = rest.group().strip();
      String own = review.inRule ? ":" : "=";
      Span span = review.source().span(pattern.start(), pattern.start() + sign.length());
      review.warn(
          span,
          "only the first `"
              + own
              + "` belongs to the name, so the pattern starts with the text `"
              + sign
              + "`",
          "write `"
              + review.owner
              + " "
              + own
              + " pattern`; to match the text, write `"
              + quoted(sign)
              + "`",
          "",
          " " + quoted(sign));
    }
  }

  /** Warns of ANTLR's empty last option, {@code | ;}, where the other options are not bare. */
  static void checkLastOption(PatternReview review) {
    List<Term> options =
        review.pattern.head() instanceof Term.Choice choice ? choice.options() : List.of();
    List<Term> bare = options.stream().filter(Piece::isBare).toList();
    if (bare.size() == 1
        && bare.get(0).span().text().equals(";")
        && review.isLast(bare.get(0).span())) {
      review.warn(
          bare.get(0).span(),
          "this `;` is an option of the choice",
          "write `()` for an empty option; to match it, write `\";\"`",
          "()",
          "\";\"");
    }
  }

  static void check(PatternReview review, List<Piece> pieces) {
    StraySigns signs = new StraySigns(review, pieces);
    for (int i = 0; i < pieces.size() && pieces.size() > 1; i++) {
      if (pieces.get(i).shape() == Piece.Shape.SIGN) {
        signs.check(i);
      }
    }
  }

  private void check(int index) {
    Piece sign = pieces.get(index);
    Piece before = index > 0 ? pieces.get(index - 1) : null;
    Piece after = index + 1 < pieces.size() ? pieces.get(index + 1) : null;
    // In a list of operators, the comma runs on from the sign before it.
    Span last = review.source().span(sign.span().end() - 1, sign.span().end());
    if (after != null
        && sign.text().length() > 1
        && last.text().equals(",")
        && Cursor.isBlank(review.charAt(last.end()))) {
      stray(last, "write `|` for a choice, or nothing for a sequence", " |", "");
      return;
    }
    if (before == null) {
      return;
    }
    Span span = sign.span();
    String text = sign.text();
    boolean blankBefore = Cursor.isBlank(review.charAt(span.start() - 1));
    boolean blankAfter = Character.isWhitespace(review.charAt(span.end()));
    boolean byString =
        (before.shape() == Piece.Shape.STRING && before.adjoins(sign))
            || (after != null && after.shape() == Piece.Shape.STRING && sign.adjoins(after));
    if (blankBefore && COMMENT_OPENERS.contains(text) && opensProse(index)) {
      comment(span);
    } else if (after == null) {
      // The semicolon of `&amp;` is text.
      boolean closes =
          text.equals(";")
              ? !sign.term().span().text().contains("&")
              : text.equals(",") && blankBefore;
      if (review.isLast(span) && (closes || byString)) {
        stray(span, "delete it, as a pattern ends with its line", "");
      }
    } else if (text.equals(",")) {
      if (byString
          || (listsTexts && before.text().length() > 1 && isWord(index - 1) && isWord(index + 1))
          || (blankAfter && (!blankBefore || isName(before) || isName(after)))) {
        comma(span, blankAfter);
      }
    } else if (text.equals("&")
        && blankBefore
        && !blankAfter
        && after.shape() != Piece.Shape.WORD) {
      lookahead(span, after);
    } else if (text.equals("-") && blankBefore && blankAfter) {
      difference(before, span, after, byString);
    } else if ((byString && text.charAt(0) < 0x80) || (text.equals("=>") && blankBefore)) {
      stray(span, "delete it, or write `|` for a choice", "", " |");
    }
  }

  /** Tells whether words follow as they do in a comment. */
  private boolean opensProse(int index) {
    boolean apart = Cursor.isBlank(review.charAt(pieces.get(index).span().end()));
    return isWord(index + 1)
        && (isWord(index + 2) || (apart && !pieces.get(index).text().equals("%")));
  }

  private boolean isWord(int index) {
    return index < pieces.size()
        && pieces.get(index).shape() == Piece.Shape.WORD
        && Cursor.isNameStart(pieces.get(index).text().codePointAt(0));
  }

  private static boolean isName(Piece piece) {
    Term term = piece.term() instanceof Term.Repeat repeat ? repeat.body() : piece.term();
    return piece.shape() == Piece.Shape.WORD || term instanceof Term.Reference;
  }

  /** Tells whether the pieces are texts with a comma between each two. */
  private static boolean listsTexts(List<Piece> pieces) {
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (i % 2 == 1
          ? !piece.text().equals(",")
          : piece.shape() != Piece.Shape.STRING && piece.shape() != Piece.Shape.WORD) {
        return false;
      }
    }
    return true;
  }

  private boolean listsSigns() {
    return pieces.stream()
        .limit(LONGEST_LIST)
        .allMatch(
            piece -> piece.shape() == Piece.Shape.STRING || piece.shape() == Piece.Shape.SIGN);
  }

  private void comment(Span span) {
    review.warn(
        span,
        "this `" + span.text() + "` and the words after it are part of the pattern",
        "start a comment with `//`; to match it, write `" + quoted(span.text()) + "`",
        "//",
        quoted(span.text()));
    review.passOver(review.between(span, review.pattern.span()));
  }

  /** A comma parts the options of a list, and in EBNF the items of a sequence. */
  private void comma(Span span, boolean blankAfter) {
    String gap = blankAfter ? "" : " ";
    boolean choice =
        (listsTexts || listsSigns())
            && pieces.stream().limit(3).noneMatch(piece -> review.definitions.has(piece.text()));
    if (choice) {
      stray(span, "write `|` for a choice, or nothing for a sequence", " |" + gap, gap);
    } else {
      stray(span, "write nothing for a sequence, or `|` for a choice", gap, " |" + gap);
    }
  }

  private void lookahead(Span span, Piece tested) {
    Span whole = review.between(span, review.withParentheses(tested.span()));
    String operand = whole.text().substring(1);
    String test =
        review.definitions.characters(tested.term()) != null
            ? "(?= " + operand + ")"
            : "/ " + operand;
    Diagnostic warning =
        PatternReview.warning(
            span,
            "this `&` matches itself, and does not look ahead",
            "end the rule with `" + test + "`; to match the sign, write `\"&\"`");
    review.report(
        (review.endsRule(whole) ? warning.withReplacement(whole, test) : warning)
            .withReplacement(span, "\"&\""));
  }

  /** EBNF's exception. Between two like parts, as in a date, the hyphen is text. */
  private void difference(Piece before, Span span, Piece after, boolean byString) {
    CodePointSet all = review.definitions.characters(before.term());
    CodePointSet taken = review.definitions.characters(after.term());
    String message = "this `-` matches a hyphen, and takes nothing away";
    String asText = "; to match it, write `\"-\"`";
    String left = Negations.members(before.term());
    String right = Negations.members(after.term());
    if (all != null
        && taken != null
        && left != null
        && right != null
        && !all.equals(taken)
        && taken.minus(all).isEmpty()) {
      String meant = "[" + left + "--" + right + "]";
      Span whole =
          review.between(
              review.withParentheses(before.span()), review.withParentheses(after.span()));
      review.report(
          PatternReview.warning(span, message, "write `" + meant + "`" + asText)
              .withReplacement(whole, meant)
              .withReplacement(span, "\"-\""));
    } else if (byString
        || (after.term() instanceof Term.Choice choice
            && choice.options().stream().allMatch(Piece::isQuotedWord))) {
      review.warn(
          span,
          message,
          "take characters away as in `[a-z--q]`, and words by a rule for them above this one"
              + asText);
    }
  }

  /** Warns of a sign. The {@code replacements} take the place of the blanks before it too. */
  private void stray(Span span, String advice, String... replacements) {
    Diagnostic warning =
        PatternReview.warning(
            span,
            "this `" + span.text() + "` is part of the pattern",
            advice + "; to match it, write `" + quoted(span.text()) + "`");
    for (String text : replacements) {
      warning = warning.withReplacement(review.withBlanks(span), text);
    }
    review.report(warning.withReplacement(span, quoted(span.text())));
  }

  private static String quoted(String bare) {
    return "\"" + bare + "\"";
  }
}
