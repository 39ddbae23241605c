package dev.munch.read.lex;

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
      Span operator = in.at("(") ? in.ahead(3) : first;
      ForeignSyntax.bareOperator(in, operator, "looks ahead, but has no pattern before it");
      throw new Cursor.Abandoned();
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
      in.error(
          "lookahead-outside-rule",
          operator,
          "`" + operator.text() + "` applies to a whole rule, and this pattern is not a rule's",
          (place == Place.LONE ? "use a rule in a spec" : "move it to the rule that uses this")
              + asText(operator));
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
    in.error(
        "misplaced-lookahead",
        operator,
        "`" + operator.text() + "` applies to a whole rule, and stands only " + where,
        "give this case a rule of its own, with the same name" + asText(operator));
  }

  private static String asText(Span operator) {
    return operator.text().length() > 1
        ? ""
        : "; to match it as text, write `\"" + operator.text() + "\"`";
  }
}
