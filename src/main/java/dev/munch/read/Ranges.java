package dev.munch.read;

import dev.munch.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** What the author of a faulty range in a class meant, in either dialect. */
public final class Ranges {
  private Ranges() {}

  /** Reports the range from {@code start} up to here, whose first end is the higher. */
  public static void reportReversed(Cursor in, int start, int first, int last) {
    Span range = in.from(start);
    String text = range.text();
    String message = "this range runs backwards";
    int hyphen = text.indexOf('-', text.startsWith("\\") ? 2 : 1);
    String swapped = text.substring(hyphen + 1) + "-" + text.substring(0, hyphen);
    String listed = text.substring(0, hyphen) + "\\" + text.substring(hyphen);
    String split = split(first, last);
    if (split != null) {
      in.error("reversed-range", range, message, "write `" + split + "`", split);
    } else if (run(first) == '0'
        && run(last) == '0'
        && (Cursor.isDigit(in.peek()) || Cursor.isDigit(in.peek(-text.length() - 1)))) {
      in.error(
          "reversed-range",
          range,
          message,
          "a class matches one character: for a range of numbers, write a choice, as in `[1-9] | 1 [0-2]` for 1 to 12");
    } else if (first < 0x80 && !text.startsWith("\\") && (run(first) == 0 || run(last) == 0)) {
      in.error(
          "reversed-range",
          range,
          message,
          "write `" + listed + "` for these three characters",
          listed);
    } else {
      in.error(
          "reversed-range",
          range,
          message,
          "write `" + swapped + "`; for a hyphen, write `\\-`",
          swapped,
          listed);
    }
  }

  /**
   * Returns the ranges that are meant by one whose ends are not both digits, small letters or
   * capitals, such as {@code a-zA-Z} for {@code a-Z}. Returns null for any other range.
   */
  public static @Nullable String split(int first, int last) {
    char from = run(first);
    char to = run(last);
    if (from == 0 || to == 0 || from == to) {
      return null;
    }
    if (from != '0' && to != '0') {
      // In `a-F`, both cases stop at the same letter.
      int low = Math.min(first - from, last - to);
      int high = Math.max(first - from, last - to);
      return range(from + low, from + high) + range(to + low, to + high);
    }
    return range(first, from == '0' ? '9' : from + 25)
        + (last == 'z' ? "A-Z" : "")
        + range(to, last);
  }

  private static String range(int first, int last) {
    return Character.toString(first) + (first == last ? "" : "-" + Character.toString(last));
  }

  /** Returns the first of the digits, small letters or capitals that {@code c} is among, or 0. */
  private static char run(int c) {
    return Cursor.isDigit(c) ? '0' : c >= 'a' && c <= 'z' ? 'a' : c >= 'A' && c <= 'Z' ? 'A' : 0;
  }
}
