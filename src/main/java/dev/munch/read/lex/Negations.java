package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import dev.munch.unicode.JsonString;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Warns where {@code ~} and {@code !} seem to be ANTLR's negated set, PEG's lookahead or plain
 * text. Here both match text of any length.
 */
final class Negations {
  private static final String NOT =
      "this `!` matches any other text, of any length: it neither looks ahead nor negates a class";

  /** An operator of a programming language, or a word such as {@code !important}. */
  private static final Pattern TEXT =
      Pattern.compile("[~!]++[-=<>][=<>~]*+|(?<=<)[~!]\\w*+|!\\w{3,}+");

  private static final int MOST_TERMINATORS = 9;

  private Negations() {}

  /** Checks a {@code ~} or {@code !} by itself. */
  static void checkPrefixed(PatternReview review, Term term) {
    Span span = term.span();
    MatchResult text = Idiom.at(TEXT, review.source(), span.start());
    if (text != null && !isName(review, text.group().substring(1))) {
      Span sign = review.source().span(span.start(), span.start() + 1);
      String quoted = "\"" + text.group() + "\"";
      Span whole = review.source().span(span.start(), text.end());
      review.report(
          PatternReview.warning(
                  sign,
                  "this `"
                      + sign.text()
                      + "` is the operator for \""
                      + (term instanceof Term.Not ? "anything but" : "everything up to")
                      + "\", not text",
                  "write `"
                      + quoted
                      + "` for the text; if you mean the operator, put blanks around it")
              .withReplacement(whole, quoted));
      review.passOver(whole);
    } else if (term instanceof Term.UpTo upTo
        && (upTo.body() instanceof Term.Repeat || endsNothing(review, upTo))) {
      negatedSet(review, term, upTo.body());
    } else if (term instanceof Term.Not not
        && not.body() instanceof Term.Repeat repeat
        && repeat.body() instanceof Term.Text) {
      negatedSet(review, term, repeat);
    }
  }

  /**
   * Tells whether the class after a tilde is an unlikely terminator: a wide one, one with a
   * backslash, or one that is all of a definition and holds more than line ends.
   */
  private static boolean endsNothing(PatternReview review, Term.UpTo upTo) {
    CodePointSet set =
        upTo.body() instanceof Term.Union || upTo.body() instanceof Term.Choice
            ? review.definitions.characters(upTo.body())
            : null;
    boolean whole =
        !review.inRule && !review.owner.isEmpty() && upTo.span().equals(review.pattern.span());
    return set != null
        && (set.size() > MOST_TERMINATORS
            || set.contains('\\')
            || (whole && isClassInLine(review, upTo.body())));
  }

  /** Checks what a repeat or a group of options holds: there, ANTLR takes one character. */
  static void checkOptions(PatternReview review, Term body) {
    for (Term option : body instanceof Term.Choice choice ? choice.options() : List.of(body)) {
      // The rest of a line is a usual option, and lines are what a loop takes.
      if (option instanceof Term.UpTo upTo && !upTo.span().text().equals("~\\n")) {
        negatedSet(review, upTo, upTo.body());
      }
    }
  }

  /** Checks a whole pattern. */
  static void checkHead(PatternReview review, Term head) {
    if (head instanceof Term.Not not
        && (not.body() instanceof Term.Repeat repeat ? repeat.body() : not.body())
            instanceof Term.Union) {
      negatedSet(review, not, not.body());
    }
  }

  static void checkSequence(PatternReview review, List<Term> items) {
    for (int i = 0; i < items.size(); i++) {
      Term item = items.get(i);
      Term next = i + 1 < items.size() ? items.get(i + 1) : null;
      if (item instanceof Term.Repeat loop && next instanceof Term.Text closer) {
        checkLoop(review, loop, closer);
      } else if (item instanceof Term.UpTo upTo
          && next != null
          && (holds(review, upTo.body(), next) || isClassInLine(review, upTo.body()))) {
        negatedSet(review, upTo, upTo.body());
      } else if (item instanceof Term.Not not && isLiteral(review, not.body(), true)) {
        checkNot(review, not, next);
      }
    }
  }

  /** In {@code \' ~['\\] \'} the class holds the closer, which would then have to come twice. */
  private static boolean holds(PatternReview review, Term set, Term closer) {
    CodePointSet members = review.definitions.characters(set);
    CodePointSet end = review.definitions.characters(closer);
    return closer instanceof Term.Text
        && members != null
        && end != null
        && end.minus(members).isEmpty();
  }

  /** Tells whether a term is a class that holds more than line ends. Those rightly end a part. */
  private static boolean isClassInLine(PatternReview review, Term term) {
    CodePointSet set =
        term instanceof Term.Union || term instanceof Term.Choice
            ? review.definitions.characters(term)
            : null;
    return set != null && !set.minus(PatternParser.LINE_ENDS).isEmpty();
  }

  /** PEG's way to a closer: a loop over any character that does not start one. */
  private static void checkLoop(PatternReview review, Term.Repeat loop, Term.Text closer) {
    if (loop.min() == 0
        && loop.max() == Regex.UNBOUNDED
        && loop.body() instanceof Term.Sequence step
        && step.items().size() == 2
        && step.items().get(0) instanceof Term.Not not
        && not.body() instanceof Term.Text stop
        && stop.text().equals(closer.text())
        && isAny(step.items().get(1))) {
      String meant = "~" + closer.span().text();
      review.warn(
          review.between(loop.span(), review.withParentheses(Piece.place(closer))),
          NOT,
          "write `" + meant + "` for everything up to the closer",
          meant);
    }
  }

