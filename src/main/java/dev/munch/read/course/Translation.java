package dev.munch.read.course;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Span;
import dev.munch.read.course.CourseToken.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A pattern in course notation, written out in the {@code .lex} syntax. The translation goes token
 * by token, so it keeps the parentheses and blanks that were typed, and each part of it can be
 * traced to its place.
 */
public final class Translation {
  private final Span whole;
  private final List<CourseToken> tokens;

  /** What each token became. */
  private final List<String> pieces = new ArrayList<>();

  /** The parentheses to open before each token, besides those that were typed. */
  private final int[] extraOpens;

  private final int[] starts;
  private final StringBuilder text = new StringBuilder();

  private Translation(Span whole, List<CourseToken> tokens) {
    this.whole = whole;
    this.tokens = tokens;
    this.extraOpens = new int[tokens.size()];
    this.starts = new int[tokens.size()];
  }

  /**
   * Translates {@code pattern}, in which each key of {@code names} stands for its value.
   *
   * @throws DiagnosticException if it is malformed
   */
  public static Translation of(Span pattern, Map<String, String> names) {
    Translation translation = new Translation(pattern, CourseTokenizer.of(pattern, names));
    translation.translate();
    translation.join();
    return translation;
  }

  /** Returns the pattern in the {@code .lex} syntax, without the end marker. */
  public String text() {
    return text.toString();
  }

  public List<CourseToken> tokens() {
    return tokens;
  }

  public boolean hasEndMarker() {
    return kind(tokens.size() - 1) == Kind.END_MARKER;
  }

  /** Returns the place of the token that became the char at {@code index} of {@link #text}. */
  public Span origin(int index) {
    int found = Arrays.binarySearch(starts, index);
    int token = found >= 0 ? found : Math.max(0, -found - 2);
    while (token + 1 < starts.length && starts[token + 1] == index) {
      token++;
    }
    return tokens.get(token).span();
  }

  private void translate() {
    if (tokens.isEmpty()) {
      throw error(whole, "the pattern is missing", "write `ε` for the empty string");
    }
    Deque<Integer> groups = new ArrayDeque<>();
    int operand = 0;
    for (int i = 0; i < tokens.size(); i++) {
      CourseToken token = tokens.get(i);
      checkOperands(i);
      String piece = token.kind() == Kind.TEXT ? literal(token.value()) : token.value();
      if (token.kind().isAtom()) {
        operand = i;
      } else if (token.kind() == Kind.OPEN) {
        groups.push(i);
      } else if (token.kind() == Kind.CLOSE) {
        if (groups.isEmpty()) {
          throw error(token.span(), "this parenthesis closes nothing", asText(token));
        }
        operand = groups.pop();
      } else if (token.kind() == Kind.REPEAT && kind(i - 1) == Kind.REPEAT) {
        // Side by side, two repeats would be another tool's lazy or possessive one.
        extraOpens[operand]++;
        piece = ")" + piece;
      }
      pieces.add(piece);
    }
    if (!groups.isEmpty()) {
      CourseToken open = tokens.get(groups.pop());
      throw error(open.span(), "this parenthesis is never closed", "add `)`, or " + asText(open));
    }
  }

  private void checkOperands(int index) {
    CourseToken token = tokens.get(index);
    String sign = "`" + token.span().text() + "`";
    Kind after = kind(index + 1);
    boolean left = kind(index - 1).endsOperand();
    boolean right = after.startsOperand() || after == Kind.UNKNOWN;
    switch (token.kind()) {
      case UNKNOWN -> throw error(token.span(), sign + " has no sure meaning here", advice(token));
      case REPEAT -> {
        if (!left) {
          throw error(token.span(), sign + " has nothing before it to repeat", asText(token));
        }
      }
      case CHOICE, SEQUENCE -> {
        if (!left || !(right || (token.kind() == Kind.SEQUENCE && after == Kind.END_MARKER))) {
          throw error(
              token.span(),
              sign + " needs a pattern on each side",
              after == Kind.END_MARKER
                  ? "a last `#` is the end marker; write `\\#` for the character"
                  : "write `ε` for the empty string; a backslash makes a sign a character");
        }
      }
      default -> {}
    }
  }

  /** Past its ends, the pattern counts as in parentheses. */
  private Kind kind(int index) {
    return index < 0 ? Kind.OPEN : index < tokens.size() ? tokens.get(index).kind() : Kind.CLOSE;
  }

  private void join() {
    for (int i = 0; i < tokens.size(); i++) {
      String piece = "(".repeat(extraOpens[i]) + pieces.get(i);
      boolean apart = i > 0 && tokens.get(i - 1).span().end() < tokens.get(i).span().start();
      if (piece.isEmpty() || text.isEmpty()) {
        // No blank stands at either end.
      } else if (apart || (kind(i).startsOperand() && text.charAt(text.length() - 1) == '+')) {
        text.append(' ');
      } else if (isQuoted(i - 1) && isQuoted(i) && kind(i + 1) != Kind.REPEAT) {
        text.setLength(text.length() - 1);
        piece = piece.substring(1);
      }
      starts[i] = text.length();
      text.append(piece);
    }
  }

  private boolean isQuoted(int index) {
    return kind(index) == Kind.TEXT && pieces.get(index).startsWith("\"");
  }

  private static String literal(String character) {
    int c = character.codePointAt(0);
    return c < 128 && Character.isLetterOrDigit(c) ? character : quoted(character);
  }

  /** Returns the string that matches {@code text} in a {@code .lex} pattern. */
  public static String quoted(String text) {
    StringBuilder string = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        string.append(String.format(Locale.ROOT, "\\u{%X}", c));
      } else {
        string.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
      }
    }
    return string.append('"').toString();
  }

  private static String advice(CourseToken token) {
    String instead =
        switch (token.span().text()) {
          case "Σ", "∑" -> "write the alphabet out, as in `(a|b)`";
          case "{", "}" -> "write a set as a choice, as in `(0|1)`, and a count as in `a^3`";
          case "[", "]" -> "close a class as in `[a-z]`";
          case "…", "⋯" -> "write a range as in `[a-z]`, and a count as in `a^3`";
          case "∩", "¬" -> "use --regex, where `!r` is the complement of `r`";
          case "\\" -> "put a character after it";
          default -> "write a repeat as `^*`, `^+` or `^3`";
        };
    return instead + "; " + asText(token);
  }

  private static String asText(CourseToken token) {
    String typed = token.span().text();
    return typed.length() == 1
        ? "write `\\" + typed + "` for the character"
        : "write `" + quoted(typed) + "` for the text";
  }

  private static DiagnosticException error(Span place, String message, String fix) {
    return new DiagnosticException(Diagnostic.error("course-notation", place, message, fix));
  }
}
