package com.example.calc;

import java_cup.runtime.ComplexSymbolFactory.Location;

/** What is wrong with a program, and where. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Mistake(Location place, String message) {
    super("line " + place.getLine() + ", column " + place.getColumn() + ": " + message);
  }
}
