package com.example.calc;

import static com.example.calc.CalcScanner.Kind.*;

import com.example.calc.CalcScanner.Cursor;
import com.example.calc.CalcScanner.Token;
import com.example.calc.Expression.*;
import java.util.ArrayList;
import java.util.List;

/** Parses one statement by recursive descent. A mistake is a {@code SyntaxException}. */
record Parser(Cursor in) {
  private static final int MAX_DEPTH = 200;

  static Expression parse(String statement) {
    Parser parser = new Parser(new Cursor(new CalcScanner(statement)));
    Expression tree = parser.statement();
    parser.in.expect(EOF);
    return tree;
  }

  // statement = [ID ":="] sum
  private Expression statement() {
    if (in.at(ID) && in.peek(1).kind() == ASSIGN) {
      String name = in.next().text();
      in.expect(ASSIGN);
      return new Assignment(name, sum(0));
    }
    return sum(0);
  }

  // sum = product {("+" | "-") product}
  private Expression sum(int depth) {
    Expression first = product(depth);
    List<Step> steps = new ArrayList<>();
    while (in.at(PLUS) || in.at(MINUS)) {
      steps.add(new Step(in.next(), product(depth)));
    }
    return new Chain(first, steps);
  }

  // product = factor {("*" | "/") factor}
  private Expression product(int depth) {
    Expression first = factor(depth);
    List<Step> steps = new ArrayList<>();
    while (in.at(TIMES) || in.at(DIV)) {
      steps.add(new Step(in.next(), factor(depth)));
    }
    return new Chain(first, steps);
  }

  // factor = "-" factor | "(" sum ")" | NUMBER | ID
  private Expression factor(int depth) {
    if (depth > MAX_DEPTH) {
      throw in.error("nested more than " + MAX_DEPTH + " deep");
    } else if (in.accept(MINUS)) {
      return new Negation(factor(depth + 1));
    } else if (in.accept(LPAREN)) {
      Expression inner = sum(depth + 1);
      in.expect(RPAREN);
      return inner;
    }
    Token leaf = in.expect(NUMBER, ID);
    return leaf.kind() == ID ? new Variable(leaf) : new Literal(Double.parseDouble(leaf.text()));
  }
}
