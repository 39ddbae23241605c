package dev.munch.read.lex;

import dev.munch.read.Cursor;
import dev.munch.regex.Regex;
import java.util.List;

/** Reads the operators of repetition. */
final class Repeats {
  private static final List<Idiom> COUNTS =
      List.of(
          new Idiom(
              "\\{,\\h*+(\\d++)}", "this count lacks its least number", "write `{0,$1}`", "{0,$1}"),
          new Idiom(
              "\\{(\\d++)\\h*+(?:-|\\.\\.)\\h*+(\\d++)}",
              "a comma parts the numbers of a count",
              "write `{$1,$2}`",
              "{$1,$2}"));

  private Repeats() {}

  /** Tells whether one stands here. A brace before anything but a count opens a reference. */
  static boolean at(Cursor in) {
    return in.atAnyOf("*+?")
        || (in.peek() == '{' && (Cursor.isDigit(in.peek(1)) || in.peek(1) == ','));
  }

  /** Reads the operator that {@link #at} found, and applies it to {@code body}. */
  static Term read(Cursor in, Term body, int bodyStart) {
    int start = in.index();
    int operator = in.next();
    int min = operator == '+' ? 1 : 0;
    int max = operator == '?' ? 1 : Regex.UNBOUNDED;
    if (operator == '{') {
      min = count(in);
      max = in.take(",") ? count(in) : min;
      if (!in.take("}") || min < 0) {
        Idiom.refuse(COUNTS, in, start, "bad-repeat");
        throw in.fail(
            "bad-repeat",
            in.from(start),
            "this is no count of repeats",
            "write `{3}`, `{3,}` or `{0,3}`; to match a brace, write `\"{\"`");
      }
      if (max != Regex.UNBOUNDED && max < min) {
        in.error(
            "bad-repeat",
            in.from(start),
            "the least count is above the greatest",
            "write `{" + max + "," + min + "}`",
            "{" + max + "," + min + "}");
        max = min;
      }
    }
    Term repeat = new Term.Repeat(in.from(bodyStart), body, min, max);
    ForeignSyntax.repeatSuffix(in, bodyStart, start);
    return repeat;
  }

  /** Returns {@link Regex#UNBOUNDED} for no digits. A count too large is refused by its size. */
  private static int count(Cursor in) {
    in.skipBlanks();
    int value = Cursor.isDigit(in.peek()) ? in.number(10, in.digits(10, 0)) : Regex.UNBOUNDED;
    in.skipBlanks();
    return value;
  }
}
