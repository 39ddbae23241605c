package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import java.util.ArrayList;
import java.util.List;

/** An item of a sequence as its author sees it: unquoted text is cut into words and signs. */
record Piece(Shape shape, Span span, Term term) {
  enum Shape {
    /** Text in double quotes. */
    STRING,
    /** Unquoted letters, digits and underscores. */
    WORD,
    /** Any other unquoted text. */
    SIGN,
    OTHER
  }

  static List<Piece> of(List<Term> items) {
    List<Piece> pieces = new ArrayList<>();
    for (Term item : items) {
      Span span = place(item);
      if (!isBare(item)) {
        pieces.add(new Piece(isString(item) ? Shape.STRING : Shape.OTHER, span, item));
        continue;
      }
      String text = span.source().text();
      int start = span.start();
      while (start < span.end()) {
        boolean word = Cursor.isNamePart(text.codePointAt(start));
        int end = start;
        while (end < span.end() && Cursor.isNamePart(text.codePointAt(end)) == word) {
          end = text.offsetByCodePoints(end, 1);
        }
        pieces.add(new Piece(word ? Shape.WORD : Shape.SIGN, span.source().span(start, end), item));
        start = end;
      }
    }
    return pieces;
  }

  /** Returns where a term stands. The span of a plain class leaves out its brackets. */
  static Span place(Term term) {
    Span span = term.span();
    return term instanceof Term.Union ? span.source().span(span.start() - 1, span.end() + 1) : span;
  }

  static boolean isBare(Term term) {
    return term instanceof Term.Text text
        && !text.text().isEmpty()
        && text.text().equals(term.span().text());
  }

  static boolean isString(Term term) {
    return term instanceof Term.Text
        && term.span().source().text().startsWith("\"", term.span().start());
  }

  /** Tells whether a term is a string of two or more letters and nothing else. */
  static boolean isQuotedWord(Term term) {
    return isString(term)
        && term instanceof Term.Text word
        && word.text().length() > 1
        && word.text().chars().allMatch(Character::isLetter);
  }

  /** Tells whether only blanks, or nothing, part this piece from a later one. */
  boolean adjoins(Piece later) {
    Span gap = span.source().span(/* start= */ span.end(), /* end= */ later.span.start());
    return gap.text().isBlank();
  }

  String text() {
    return span.text();
  }
}
