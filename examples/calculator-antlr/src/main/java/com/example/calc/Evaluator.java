package com.example.calc;

import java.util.HashMap;
import java.util.Map;

/** Works out the values of statements, and keeps the variables between them. */
final class Evaluator extends CalcParserBaseVisitor<Double> {
  private final Map<String, Double> variables = new HashMap<>();

  @Override
  public Double visitStatement(CalcParser.StatementContext node) {
    Double value = visit(node.expr());
    if (node.ID() != null) {
      variables.put(node.ID().getText(), value);
    }
    return value;
  }

  @Override
  public Double visitOperation(CalcParser.OperationContext node) {
    double left = visit(node.expr(0));
    double right = visit(node.expr(1));
    if (node.op.getType() == CalcParser.DIV && right == 0) {
      throw new Mistake(node.op, "division by zero");
    }
    return switch (node.op.getType()) {
      case CalcParser.PLUS -> left + right;
      case CalcParser.MINUS -> left - right;
      case CalcParser.TIMES -> left * right;
      default -> left / right;
    };
  }

  @Override
  public Double visitNegation(CalcParser.NegationContext node) {
    return -visit(node.expr());
  }

  @Override
  public Double visitGroup(CalcParser.GroupContext node) {
    return visit(node.expr());
  }

  @Override
  public Double visitNumber(CalcParser.NumberContext node) {
    return Double.valueOf(node.getText());
  }

  @Override
  public Double visitVariable(CalcParser.VariableContext node) {
    Double value = variables.get(node.getText());
    if (value == null) {
      throw new Mistake(node.start, node.getText() + " has no value");
    }
    return value;
  }
}
