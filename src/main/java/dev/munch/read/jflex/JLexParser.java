package dev.munch.read.jflex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.jflex.JLexMacros.Symbol;
import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a pattern as JLex does. Its only operators are {@code ? * + | ( ) ^ $ . [ ]}, so {@code /},
 * {@code !} and {@code ~} match themselves.
 */
final class JLexParser {
  /** A rule's pattern, and whether it has {@code ^} and {@code $}. */
  record Anchored(boolean lineStart, Term term, boolean lineEnd) {}

  private final Cursor in;
  private final List<Symbol> symbols;
  private int next;

  private JLexParser(Cursor in, List<Symbol> symbols) {
    this.in = in;
    this.symbols = symbols;
  }

  static Anchored read(Cursor in, JLexMacros macros) {
    JLexParser parser = new JLexParser(in, macros.symbols(in));
    boolean lineStart = parser.take('^');
    Term term = parser.choice(0);
    boolean lineEnd = parser.next == parser.symbols.size() - 1 && parser.take('$');
    if (parser.next < parser.symbols.size()) {
      throw parser.misplaced();
    }
    return new Anchored(lineStart, term, lineEnd);
  }

  private boolean at(String operators) {
    return next < symbols.size()
        && symbols.get(next).bare()
        && operators.indexOf(symbols.get(next).value()) >= 0;
  }

  private boolean take(char operator) {
    boolean found = at(String.valueOf(operator));
    next += found ? 1 : 0;
    return found;
  }

  private Term choice(int depth) {
    PatternParser.checkNesting(in, depth);
    List<Term> options = new ArrayList<>();
    do {
      List<Term> items = new ArrayList<>();
      do {
        items.add(repeated(atom(depth)));
      } while (next < symbols.size() && !at("|)$"));
      options.add(items.size() == 1 ? items.get(0) : new Term.Sequence(items));
    } while (take('|'));
    return options.size() == 1 ? options.get(0) : new Term.Choice(options);
  }

  private Term repeated(Term body) {
    if (!at("*+?")) {
      return body;
    }
    char sign = symbols.get(next++).value();
    return new Term.Repeat(body, sign == '+' ? 1 : 0, sign == '?' ? 1 : Regex.UNBOUNDED);
  }

  private Term atom(int depth) {
    if (next == symbols.size() || at("*+?|)]^$")) {
      throw misplaced();
    }
    Symbol first = symbols.get(next);
    if (take('(')) {
      Term inner = choice(depth + 1);
      if (at("$")) {
        throw misplaced();
      }
      close(')', first.place(), "unclosed-group", "parenthesis");
      return inner;
    }
    if (take('[')) {
      Term bracket = bracket();
      close(']', first.place(), "unclosed-class", "class");
      return bracket;
    }
    return take('.')
        ? new Term.Dot(first.place())
        : new Term.Literal(String.valueOf(symbols.get(next++).value()));
  }

  /** A dash after a range goes on from its end, and a backward range is just its first char. */
  private Term bracket() {
    boolean negated = take('^');
    CodePointSet.Builder listed = new CodePointSet.Builder();
    int from = -1;
    while (next < symbols.size() && !at("]")) {
      boolean range = from >= 0 && take('-');
      if (range && (next == symbols.size() || at("]"))) {
        listed.add('-', '-');
      } else {
        char c = symbols.get(next++).value();
        from = range ? from : c;
        if (from <= c) {
          listed.add(from, c);
          from = range ? c + 1 : c;
        }
      }
    }
    return new Term.Bracket(
        negated, List.of(new Term.Listed(listed.build())), Term.Operator.UNION, List.of());
  }

  private void close(char closing, Span opening, String code, String what) {
    if (!take(closing)) {
      throw in.fail(
          code,
          opening,
          "this " + what + " is not closed before the pattern ends",
          "add a `" + closing + "`; a JLex pattern ends at a blank, so write one as `\" \"`");
    }
  }

  private Cursor.Abandoned misplaced() {
    if (next == symbols.size()) {
      return Lexemes.expected(
          in, "a pattern", "a JLex pattern ends at a blank, so write one as `\" \"`");
    }
    Symbol symbol = symbols.get(next);
    return in.fail(
        "syntax",
        symbol.place(),
        "the operator `" + symbol.value() + "` cannot stand here",
        "to match the character, write `\"" + symbol.value() + "\"`");
  }
}
