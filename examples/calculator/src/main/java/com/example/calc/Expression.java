package com.example.calc;

import com.example.calc.CalcScanner.SyntaxException;
import com.example.calc.CalcScanner.Token;
import java.util.List;
import java.util.Map;

/** The syntax tree. Each node works out its own value. */
sealed interface Expression {
  double value(Map<String, Double> variables);

  record Literal(double number) implements Expression {
    @Override
    public double value(Map<String, Double> variables) {
      return number;
    }
  }

  record Variable(Token name) implements Expression {
    @Override
    public double value(Map<String, Double> variables) {
      Double value = variables.get(name.text());
      if (value == null) {
        throw new SyntaxException(name, name.text() + " has no value");
      }
      return value;
    }
  }

  record Assignment(String name, Expression right) implements Expression {
    @Override
    public double value(Map<String, Double> variables) {
      double value = right.value(variables);
      variables.put(name, value);
      return value;
    }
  }

  record Negation(Expression operand) implements Expression {
    @Override
    public double value(Map<String, Double> variables) {
      return -operand.value(variables);
    }
  }

  /** Operators of one precedence, applied from the left. */
  record Chain(Expression first, List<Step> steps) implements Expression {
    @Override
    public double value(Map<String, Double> variables) {
      double value = first.value(variables);
      for (Step step : steps) {
        value = step.apply(value, step.operand().value(variables));
      }
      return value;
    }
  }

  record Step(Token operator, Expression operand) {
    double apply(double left, double right) {
      return switch (operator.kind()) {
        case PLUS -> left + right;
        case MINUS -> left - right;
        case TIMES -> left * right;
        case DIV -> {
          if (right == 0) {
            throw new SyntaxException(operator, "division by zero");
          }
          yield left / right;
        }
        default -> throw new IllegalStateException("no operator: " + operator);
      };
    }
  }
}
