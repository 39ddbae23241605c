package com.example.calc;

/** What is wrong with a statement, and where. */
final class Mistake extends Exception {
  private static final long serialVersionUID = 1L;

  private final int column;

  Mistake(int column, String message) {
    super(message);
    this.column = column;
  }

  int column() {
    return column;
  }

  /** Returns the place and the message, then the statement with a caret under the place. */
  String show(int line, String statement) {
    String before = statement.substring(0, statement.offsetByCodePoints(0, column - 1));
    return "line %d, column %d: %s%n%s%n%s^"
        .formatted(line, column, getMessage(), statement, before.replaceAll("[^\t]", " "));
  }
}
