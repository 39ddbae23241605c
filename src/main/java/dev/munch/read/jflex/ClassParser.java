package dev.munch.read.jflex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.Ranges;
import dev.munch.read.jflex.Term.Operator;
import dev.munch.spec.JFlexVersion;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a class in brackets. It has at most one operator, besides {@code ||}, which changes
 * nothing. Before version 1.5 it had none.
 */
final class ClassParser {
  private final Cursor in;
  private final Span opening;
  private final int depth;
  private final JFlexVersion version;
  private final boolean hasOperators;

  private ClassParser(Cursor in, int depth, JFlexVersion version) {
    this.version = version;
    this.hasOperators = !version.isBefore(JFlexVersion.V1_5);
    this.in = in;
    this.opening = in.here();
    this.depth = depth;
  }

  /** Reads from the opening bracket, inside {@code depth} levels of nesting. */
  static Term read(Cursor in, int depth, JFlexVersion version) {
    PatternParser.checkNesting(in, depth);
    return new ClassParser(in, depth, version).bracket();
  }

  private Term bracket() {
    in.next();
    boolean negated = in.take("^");
    List<Term> left = items();
    Operator operator = operatorHere();
    List<Term> right = List.of();
    if (operator != Operator.UNION) {
      Span sign = in.ahead(2);
      in.moveTo(sign.end());
      right = items();
      if (left.isEmpty() || right.isEmpty()) {
        throw in.fail(
            "bad-class",
            sign,
            "`" + sign.text() + "` is an operator, and needs characters on both sides",
            "to match the character, write `\\"
                + sign.text().charAt(0)
                + "`; for a spec from before these operators, give `--compat 1.4`",
            "\\" + sign.text().charAt(0));
      }
    }
    if (!in.take("]")) {
      throw in.fail(
          "bad-class",
          in.ahead(2),
          "a class takes one operator only",
          "nest classes, as in `[[a-z--m]--n]`");
    }
    return new Term.Bracket(negated, left, operator, right);
  }

  private Operator operatorHere() {
    if (!hasOperators) {
      return Operator.UNION;
    }
    if (in.at("&&")) {
      return Operator.INTERSECTION;
    }
    if (in.at("--")) {
      return Operator.DIFFERENCE;
    }
    return in.at("~~") ? Operator.SYMMETRIC_DIFFERENCE : Operator.UNION;
  }

  private boolean atItemsEnd() {
    return in.peek() == ']' || operatorHere() != Operator.UNION;
  }

  private List<Term> items() {
    List<Term> items = new ArrayList<>();
    CodePointSet.Builder listed = new CodePointSet.Builder();
    int start = in.index();
    while (!atItemsEnd()) {
      refuseLineEnd();
      Term reference = Escapes.reference(in, version);
      if (reference != null) {
        items.add(reference);
      } else if (in.peek() == '[') {
        items.add(read(in, depth + 1, version));
      } else if (in.peek() == '"') {
        listed.add(CodePointSet.anyOf(Escapes.string(in, version)));
      } else if (in.peek() == '-') {
        dash(in.index() == start);
        listed.add('-', '-');
      } else if (!hasOperators || !in.take("||")) {
        range(listed);
      }
    }
    if (in.index() > start) {
      items.add(new Term.Listed(listed.build()));
    }
    return items;
  }

  private void dash(boolean first) {
    Span dash = in.here();
    in.next();
    if (!first && !atItemsEnd()) {
      throw notARange(dash);
    }
  }

  private Cursor.Abandoned notARange(Span dash) {
    return in.fail(
        "bad-class",
        dash,
        "a range needs a single character at each end",
        "to match a dash, write `\\-`",
        "\\-");
  }

  private void range(CodePointSet.Builder listed) {
    int start = in.index();
    int first = single();
    int last = first;
    if (in.peek() == '-' && (in.peek(1) != '-' || !hasOperators) && in.peek(1) != ']') {
      Span dash = in.here();
      in.next();
      refuseLineEnd();
      if (in.atAnyOf("[\"") || Escapes.reference(in, version) != null) {
        throw notARange(dash);
      }
      last = single();
    }
    if (last < first) {
      Ranges.reportReversed(in, start, first, last);
    } else {
      listed.add(first, last);
    }
  }

  private int single() {
    int start = in.index();
    String text = Escapes.character(in, version);
    if (text.codePointCount(0, text.length()) > 1) {
      in.error(
          "bad-escape",
          in.from(start),
          "in a class, an escape holds one code point",
          "give each code point an escape of its own");
    }
    return text.codePointAt(0);
  }

  private void refuseLineEnd() {
    if (Lexemes.atLineEnd(in)) {
      throw in.fail(
          "unclosed-class",
          opening,
          "this class is not closed on its line",
          "end it with `]`; to match `[` or `\"`, put a backslash before it");
    }
  }
}
