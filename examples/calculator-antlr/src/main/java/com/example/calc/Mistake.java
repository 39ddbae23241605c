package com.example.calc;

import org.antlr.v4.runtime.Token;

/** What is wrong with a program, and where. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Mistake(Token place, String message) {
    super(
        "line "
            + place.getLine()
            + ", column "
            + (place.getCharPositionInLine() + 1)
            + ": "
            + message);
  }
}
