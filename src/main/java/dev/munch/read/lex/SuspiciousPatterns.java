package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.DiagnosticLog;
import dev.munch.regex.Regex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Warns of patterns that are valid, but match more, or less, than they seem to. It runs the checks
 * for signs, words, negations and pasted text, and has the classic slips itself. Each test is
 * narrow, and quoting or escaping says that the pattern is meant.
 */
final class SuspiciousPatterns {
  private static final List<String> ANYTHING =
      List.of("[^]", "[\\s\\S]", "[\\S\\s]", "(.|\\n)", "(\\n|.)", "(.|\\r|\\n)", "(.|\\n|\\r)");

  /** A longer repeat is none of those, whatever blanks it holds. */
  private static final int LONGEST_SPELLING = 32;

  private static final String RANGE_SIGN = "\\h*+(?:\\.{2,3}|[-‐-―−…])\\h*+";
  private static final String QUOTED_END = "\"(\\\\[ux][\\w{}]++|[^-\"\\\\\\[\\]^])\"";

  private static final List<Idiom> STRING_RANGES =
      List.of(
          new Idiom(
              QUOTED_END + "\\h*+\\.\\.\\h*+" + QUOTED_END,
              "`..` matches any two characters, and makes no range",
              "write `[$1-$2]`; for any two characters, write `.{2}`",
              "[$1-$2]"),
          new Idiom(
              "(?:" + Idiom.STRING + "\\h*+)\\.\\.(?=\\h*+\")",
              "`..` matches any two characters, and makes no range",
              "write a class, such as `[a-z]`; for any two characters, write `.{2}`"));

  /** Other notations' ways to spell characters. Each starts where an item does. */
  private static final List<Idiom> SPELLINGS =
      List.of(
          new Idiom(
              "\"([aA01])\"" + RANGE_SIGN + "\"([b-zB-Z1-9])\"",
              "`$0` is no range outside a class",
              "write `[$1-$2]`; to match the sign, put it in double quotes",
              "[$1-$2]"),
          new Idiom(
              "(?<![\\w.-])(?=a\\W++[fz]|A\\W++[FZ]|[01]\\W++[79])(\\w)"
                  + RANGE_SIGN
                  + "(\\w)(?![\\w-])",
              "`$0` is no range outside a class",
              "write `[$1-$2]`; for the text, write `\"$0\"`",
              "[$1-$2]",
              "\"$0\""),
          new Idiom(
              "\"(\\w)\"\\h*+\\|\\h*+(?:\"\\w\"\\h*+\\|\\h*+)*(?:\\.\\.\\.|…)\\h*+\\|\\h*+\"(\\w)\"",
              "these points fill in nothing",
              "write `[$1-$2]`",
              "[$1-$2]"),
          new Idiom(
              "(\\w)\\h*+\\|\\h*+(?:\\w\\h*+\\|\\h*+)*(?:\\.\\.\\.|…)\\h*+\\|\\h*+(\\w)(?!\\w)",
              "these points fill in nothing",
              "write `[$1-$2]`",
              "[$1-$2]"),
          new Idiom(
              "%x(\\p{XDigit}{2,5})-(\\p{XDigit}{2,5})\\b",
              "`$0` matches text, and is no range",
              "write `[\\u{$1}-\\u{$2}]`; for the text, write `\"$0\"`",
              "[\\u{$1}-\\u{$2}]",
              "\"$0\""),
          new Idiom(
              "(?<!&)(?:[#%]x|U\\+(?=\\p{XDigit}{4}))(\\p{XDigit}{1,5})\\b",
              "`$0` matches text, and is no character code",
              "write `\\u{$1}`; for the text, write `\"$0\"`",
              "\\u{$1}",
              "\"$0\""),
          new Idiom(
              "1\\*([A-Z]{3,}+|\\{[a-zA-Z]\\w*+})",
              "`1*` matches any number of ones",
              "put the repeat last: `$1+`",
              "$1+"),
          new Idiom(
              "\"([a-zA-Z]{2,}+(?:\\|[a-zA-Z]{2,}+)++)\"",
              "a `|` in a string is text, and makes no choice",
              "write `($1)`; for the text, write `\\|` for each bar",
              "($1)"),
          new Idiom(
              "`(\\w++)`",
              "these backticks are part of the pattern",
              "write `\"$1\"`; to match the backticks too, write `\"$0\"`",
              "\"$1\"",
              "\"$0\""),
          new Idiom(
              "\\\\(\\\\[dsw][*+])",
              "`$0` matches a backslash and then letters",
              "write `$1`, with one backslash",
              "$1"),
          new Idiom(
              "\"((?:(?:\\[\\^?(?:\\w-\\w|[\\w$.])*\\w-\\w[\\w$.-]*+]|\\\\\\\\[dsw](?=[*+]))[*+?]?)++)\"",
              "a string matches only its own text, and holds no class or repeat",
              "move the pattern out of the quotes, with one backslash for each two; for the text, split the string",
              "$1"),
          new Idiom(
              "(?<![\\w.])(?:\\d++\\.\\d++|[a-zA-Z]{2,}+(?:\\.[a-zA-Z]{2,}+)++)(?![*+?{])",
              "a `.` in this text matches any character",
              "write `\"$0\"`; for any character, write `[^\\r\\n]`",
              "\"$0\""),
          new Idiom(
              "(?<=[:|]\\h{0,9})\\.{2,3}(?:" + Idiom.END + "|(?=\\h*+\\|))",
              "each `.` here matches any character",
              "write `\"$0\"`; for any characters, write a count, as in `.{2}`",
              "\"$0\""));

