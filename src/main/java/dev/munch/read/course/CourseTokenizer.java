package dev.munch.read.course;

import dev.munch.diagnostic.Span;
import dev.munch.read.course.CourseToken.Kind;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
          new Sign("εϵɛЄє€∈∊λΛ", Kind.EMPTY_STRING, "ε"),
          new Sign("∅φϕΦØ⌀", Kind.EMPTY_LANGUAGE, "∅"),
          new Sign("|∪⋃∣│¦∨", Kind.CHOICE, "|"),
          new Sign("·⋅•∙∘◦", Kind.SEQUENCE, ""),
          new Sign("*∗⋆﹡⁎٭✱", Kind.REPEAT, "*"),
          new Sign("+⁺", Kind.REPEAT, "+"),
          new Sign("?", Kind.REPEAT, "?"),
          new Sign("(", Kind.OPEN, "("),
          new Sign(")", Kind.CLOSE, ")"),
          new Sign("Σ∑{}[]^\\∩¬…⋯⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ", Kind.UNKNOWN, ""));

  /** What those who cannot type a sign write for it. */
  private static final Map<String, Character> SPELT_OUT =
      Map.ofEntries(
          Map.entry("epsilon", 'ε'),
          Map.entry("\\epsilon", 'ε'),
          Map.entry("\\varepsilon", 'ε'),
          Map.entry("\\lambda", 'ε'),
          Map.entry("\\Lambda", 'ε'),
          Map.entry("\\emptyset", '∅'),
          Map.entry("\\varnothing", '∅'),
          Map.entry("\\cup", '|'),
          Map.entry("\\mid", '|'),
          Map.entry("\\cdot", '·'),
          Map.entry("\\circ", '·'));

  private static final Pattern SPELLING = Pattern.compile("(?:\\\\|(?<![a-zA-Z]))[a-zA-Z]++");

  /** The dots of {@code 0|1|...|9}, with the options on both sides. */
  private static final Pattern ELLIPSIS =
      Pattern.compile(
          "(?<=(?<!\\w)(\\p{Alnum}) ?[|+∪] ?)(\\.\\.\\.|[…⋯])(?= ?[|+∪] ?(\\p{Alnum})(?!\\w))");

  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]++");
  private static final Pattern RAISED = Pattern.compile("\\^(?:([*∗+])|\\{([*∗+])})");

  /** In a course, {@code {0,1}} is far more often the binary alphabet than a count. */
  private static final Pattern COUNT =
      Pattern.compile("\\^(\\d)|(?!\\{0,1})\\^?\\{(\\d++(?:,\\d*+)?)}");

  private static final Pattern LEX_ATOM =
      Pattern.compile(
          "\\[(?:[^\\\\\\[\\]\\n]|\\\\.)*+]|\"(?:[^\\\\\"\\n]|\\\\.)*+\""
              + "|\\\\(?:[pPu]\\{[^{}]*+}|x\\p{XDigit}{2}|u\\p{XDigit}{4}|.)");
  private static final Pattern QUOTED = Pattern.compile("['‘]([^\\\\])['’]");
  private static final Pattern QUOTED_WORD =
      Pattern.compile("['‘](?!letter|digit)(\\w++)['’]|“([^“”\\n]++)”");
  private static final Pattern WORD = Pattern.compile("(?<!\\w)\\w++");
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?i)(letter|digit)|(?=\\{\\w++}|<\\w++>|⟨\\w++⟩).(letter|digit)\\W");

  private final Span whole;
  private final Map<String, String> names;

  /** The pattern in {@link Typesetting#plain} characters. {@link #at} is an index into it. */
  private final StringBuilder text = new StringBuilder();

  /** For each index into {@link #text}, the index into the source. */
  private final int[] origins;

  private final Matcher matcher;
  private final List<CourseToken> tokens = new ArrayList<>();
  private int at;

  private CourseTokenizer(Span whole, Map<String, String> names) {
    this.whole = whole;
    this.names = names;
    this.origins = new int[whole.end() - whole.start() + 1];
    origins[0] = whole.start();
    for (int c : whole.text().codePoints().toArray()) {
      int end = origins[text.length()] + Character.charCount(c);
      origins[text.appendCodePoint(Typesetting.plain(c)).length()] = end;
    }
    this.matcher = WORD.matcher(text).useTransparentBounds(true);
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
    return SIGNS.stream()
        .filter(sign -> sign.spellings.indexOf(Typesetting.plain(c)) >= 0)
        .findFirst();
  }

  private void cut() {
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        at++;
      } else if (sees(WORD) && names.containsKey(matcher.group())) {
        add(Kind.NAME, matcher.end(), names.getOrDefault(matcher.group(), ""));
      } else if (sees(CLASS_NAME)) {
        add(
            Kind.NAME,
            matcher.end(),
            CLASSES.getOrDefault(eitherGroup().toLowerCase(Locale.ROOT), ""));
      } else if (sees(SPELLING) && SPELT_OUT.containsKey(matcher.group())) {
        Sign sign = sign(SPELT_OUT.getOrDefault(matcher.group(), 'ε')).orElseThrow();
        add(sign.kind, matcher.end(), sign.lex);
      } else if (sees(ELLIPSIS) && isRun(matcher.group(1).charAt(0), matcher.group(3).charAt(0))) {
        char first = (char) (matcher.group(1).charAt(0) + 1);
        char last = (char) (matcher.group(3).charAt(0) - 1);
        add(Kind.LEX_ATOM, matcher.end(), "[" + first + "-" + last + "]");
      } else if (sees(LEX_ATOM)) {
        // Quotes and a backslash say that the very character is meant.
        add(
            Kind.LEX_ATOM,
            matcher.end(),
            c == '[' ? matcher.group() : spanTo(matcher.end()).text());
      } else if (sees(QUOTED)) {
        add(Kind.TEXT, matcher.end(), matcher.group(1));
      } else if (sees(QUOTED_WORD)) {
        add(Kind.LEX_ATOM, matcher.end(), Translation.quoted(eitherGroup()));
      } else if (sees(SUPERSCRIPT) && follows(tokens.size())) {
        add(
            Kind.REPEAT,
            matcher.end(),
            "{" + Normalizer.normalize(matcher.group(), Normalizer.Form.NFKC) + "}");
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

  /** Tells whether digits or letters of one case lie between the two, and nothing else. */
  private static boolean isRun(char first, char last) {
    return last - first > 1 && Character.getType(first) == Character.getType(last);
  }

  private Span spanTo(int end) {
    return whole.source().span(origins[at], origins[end]);
  }

  private boolean sees(Pattern pattern) {
    return matcher.usePattern(pattern).region(at, text.length()).lookingAt();
  }

  private String eitherGroup() {
    return matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
  }

  private void add(Kind kind, int end, String value) {
    tokens.add(new CourseToken(kind, spanTo(end), value));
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
