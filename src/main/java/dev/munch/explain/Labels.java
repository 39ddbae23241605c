package dev.munch.explain;

import dev.munch.unicode.CodePointSet;
import dev.munch.unicode.JsonString;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes characters, classes, states and sets for people. */
public final class Labels {
  public static final String EPSILON = "ε";

  /** Characters that mean something else on an edge or a leaf. */
  private static final String RESERVED = "ε∅";

  private static final String VISIBLE_SPACE = "␣";
  private static final int LETTERS = 26;

  private Labels() {}

  /** Returns A, B, … Z, AA, AB, … for the DFA states 0, 1, …. */
  public static String letter(int state) {
    StringBuilder name = new StringBuilder();
    for (int rest = state; rest >= 0; rest = rest / LETTERS - 1) {
      name.append((char) ('A' + rest % LETTERS));
    }
    return name.reverse().toString();
  }

  /** Returns numbers as {@code {1,2,3}}. */
  public static String set(int[] members) {
    return set(Arrays.stream(members).mapToObj(Integer::toString));
  }

  static String set(Stream<String> names) {
    return names.collect(Collectors.joining(",", "{", "}"));
  }

  /** Returns a lone character as it is, and any other set as a whole class: for programs. */
  public static String exact(CodePointSet set) {
    return set.size() == 1 ? Character.toString(set.first(0)) : field(set);
  }

  /** Returns one visible character, or else a pattern for the set with no white space in it. */
  public static String field(CodePointSet set) {
    return write(set, "\\x20", Integer.MAX_VALUE);
  }

  /** Returns a label of about {@code width} characters at most; an ellipsis marks a cut. */
  public static String brief(CodePointSet set, int width) {
    String label = write(set, VISIBLE_SPACE, width);
    if (set.equals(CodePointSet.ALL)) {
      return "any";
    }
    return RESERVED.contains(label) ? "[" + label + "]" : label;
  }

  /**
   * Is {@link #brief} with punctuation in quotes: beside a line or in prose, it is easy to miss.
   */
  public static String quoted(CodePointSet set, int width) {
    String label = brief(set, width);
    char first = label.charAt(0);
    boolean punctuation = label.length() == 1 && first < 128 && !Character.isLetterOrDigit(first);
    return punctuation ? JsonString.quote(label) : label;
  }

  private static String write(CodePointSet set, String space, int width) {
    if (set.size() == 1) {
      return character(set.first(0), space);
    }
    boolean negated = set.contains(CodePointSet.END - 1);
    CodePointSet listed = negated ? set.complement() : set;
    StringBuilder text = new StringBuilder(negated ? "[^" : "[");
    for (int range = 0; range < listed.rangeCount(); range++) {
      int first = listed.first(range);
      int last = listed.last(range);
      String item = member(first, space);
      if (last > first) {
        item += (last > first + 1 ? "-" : "") + member(last, space);
      }
      // Of a Unicode property, the ASCII part says more than the next few ranges would.
      boolean longTail = first > 127 && listed.rangeCount() - range > width / 2;
      if (range > 0 && (longTail || text.length() + item.length() >= width)) {
        return text.append("…]").toString();
      }
      text.append(item);
    }
    return text.append(']').toString();
  }

  private static String member(int c, String space) {
    return ("[]\\^-{".indexOf(c) >= 0 ? "\\" : "") + character(c, space);
  }

  private static String character(int c, String space) {
    return switch (c) {
      case ' ' -> space;
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case '\f' -> "\\f";
      default ->
          isVisible(c)
              ? Character.toString(c)
              : String.format(Locale.ROOT, c < 256 ? "\\x%02X" : "\\u{%X}", c);
    };
  }

  /** Marks would cling to a neighbour, and right-to-left letters would turn a range round. */
  private static boolean isVisible(int c) {
    if (c < 128) {
      return c > ' ' && c < 127;
    }
    int type = Character.getType(c);
    int direction = Character.getDirectionality(c);
    boolean symbol =
        type == Character.MATH_SYMBOL
            || type == Character.CURRENCY_SYMBOL
            || type == Character.OTHER_SYMBOL;
    return (symbol || Character.isLetterOrDigit(c))
        && c != VISIBLE_SPACE.charAt(0)
        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  /** Returns a user's text on one line, with what could act on a terminal escaped. */
  public static String line(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              boolean unsafe =
                  Character.isISOControl(c)
                      || Character.getType(c) == Character.SURROGATE
                      || c == 0xFFFE
                      || c == 0xFFFF;
              shown.append(unsafe ? character(c, " ") : Character.toString(c));
            });
    return shown.toString();
  }

  /** Returns at most {@code most} code points of a text; an ellipsis marks a cut. */
  public static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) > most
        ? text.substring(0, text.offsetByCodePoints(0, most)) + "…"
        : text;
  }

  /** Estimates the cells that a text takes in a fixed-width font. */
  public static int width(String text) {
    int cells = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
      cells += wide ? 2 : 1;
    }
    return cells;
  }

  /** Returns, say, "1 state" or "1,024 states". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
