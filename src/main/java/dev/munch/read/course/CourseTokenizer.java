package dev.munch.read.course;

import dev.munch.diagnostic.Span;
import dev.munch.read.course.CourseToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts course notation into tokens, and settles what its ambiguous signs mean: {@code .} joins or
 * is a point, {@code +} is a choice or a repeat, {@code #} is the end marker or a character. It
 * takes any text, in linear time.
 */
public final class CourseTokenizer {
  private static final Map<String, String> CLASSES = Map.of("letter", "[a-zA-Z]", "digit", "[0-9]");

  /** The signs that courses print for one thing, and what a {@code .lex} pattern has for it. */
  public record Sign(String spellings, Kind kind, String lex) {}

  private static final List<Sign> SIGNS =
      List.of(
          new Sign("εϵɛ€∈λΛ", Kind.EMPTY_STRING, "ε"),
          new Sign("∅φϕΦØ⌀", Kind.EMPTY_LANGUAGE, "∅"),
          new Sign("|∪∣∨", Kind.CHOICE, "|"),
          new Sign("·⋅•∙∘◦", Kind.SEQUENCE, ""),
          new Sign("*∗⋆﹡", Kind.REPEAT, "*"),
          new Sign("+⁺", Kind.REPEAT, "+"),
          new Sign("?", Kind.REPEAT, "?"),
          new Sign("(", Kind.OPEN, "("),
          new Sign(")", Kind.CLOSE, ")"),
          new Sign("Σ∑{}[]^\\∩¬⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ", Kind.UNKNOWN, ""));

  private static final Pattern RAISED = Pattern.compile("\\^(?:([*∗+])|\\{([*∗+])})");

  /** In a course, {@code {0,1}} is far more often the binary alphabet than a count. */
  private static final Pattern COUNT =
      Pattern.compile("\\^(\\d)|(?!\\{0,1})\\^?\\{(\\d++(?:,\\d*+)?)}");

  private static final Pattern LEX_ATOM =
      Pattern.compile(
          "\\[(?:[^\\\\\\[\\]\\n]|\\\\.)*+]|\"(?:[^\\\\\"\\n]|\\\\.)*+\""
              + "|\\\\(?:[pPu]\\{[^{}]*+}|x\\p{XDigit}{2}|u\\p{XDigit}{4}|.)");
  private static final Pattern QUOTED = Pattern.compile("['‘]([^\\\\])['’]");
  private static final Pattern WORD = Pattern.compile("(?<!\\w)\\w++");
  private static final Pattern CLASS_NAME = Pattern.compile("(letter|digit)|\\{(letter|digit)}");

  private final Span whole;
  private final Map<String, String> names;
  private final Matcher matcher;
  private final List<CourseToken> tokens = new ArrayList<>();
  private int at;

  private CourseTokenizer(Span whole, Map<String, String> names) {
    this.whole = whole;
    this.names = names;
    this.matcher = WORD.matcher(whole.source().text()).useTransparentBounds(true);
    this.at = whole.start();
  }

  /**
   * Returns the tokens of {@code pattern}, where each key of {@code names} stands for its value.
   */
  public static List<CourseToken> of(Span pattern, Map<String, String> names) {
    CourseTokenizer tokenizer = new CourseTokenizer(pattern, names);
    tokenizer.cut();
    tokenizer.settleDots();
    tokenizer.settleEndMarker();
    tokenizer.settleLoneRepeats();
    tokenizer.settlePluses();
    return List.copyOf(tokenizer.tokens);
  }

  /** Returns what a character means in a course, unless it just stands for itself. */
  public static Optional<Sign> sign(int c) {
    return SIGNS.stream().filter(sign -> sign.spellings.indexOf(c) >= 0).findFirst();
  }

  private void cut() {
    while (at < whole.end()) {
      int c = whole.source().text().codePointAt(at);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        at++;
      } else if (sees(WORD) && names.containsKey(matcher.group())) {
        add(Kind.NAME, matcher.end(), names.getOrDefault(matcher.group(), ""));
      } else if (sees(CLASS_NAME)) {
        add(Kind.NAME, matcher.end(), CLASSES.getOrDefault(eitherGroup(), ""));
      } else if (sees(LEX_ATOM)) {
        add(Kind.LEX_ATOM, matcher.end(), matcher.group());
      } else if (sees(QUOTED)) {
        add(Kind.TEXT, matcher.end(), matcher.group(1));
      } else if (sees(RAISED)) {
        add(Kind.REPEAT, matcher.end(), eitherGroup().equals("+") ? "+" : "*");
      } else if (sees(COUNT) && follows(tokens.size())) {
        add(Kind.REPEAT, matcher.end(), "{" + eitherGroup() + "}");
      } else {
        Sign sign = sign(c).orElse(new Sign("", Kind.TEXT, Character.toString(c)));
        add(sign.kind, at + Character.charCount(c), sign.lex);
      }
    }
  }

  private boolean sees(Pattern pattern) {
    return matcher.usePattern(pattern).region(at, whole.end()).lookingAt();
  }

  private String eitherGroup() {
    return matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
  }

  private void add(Kind kind, int end, String value) {
    tokens.add(new CourseToken(kind, whole.source().span(at, end), value));
    at = end;
  }

  /** Dots join only if all of them can. A dot is no operand of another. */
  private void settleDots() {
    List<Integer> dots = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(".")) {
        if (!follows(i) || !precedes(i) || tokens.get(i + 1).is(".")) {
          return;
        }
        dots.add(i);
      }
    }
    dots.forEach(i -> settle(i, Kind.SEQUENCE, ""));
  }

  private void settleEndMarker() {
    int last = tokens.size() - 1;
    if (last > 0 && tokens.get(last).is("#")) {
      settle(last, Kind.END_MARKER, "");
    }
  }

  /** A repeat that is a whole option, as in {@code (+|-)}, is the character. */
  private void settleLoneRepeats() {
    for (int i = 0; i < tokens.size(); i++) {
      Kind before = i == 0 ? Kind.OPEN : tokens.get(i - 1).kind();
      Kind after = i == tokens.size() - 1 ? Kind.CLOSE : tokens.get(i + 1).kind();
      boolean option =
          before == Kind.CHOICE
              ? after == Kind.CHOICE || after == Kind.CLOSE
              : before == Kind.OPEN && after == Kind.CHOICE;
      if (option && tokens.get(i).kind() == Kind.REPEAT) {
        settle(i, Kind.TEXT, tokens.get(i).value());
      }
    }
  }

  private void settlePluses() {
    if (tokens.stream().noneMatch(token -> token.kind() == Kind.CHOICE)) {
      for (int i = 0; i < tokens.size(); i++) {
        if (tokens.get(i).is("+") && follows(i) && precedes(i)) {
          settle(i, Kind.CHOICE, "|");
        }
      }
    }
  }

  /** Tells whether an operand ends just before the token at {@code index}. */
  private boolean follows(int index) {
    return index > 0 && tokens.get(index - 1).kind().endsOperand();
  }

  /** Tells whether an operand starts just after the token at {@code index}. */
  private boolean precedes(int index) {
    return index + 1 < tokens.size() && tokens.get(index + 1).kind().startsOperand();
  }

  private void settle(int index, Kind kind, String value) {
    tokens.set(index, new CourseToken(kind, tokens.get(index).span(), value));
  }
}