  private static final Pattern POINT_NAME =
      Pattern.compile("(?i)(?:t_?|tok_?)?(?:dot|period|point)");

  /** A term, and whether it stands under a {@code !} or {@code ~}. */
  private record Node(Term term, @Nullable Term parent, boolean negated) {}

  private final BareWords words;
  private final Set<String> texts = new HashSet<>();

  private SuspiciousPatterns(BareWords words) {
    this.words = words;
  }

  /** Checks all patterns of a spec, whose definitions have been resolved. */
  static void check(Definitions definitions, List<RuleDraft> rules, DiagnosticLog report) {
    List<PatternReview> reviews = new ArrayList<>();
    for (String name : definitions.names()) {
      reviews.add(new PatternReview(definitions.pattern(name), name, false, definitions, report));
    }
    for (RuleDraft rule : rules) {
      if (rule.pattern() != null) {
        reviews.add(
            new PatternReview(rule.pattern(), rule.name().text(), true, definitions, report));
      }
    }
    SuspiciousPatterns checks =
        new SuspiciousPatterns(new BareWords(definitions, rules, !report.hasErrors()));
    for (PatternReview review : reviews) {
      for (Node node : nodes(review.pattern)) {
        if (node.term() instanceof Term.Text text) {
          checks.texts.add(text.text());
        }
      }
    }
    reviews.forEach(checks::check);
  }

  /** Checks a pattern outside any spec. Textbooks write bare words and signs freely. */
  static void checkLone(ParsedPattern pattern, Definitions none, DiagnosticLog report) {
    PatternReview review = new PatternReview(pattern, "", false, none, report);
    for (Node node : nodes(pattern)) {
      if (node.term() instanceof Term.Not || node.term() instanceof Term.UpTo) {
        Negations.checkPrefixed(review, node.term());
      } else if (Piece.isString(node.term())) {
        Idiom.find(STRING_RANGES, review.source(), node.term().span().start())
            .ifPresent(review::report);
      }
    }
  }

  /**
   * Lists a pattern's terms, each before its parts. Repeats may nest deeper than the call stack.
   */
  private static List<Node> nodes(ParsedPattern pattern) {
    List<Node> nodes = new ArrayList<>(List.of(new Node(pattern.head(), null, false)));
    if (pattern.trailing() != null) {
      nodes.add(new Node(pattern.trailing(), null, false));
    }
    for (int i = 0; i < nodes.size(); i++) {
      Term parent = nodes.get(i).term();
      boolean negated =
          nodes.get(i).negated() || parent instanceof Term.Not || parent instanceof Term.UpTo;
      for (Term part : parent.parts()) {
        nodes.add(new Node(part, parent, negated));
      }
    }
    return nodes;
  }

  private void check(PatternReview review) {
    List<Node> nodes = nodes(review.pattern);
    List<List<Piece>> sequences = new ArrayList<>();
    StraySigns.checkJoiner(review);
    StraySigns.checkLastOption(review);
    for (Node node : nodes) {
      Term term = node.term();
      if (term instanceof Term.Sequence sequence) {
        sequences.add(Piece.of(sequence.items()));
      } else if (term instanceof Term.Text && !(node.parent() instanceof Term.Sequence)) {
        sequences.add(Piece.of(List.of(term)));
      }
    }
    for (List<Piece> pieces : sequences) {
      BareWords.checkCommands(review, pieces);
      checkSpellings(review, pieces);
    }
    sequences.forEach(pieces -> StraySigns.check(review, pieces));
    checkTrailing(review);
    Negations.checkHead(review, review.pattern.head());
    nodes.forEach(node -> checkOperators(review, node));
    words.checkNames(review);
    sequences.forEach(pieces -> BareWords.checkBesideStrings(review, pieces));
    for (Node node : nodes) {
      if (node.term() instanceof Term.Sequence sequence && !node.negated()) {
        checkGreed(review, sequence.items());
        checkPoints(review, sequence.items());
        checkGaps(review, sequence);
      }
    }
    checkEnds(review);
  }

