package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.lex.ParsedPattern.NextTest;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a whole pattern: its terms, and the anchor and lookahead that stand around them. */
public final class PatternParser {
  /** The pattern of a rule that fires when the input ends. */
  public static final String END_OF_INPUT = "<<EOF>>";

  /** The pattern of a rule for the text that no other matches. */
  static final String OTHERWISE = "<<ELSE>>";

  static final CodePointSet LINE_ENDS = CodePointSet.of('\n').union(CodePointSet.of('\r'));

  private static final String EMPTY_MATCH =
      "a test cannot be a whole pattern, as an empty match never counts";
  private static final String GIVE_BACK =
      "`, and give it back in an action: `{ keep(0); }` after the other commands";
  private static final String TESTED =
      "\\h*+((?:" + Idiom.STRING + "|\\[[^\\]\\n]++]|\\\\.|[^()\\n])+?)\\h*+\\)";

  private static final List<Idiom> LEADING_TESTS =
      List.of(
          new Idiom(
              "\\(\\?=" + TESTED + "\\h*+->\\h*+([\\w(), ]*[\\w)])(?=\\h*+(?:\\n|\\z|//))",
              EMPTY_MATCH,
              "match the text, and give it back: `$1 -> $2, { keep(0); }`",
              "$1 -> $2, { keep(0); }"),
          new Idiom("\\(\\?=" + TESTED + Idiom.END, EMPTY_MATCH, "match `$1" + GIVE_BACK),
          new Idiom(
              "\\(\\?!" + TESTED + Idiom.END,
              EMPTY_MATCH,
              "match any other character, as with `[^...]" + GIVE_BACK));

  /** In a longer line, a fix changes only the marked sign. */
  private static final int LONGEST_EDIT = 1000;

  /** Where a pattern stands. Only a rule's may have an anchor or lookahead. */
  public enum Place {
    RULE,
    /** A rule in a block of modes, whose closing brace also ends the pattern. */
    RULE_IN_BLOCK,
    DEFINITION,
    /** The pattern is the whole text. */
    LONE
  }

  private final Cursor in;
  private final Place place;
  private final TermParser terms;
  private final List<NextTest> tests = new ArrayList<>();
  private boolean lineStart;
  private @Nullable Term trailing;

  private PatternParser(Cursor in, Place place, References references) {
    this.in = in;
    this.place = place;
    this.terms = new TermParser(in, references, place == Place.LONE);
  }

  /** Reads the pattern after the cursor, reports its faults, and stops right after it. */
  public static ParsedPattern read(Cursor in, Place place) {
    References references = new References(in);
    PatternParser parser = new PatternParser(in, place, references);
    int start = in.index();
    try {
      parser.findStart();
      start = in.index();
      Term head = parser.whole();
      return new ParsedPattern(
          in.from(start),
          parser.lineStart,
          head,
          parser.trailing,
          parser.tests,
          references.names(),
          false);
    } catch (Cursor.Abandoned reported) {
      Span span = in.from(start);
      return new ParsedPattern(
          span, false, Term.faulty(span), null, List.of(), references.names(), true);
    }
  }

  private void findStart() {
    if (!terms.advance()) {
      int start = in.index();
      in.skipLines();
      Span gap = in.from(start);
      if (gap.text().isBlank()
          && Cursor.isBlank(in.peek(-1))
          && gap.text().contains("\n")
          && in.peek() != Cursor.END
          && !in.atItem()
          && !in.at("->")) {
        throw in.fail(
            Diagnostic.error(
                    "missing-pattern",
                    in.here(),
                    "a pattern must start on the line of its name",
                    "move it up, or open a parenthesis on that line")
                .withReplacement(gap, " "));
      }
      in.moveTo(start);
      while (Cursor.isBlank(in.peek())) {
        in.next();
      }
      String fix =
          in.at("//") || in.at("/*") || in.at("->")
              ? "to match `" + in.ahead(2).text() + "`, write `\"" + in.ahead(2).text() + "\"`"
              : "write it on this line; `()` is the empty string, and `\" \"` is a space";
      throw in.fail("missing-pattern", in.here(), "the pattern is missing", fix);
    }
  }

  private Term whole() {
    Span first = in.here();
    lineStart = in.take("^");
    Term head = Term.faulty(first);
    if (terms.advanceToItem() || terms.advanceTo("|")) {
      if (lineStart) {
        onlyInRules(first);
      }
      head = terms.choice();
    } else if (lineStart) {
      ForeignSyntax.bareOperator(in, first, "has no pattern after it");
    } else if (terms.atLookahead()) {
      throw leadingLookahead(first);
    }
    lookahead();
    int end = in.index();
    if (terms.advance() && !(in.at("}") && place == Place.RULE_IN_BLOCK)) {
      ForeignSyntax.bareOperator(in, in.here(), "closes nothing");
      throw new Cursor.Abandoned();
    }
    in.moveTo(end);
    return head;
  }

