package dev.munch.grammars;

/** A token's kind and place: offsets in UTF-16 units, line and column from 1. */
record Lexeme(String kind, long start, long end, int line, int column) {
  String textIn(String input) {
    return input.substring((int) start, (int) end);
  }
}