  private static void checkSpellings(PatternReview review, List<Piece> pieces) {
    for (Piece piece : pieces) {
      if (piece.shape() == Piece.Shape.STRING) {
        Idiom.find(STRING_RANGES, review.source(), piece.span().start()).ifPresent(review::report);
      }
      Idiom.find(SPELLINGS, review.source(), piece.span().start()).ifPresent(review::report);
    }
  }

  private void checkOperators(PatternReview review, Node node) {
    Term term = node.term();
    if (term instanceof Term.Text text) {
      BareWords.checkString(review, text);
      PastedText.check(
          review,
          text,
          node.parent() instanceof Term.Sequence || node.parent() instanceof Term.Repeat,
          texts);
    } else if (term instanceof Term.Union members) {
      words.checkClass(review, members);
    } else if (term instanceof Term.Not || term instanceof Term.UpTo) {
      Negations.checkPrefixed(review, term);
    } else if (term instanceof Term.Choice choice) {
      PastedText.checkEpsilon(review, choice);
      BareWords.checkRecursion(review, choice, node.parent() instanceof Term.Repeat);
      if (!node.negated() && (node.parent() != null || !review.inRule)) {
        Negations.checkOptions(review, choice);
      }
    } else if (term instanceof Term.Repeat repeat && repeat.max() != 1 && !node.negated()) {
      Negations.checkOptions(review, repeat.body());
    } else if (term instanceof Term.Sequence sequence && !node.negated()) {
      sequence.items().stream()
          .filter(Term.Not.class::isInstance)
          .forEach(not -> Negations.checkPrefixed(review, not));
      Negations.checkSequence(review, sequence.items());
    }
  }

  private static void checkTrailing(PatternReview review) {
    ParsedPattern pattern = review.pattern;
    Term trailing = pattern.trailing();
    if (trailing == null || !pattern.tests().isEmpty() || !review.inRule) {
      return;
    }
    int slash = review.source().text().lastIndexOf('/', trailing.span().start() - 1);
    Span place = review.source().span(slash, pattern.span().end());
    String always = "this trailing context always holds, as it matches the empty string";
    if (Piece.isQuotedWord(pattern.head()) && Piece.isQuotedWord(trailing)) {
      review.warn(
          review.source().span(slash, slash + 1),
          "this `/` looks ahead, and makes no choice",
          "write `|` for a choice; to look ahead, drop the quotes of one word",
          "|");
    } else if (isText(review, slash, trailing)) {
      review.warn(
          review.source().span(slash, slash + 1),
          "this `/` looks ahead, and is not matched",
          "write `\"/\"` to match it; to look ahead, put blanks around it",
          "\"/\"",
          " / ");
    } else if (!review.definitions.regex(trailing).nullable()) {
      return;
    } else if (trailing instanceof Term.Not not) {
      Negations.warnOfTest(review, place, not.body(), always);
    } else {
      review.warn(
          place, always, "make one part of it required, as with `+` in place of `*`, or delete it");
    }
  }

  /** Tells whether a slash stands as in an end tag, or between like parts as in a fraction. */
  private static boolean isText(PatternReview review, int slash, Term trailing) {
    String head = review.source().span(review.pattern.span().start(), slash).text();
    return head.equals("<")
        || (head.length() > 1
            && head.equals(Piece.place(trailing).text())
            && trailing instanceof Term.Repeat);
  }

