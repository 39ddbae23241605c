package dev.munch.read.jflex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.regex.Regex;
import dev.munch.spec.JFlexVersion;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the pattern of a macro or a rule.
 *
 * <p>A pattern goes on in the next line unless that starts with a plain character. In a rule, a
 * {@code |} at the end of a line is no operator: it is the action that borrows the next rule's.
 */
final class PatternParser {
  /** The most groups, classes and operators that may stand inside each other. */
  static final int MAX_NESTING = Regex.MAX_DEPTH;

  private static final String CONTINUATIONS = "|*+?()[{\"~!./$\\";

  private final Cursor in;
  private final boolean inRule;
  private final JFlexVersion version;
  private int groups;
  private int end;

  PatternParser(Cursor in, boolean inRule, JFlexVersion version) {
    this.version = version;
    this.in = in;
    this.inRule = inRule;
    this.end = in.index();
  }

  /** Returns the index after the last char of what has been read, blanks and comments aside. */
  int end() {
    return end;
  }

  /** Reads a pattern, and stops at the first thing that is not part of it. */
  Term pattern() {
    return choice(0);
  }

  static void checkNesting(Cursor in, int depth) {
    if (depth > MAX_NESTING) {
      throw in.fail(
          "nesting-too-deep",
          in.here(),
          "groups, classes and operators nest more than " + MAX_NESTING + " deep",
          "write the parts side by side");
    }
  }

  private Term choice(int depth) {
    List<Term> options = new ArrayList<>();
    options.add(sequence(depth));
    while (in.peek() == '|' && !atBarAction()) {
      in.next();
      options.add(sequence(depth));
    }
    return options.size() == 1 ? options.get(0) : new Term.Choice(options);
  }

  private boolean atBarAction() {
    int bar = in.index();
    in.next();
    Lexemes.skipInLine(in);
    return in.rewind(bar, inRule && groups == 0 && Lexemes.atLineEnd(in));
  }

  private Term sequence(int depth) {
    skipToOperand();
    List<Term> items = new ArrayList<>();
    do {
      items.add(prefixed(depth));
    } while (atOperand());
    return items.size() == 1 ? items.get(0) : new Term.Sequence(items);
  }

  /** Where an operand must come, any later line may bring it, unless it starts something else. */
  private void skipToOperand() {
    Lexemes.skipInLine(in);
    int lineEnd = in.index();
    Lexemes.skipLines(in);
    if (in.index() > lineEnd && atDeclaration()) {
      in.moveTo(lineEnd);
    }
  }

  private boolean atDeclaration() {
    int start = in.index();
    boolean named = !Lexemes.name(in).text().isEmpty();
    Lexemes.skipBlanks(in);
    boolean found = in.peek() == (named ? '=' : '%') || (!named && in.peek() == Cursor.END);
    return in.rewind(start, found);
  }

  /** Passes what may follow an operand and means nothing. */
  private void skipAfterOperand() {
    end = in.index();
    Lexemes.skipInLine(in);
    int lineEnd = in.index();
    Lexemes.skipLines(in);
    if (!in.atAnyOf(CONTINUATIONS) && (groups == 0 || atDeclaration())) {
      in.moveTo(lineEnd);
    }
  }

  private boolean atOperand() {
    if (in.peek() == '{') {
      return in.rewind(in.index(), Escapes.macro(in) != null);
    }
    return !Lexemes.atLineEnd(in) && !in.atAnyOf("|)/$^*+?");
  }

  private Term prefixed(int depth) {
    checkNesting(in, depth);
    if (in.atAnyOf("!~")) {
      boolean not = in.next() == '!';
      skipToOperand();
      Term body = prefixed(depth + 1);
      return not ? new Term.Not(body) : new Term.UpTo(body);
    }
    Term term = atom(depth);
    skipAfterOperand();
    for (int level = depth; in.atAnyOf("*+?") || atCount(); skipAfterOperand()) {
      checkNesting(in, ++level);
      int start = in.index();
      term =
          switch (in.next()) {
            case '*' -> new Term.Repeat(term, 0, Regex.UNBOUNDED);
            case '+' -> new Term.Repeat(term, 1, Regex.UNBOUNDED);
            case '?' -> new Term.Repeat(term, 0, 1);
            default -> counted(term, start);
          };
    }
    return term;
  }

  private boolean atCount() {
    int ahead = 1;
    while (in.peek() == '{' && Lexemes.isBlank(in.peek(ahead))) {
      ahead++;
    }
    return in.peek() == '{' && Cursor.isDigit(in.peek(ahead));
  }

  private Term counted(Term body, int start) {
    int min = count();
    int max = in.take(",") ? count() : min;
    if (!in.take("}")) {
      throw Lexemes.expected(in, "`}`", "write a count as in `a{3}` or `a{3,5}`");
    }
    if (max < min) {
      in.error(
          "bad-repeat",
          in.from(start),
          "the first count is greater than the second",
          "swap the counts",
          "{" + max + "," + min + "}");
      return body;
    } else if (max == 0) {
      in.error(
          "bad-repeat",
          in.from(start),
          "this repeats nothing",
          "give a count above 0, or remove this part");
      return body;
    }
    return new Term.Repeat(body, min, max);
  }

  private int count() {
    Lexemes.skipBlanks(in);
    if (!Cursor.isDigit(in.peek())) {
      throw Lexemes.expected(in, "a count", "JFlex has no open count: for `a{3,}` write `a{3} a*`");
    }
    int value = in.number(10, in.digits(10, 0));
    Lexemes.skipBlanks(in);
    return value;
  }

  private Term atom(int depth) {
    if (!atOperand()) {
      throw Lexemes.expected(
          in,
          "a pattern",
          Lexemes.atLineEnd(in) || in.atAnyOf("|){")
              ? "write `\"\"` for the empty string; put an operator in quotes to match it"
              : "to match this character, put it in quotes");
    }
    Term reference = Escapes.reference(in, version);
    if (reference != null) {
      return reference;
    }
    if (in.take(".")) {
      return new Term.Dot(in.from(in.index() - 1));
    }
    if (!version.isBefore(JFlexVersion.V1_5) && in.take("\\R")) {
      return new Term.LineBreak();
    }
    return switch (in.peek()) {
      case '(' -> group(depth);
      case '[' -> ClassParser.read(in, depth + 1, version);
      case '"' -> new Term.Literal(Escapes.string(in, version));
      default -> new Term.Literal(Escapes.character(in, version));
    };
  }

  private Term group(int depth) {
    Span opening = in.here();
    in.next();
    groups++;
    Term inner = choice(depth + 1);
    groups--;
    if (in.atAnyOf("/$^")) {
      throw misplacedAnchor(in);
    }
    if (!in.take(")")) {
      throw in.fail(
          "unclosed-group",
          opening,
          "this parenthesis is never closed",
          "add a `)`; to match a parenthesis, write `\"(\"`");
    }
    return inner;
  }

  /** Reports the {@code ^}, {@code /} or {@code $} here, and returns the exception to throw. */
  static Cursor.Abandoned misplacedAnchor(Cursor in) {
    String sign = in.here().text();
    String where = sign.equals("^") ? "starts" : sign.equals("$") ? "ends" : "splits";
    return in.fail(
        "misplaced-lookahead",
        in.here(),
        "`" + sign + "` only " + where + " the whole pattern of a rule",
        "to match the character, write `\"" + sign + "\"`",
        "\"" + sign + "\"");
  }
}