  private static void checkNot(PatternReview review, Term.Not not, @Nullable Term next) {
    String members = members(not.body());
    boolean single = members != null && review.definitions.characters(not.body()) != null;
    String taken =
        next == null || review.definitions.characters(next) == null ? null : members(next);
    if (single && next != null && (isAny(next) || taken != null)) {
      String meant = isAny(next) ? "[^" + members + "]" : "[" + taken + "--" + members + "]";
      review.warn(
          review.between(not.span(), review.withParentheses(Piece.place(next))),
          NOT,
          "write `" + meant + "`",
          meant);
    } else if (next == null && review.endsRule(not.span())) {
      warnOfTest(review, not.span(), not.body(), NOT);
    } else {
      review.warn(
          not.span(),
          NOT,
          "write `[^c]` for any character but `c`, and `~r` for everything up to `r`; to except a word, give it a rule above this one");
    }
  }

  /** Warns of a {@code place} that is meant to test that {@code absent} does not follow. */
  static void warnOfTest(PatternReview review, Span place, Term absent, String message) {
    String members = review.definitions.characters(absent) == null ? null : members(absent);
    String guard = guard(absent, /* negated= */ true);
    String advice = "to test what does not follow, write ";
    if (isAny(absent) || members != null) {
      String test = isAny(absent) ? "(?! [^])" : "(?! [" + members + "])";
      review.warn(place, message, advice + "`" + test + "`", test);
    } else if (guard != null) {
      Cursor rest = new Cursor(review.source(), ignored -> {});
      rest.moveTo(place.end());
      rest.skipLines();
      boolean commands = rest.take("->");
      review.report(
          PatternReview.warning(
                  place, message, advice + "a guard as the first command: `" + guard + "`")
              .withReplacement(
                  commands ? rest.from(place.start()) : place, guard + (commands ? "," : "")));
    } else {
      review.warn(
          place,
          message,
          advice
              + "`(?! c)` for one character, or a guard such as `-> when { !lookingAt(\"::\") }`");
    }
  }

  /** Returns the guard that tests whether a text, or one of some, follows. Null for other terms. */
  static @Nullable String guard(Term term, boolean negated) {
    List<Term> options = term instanceof Term.Choice choice ? choice.options() : List.of(term);
    if (!options.stream().allMatch(Term.Text.class::isInstance)) {
      return null;
    }
    return options.stream()
        .map(option -> JsonString.quote(((Term.Text) option).text()))
        .map(text -> (negated ? "!lookingAt(" : "lookingAt(") + text + ")")
        .collect(Collectors.joining(negated ? " && " : " || ", "-> when { ", " }"));
  }

  /** Warns of {@code term} if its operand is a set of characters, or a repeat of one. */
  private static void negatedSet(PatternReview review, Term term, Term operand) {
    Term set = operand instanceof Term.Repeat repeat ? repeat.body() : operand;
    String members = members(set);
    if (members != null && review.definitions.characters(set) != null) {
      int end = review.withParentheses(Piece.place(set)).end();
      String count =
          set.equals(operand) ? "" : review.source().span(end, operand.span().end()).text().strip();
      String meant = "[^" + members + "]" + count;
      review.warn(
          term.span(),
          term instanceof Term.Not
              ? NOT
              : "`~` means \"everything up to\", and does not negate a class",
          "write `" + meant + "` for the other characters",
          meant);
    }
  }

  private static boolean isName(PatternReview review, String word) {
    return !word.equals(review.owner) && review.definitions.isDefinitionOrRule(word);
  }

  private static boolean isAny(Term term) {
    return !(term instanceof Term.Union) && List.of(".", "[^]").contains(term.span().text());
  }

  /** Tells whether a term is a plain list of texts or characters, as a lookahead's operand is. */
  private static boolean isLiteral(PatternReview review, Term term, boolean follow) {
    if (term instanceof Term.Choice choice) {
      return choice.options().stream().allMatch(option -> isLiteral(review, option, follow));
    } else if (term instanceof Term.Reference reference) {
      Term named = follow ? review.definitions.term(reference.name()) : null;
      return named != null && isLiteral(review, named, false);
    }
    return term instanceof Term.Text text
        ? !text.text().isEmpty()
        : review.definitions.characters(term) != null;
  }

  /** Returns a term that matches one character as the members of a class, if that is plain. */
  static @Nullable String members(Term term) {
    String typed = term.span().text();
    if (term instanceof Term.Union) {
      return typed.isEmpty()
          ? null
          : typed.replaceFirst("^-", "\\\\-").replaceFirst("(?<!\\\\)-$", "\\\\-");
    } else if (term instanceof Term.Text text && text.text().codePoints().count() == 1) {
      int c = text.text().codePointAt(0);
      String bare = Piece.isString(term) ? typed.substring(1, typed.length() - 1) : typed;
      return "[]^-&~|{\\".indexOf(c) >= 0
          ? "\\" + text.text()
          : c == '"' || c == '\'' ? text.text() : bare;
    } else if (term instanceof Term.Choice choice) {
      StringBuilder all = new StringBuilder();
      for (Term option : choice.options()) {
        String part = members(option);
        if (part == null) {
          return null;
        }
        all.append(part);
      }
      return all.toString();
    } else if (term instanceof Term.Fixed) {
      return typed.equals(".") ? "[^\\r\\n]" : typed.startsWith("\\") ? typed : null;
    }
    boolean nests =
        term instanceof Term.Reference
            || term instanceof Term.Property
            || term instanceof Term.Complement
            || term instanceof Term.Operation;
    return nests ? typed : null;
  }
}