  private static void checkGreed(PatternReview review, List<Term> items) {
    int last = items.size() - 1;
    if (last < 2
        || !(items.get(last - 1) instanceof Term.Repeat repeat)
        || !(items.get(last) instanceof Term.Text closer)
        || repeat.max() != Regex.UNBOUNDED
        || closer.text().isEmpty()) {
      return;
    }
    Span span = repeat.span();
    if (review.charAt(span.end()) == '?' || span.end() - span.start() > LONGEST_SPELLING) {
      return;
    }
    String typed = span.text().replace(" ", "");
    String body = typed.substring(0, typed.length() - 1);
    String end = closer.text();
    // Up to a line's last bracket or its end is often meant; up to its last quote is not.
    boolean inLine =
        body.equals(".") && !end.endsWith("\n") && (end.length() > 1 || "\"'`".contains(end));
    if (inLine || matchesAnything(body)) {
      String text = closer.span().text();
      Span both = review.between(span, review.withParentheses(Piece.place(closer)));
      String first =
          inLine && end.length() == 1
              ? "[^" + end + "\\r\\n]" + typed.substring(1) + " " + text
              : Piece.isBare(closer) ? "~(" + text + ")" : "~" + text;
      review.report(
          PatternReview.warning(
                  span,
                  "the longest match wins, so this runs to the last `"
                      + text
                      + (inLine ? "` in the line" : "` in the input"),
                  "to stop at the first, write `"
                      + first
                      + "` in place of both; if the last is meant, put `"
                      + both.text()
                      + "` in parentheses")
              .withReplacement(both, first)
              .withReplacement(both, "(" + both.text() + ")"));
    }
  }

  /** Tells whether a pattern without blanks is a usual way to write any character. */
  static boolean matchesAnything(String typed) {
    return ANYTHING.contains(typed);
  }

  private static void checkPoints(PatternReview review, List<Term> items) {
    for (int i = 0; i < items.size(); i++) {
      Term item = items.get(i);
      if (!isPoint(item)) {
        continue;
      }
      Term before = i == 0 ? null : items.get(i - 1);
      if (i + 1 < items.size()
          && (before == null || before instanceof Term.Repeat)
          && isDigits(items.get(i + 1))) {
        warnOfPoint(review, item.span(), "a decimal point");
      } else if (before != null
          && review.isLast(item.span())
          && Cursor.isBlank(review.charAt(item.span().start() - 1))
          && ((before instanceof Term.Repeat repeat
                  && repeat.max() != 1
                  && !(repeat.body() instanceof Term.Text))
              || Piece.isQuotedWord(before))) {
        review.report(
            PatternReview.warning(
                    item.span(),
                    "this `.` matches any character, and does not end the rule",
                    "delete it, as a pattern ends with its line; for any character, write `[^\\r\\n]`")
                .withReplacement(review.withBlanks(item.span()), "")
                .withReplacement(item.span(), "[^\\r\\n]"));
      }
    }
  }

  private static void warnOfPoint(PatternReview review, Span point, String meant) {
    review.warn(
        point,
        "this `.` matches any character, not just " + meant,
        "write `\".\"` for the point, or `[^\\r\\n]` for any character",
        "\".\"",
        "[^\\r\\n]");
  }

  private static boolean isPoint(Term term) {
    return term instanceof Term.Fixed && term.span().text().equals(".");
  }

  private static boolean isDigits(Term term) {
    Term body = term instanceof Term.Repeat repeat ? repeat.body() : null;
    if (body instanceof Term.Reference reference) {
      return reference.name().toLowerCase(Locale.ROOT).equals("digit");
    }
    return (body instanceof Term.Union || body instanceof Term.Fixed)
        && List.of("0-9", "\\d").contains(body.span().text());
  }

  private static void checkGaps(PatternReview review, Term.Sequence sequence) {
    List<String> quoted = new ArrayList<>();
    for (Term item : sequence.items()) {
      String word = item.span().text();
      if (!Piece.isBare(item) || word.length() < 2 || !word.chars().allMatch(Character::isLetter)) {
        return;
      }
      quoted.add("\"" + word + "\"");
    }
    review.warn(
        sequence.span(),
        "blanks outside quotes are ignored, so these words match only if nothing parts them",
        "write `\" \"` or `\\s+` between them for a gap, or `|` for a choice",
        String.join(" \\s+ ", quoted),
        String.join(" | ", quoted));
  }

  /** Checks a pattern that is a point, and one that runs into a comment, as a URL does. */
  private static void checkEnds(PatternReview review) {
    Span span = review.pattern.span();
    if (isPoint(review.pattern.head()) && POINT_NAME.matcher(review.owner).matches()) {
      warnOfPoint(review, review.pattern.head().span(), "a point");
    }
    boolean bare =
        "\")]}*+?".indexOf(review.charAt(span.end() - 1)) < 0
            && review.charAt(span.end() - 2) != '\\';
    if (bare
        && !review.pattern.abandoned()
        && review.source().text().startsWith("//", span.end())
        && !Cursor.isBlank(review.charAt(span.end() + 2))) {
      review.warn(
          review.source().span(span.end(), span.end() + 2),
          "this `//` starts a comment",
          "to match it as text, write `\"//\"`; for a comment, put a blank before it",
          "\"//\"",
          " //");
    }
  }
}