  /** Reports the lookahead here, which starts its pattern. */
  private Cursor.Abandoned leadingLookahead(Span first) {
    if (in.at("(")) {
      Idiom.refuse(LEADING_TESTS, in, in.index(), "bare-operator");
      return in.fail(
          "bare-operator",
          in.ahead(3),
          "`" + in.ahead(3).text() + "` looks ahead, but has no pattern before it",
          "a test stands at a rule's end; take characters away as in `[a-z--q]`, and words by a rule for them above this one");
    }
    RegexLiteral.refuse(in);
    ForeignSyntax.bareOperator(in, first, "looks ahead, but has no pattern before it");
    return new Cursor.Abandoned();
  }

  private void lookahead() {
    Span operator = null;
    while (terms.advanceTo("/$(")) {
      if (operator != null && (in.at("/") || !terms.atLookahead())) {
        misplaced(in, in.at("/") ? in.here() : operator);
        throw new Cursor.Abandoned();
      }
      operator = in.at("(") ? in.ahead(3) : in.here();
      onlyInRules(operator);
      if (in.take("$")) {
        tests.add(new NextTest(new Term.Fixed(operator, LINE_ENDS), true));
      } else if (!in.take("/")) {
        boolean negated = in.at("(?!");
        Term next = terms.groupBody(3);
        tests.add(new NextTest(negated ? new Term.Complement(next.span(), next) : next, negated));
      } else if (terms.advanceToItem()) {
        trailing = terms.choice();
      } else {
        ForeignSyntax.bareOperator(in, operator, "looks ahead, but has no pattern after it");
      }
    }
    if (operator != null && (terms.advanceToItem() || terms.advanceTo("|"))) {
      misplaced(in, operator);
      throw new Cursor.Abandoned();
    }
  }

  private void onlyInRules(Span operator) {
    if (place == Place.DEFINITION || place == Place.LONE) {
      Diagnostic error =
          Diagnostic.error(
              "lookahead-outside-rule",
              operator,
              "`" + operator.text() + "` applies to a whole rule, and this pattern is not a rule's",
              (place == Place.LONE ? "use a rule in a spec" : "move it to the rule that uses this")
                  + asText(operator));
      in.report(operator.text().equals("/") ? withSlashesMended(error) : error);
    }
  }

  /** Reports an anchor or lookahead in the middle of a pattern. */
  static void misplaced(Cursor in, Span operator) {
    String where =
        switch (operator.text()) {
          case "^" -> "at its start";
          case "/" -> "once, outside all parentheses";
          default -> "at its end";
        };
    String message = "`" + operator.text() + "` applies to a whole rule, and stands only " + where;
    String apart = "move it there, or give this case a rule of its own, with the same name";
    Diagnostic error =
        Diagnostic.error("misplaced-lookahead", operator, message, apart + asText(operator));
    if (operator.text().equals("/")) {
      in.report(withSlashesMended(error));
    } else {
      in.report(
          operator.text().length() > 1
              ? error
              : error.withReplacement(operator, "\"" + operator.text() + "\""));
    }
  }

  /** A slash is also PEG's choice. All in a line change at once: a last one would look ahead. */
  private static Diagnostic withSlashesMended(Diagnostic fault) {
    Span slash = fault.span();
    String text = slash.source().text();
    int start = text.lastIndexOf('\n', slash.start()) + 1;
    int end = text.indexOf('\n', slash.start());
    Span line = slash.source().span(start, end < 0 ? text.length() : end);
    Span edited = line.end() - start > LONGEST_EDIT ? slash : line;
    boolean choice = slash.start() > 0 && Cursor.isBlank(text.charAt(slash.start() - 1));
    Diagnostic error =
        choice
            ? Diagnostic.error(
                    fault.code(),
                    slash,
                    fault.message(),
                    "write `|` for each `/` of a choice; to look ahead, " + fault.fix())
                .withReplacement(edited, ForeignSyntax.replacingSlashes(edited.text(), "|"))
            : fault;
    return error.withReplacement(edited, ForeignSyntax.replacingSlashes(edited.text(), "\"/\""));
  }

  private static String asText(Span operator) {
    return operator.text().length() > 1
        ? ""
        : "; to match it as text, write `\"" + operator.text() + "\"`";
  }
}
