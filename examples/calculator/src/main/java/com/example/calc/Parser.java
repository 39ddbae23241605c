package com.example.calc;

import com.example.calc.CalcScanner.Kind;
import com.example.calc.CalcScanner.Token;
import com.example.calc.Expression.Assignment;
import com.example.calc.Expression.Chain;
import com.example.calc.Expression.Literal;
import com.example.calc.Expression.Negation;
import com.example.calc.Expression.Step;
import com.example.calc.Expression.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses one statement by recursive descent.
 *
 * <pre>
 * statement = [ID ":="] sum
 * sum       = product {("+" | "-") product}
 * product   = factor {("*" | "/") factor}
 * factor    = NUMBER | ID | "-" factor | "(" sum ")"
 * </pre>
 */
final class Parser {
  private static final int MAX_DEPTH = 200;

  private final List<Token> tokens = new ArrayList<>();
  private final int endColumn;
  private int next;

  private Parser(String statement) {
    new CalcScanner(statement).tokens().forEach(tokens::add);
    endColumn = statement.codePointCount(0, statement.length()) + 1;
  }

  static Expression parse(String statement) throws Mistake {
    Parser parser = new Parser(statement);
    Expression tree = parser.statement();
    if (parser.peek(0) != Kind.EOF) {
      throw parser.unexpected("an operator");
    }
    return tree;
  }

  private Expression statement() throws Mistake {
    if (peek(0) != Kind.ID || peek(1) != Kind.ASSIGN) {
      return sum(0);
    }
    String name = take().text();
    take();
    return new Assignment(name, sum(0));
  }

  private Expression sum(int depth) throws Mistake {
    Expression first = product(depth);
    List<Step> steps = new ArrayList<>();
    while (peek(0) == Kind.PLUS || peek(0) == Kind.MINUS) {
      steps.add(new Step(take(), product(depth)));
    }
    return new Chain(first, steps);
  }

  private Expression product(int depth) throws Mistake {
    Expression first = factor(depth);
    List<Step> steps = new ArrayList<>();
    while (peek(0) == Kind.TIMES || peek(0) == Kind.DIV) {
      steps.add(new Step(take(), factor(depth)));
    }
    return new Chain(first, steps);
  }

  private Expression factor(int depth) throws Mistake {
    if (depth > MAX_DEPTH) {
      throw new Mistake(column(), "nested more than " + MAX_DEPTH + " deep");
    }
    return switch (peek(0)) {
      case NUMBER -> new Literal(Double.parseDouble(take().text()));
      case ID -> new Variable(take());
      case MINUS -> {
        take();
        yield new Negation(factor(depth + 1));
      }
      case LPAREN -> {
        take();
        Expression inner = sum(depth + 1);
        if (peek(0) != Kind.RPAREN) {
          throw unexpected("')'");
        }
        take();
        yield inner;
      }
      default -> throw unexpected("a number, a name or '('");
    };
  }

  private Kind peek(int ahead) {
    return next + ahead < tokens.size() ? tokens.get(next + ahead).kind() : Kind.EOF;
  }

  private Token take() {
    return tokens.get(next++);
  }

  private int column() {
    return peek(0) == Kind.EOF ? endColumn : tokens.get(next).column();
  }

  /** No rule of the grammar takes an ERROR token, so stray characters end up here too. */
  private Mistake unexpected(String wanted) {
    String found = peek(0) == Kind.EOF ? "the end" : "'" + tokens.get(next).text() + "'";
    return new Mistake(column(), "expected " + wanted + ", but found " + found);
  }
}
