package dev.munch.explain.diff;

import dev.munch.automata.IntList;

/** The inputs of a breadth-first search, in order. Input 0 is empty; each other extends one. */
final class InputTree {
  private final IntList parents = new IntList();
  private final IntList lastCharacters = new IntList();

  InputTree() {
    add(0, 0);
  }

  int size() {
    return parents.size();
  }

  void add(int parent, int codePoint) {
    parents.add(parent);
    lastCharacters.add(codePoint);
  }

  /** Returns an input's code points, and then {@code next}. */
  int[] extended(int input, int next) {
    int length = 0;
    for (int at = input; at != 0; at = parents.get(at)) {
      length++;
    }
    int[] text = new int[length + 1];
    text[length] = next;
    for (int at = input; at != 0; at = parents.get(at)) {
      text[--length] = lastCharacters.get(at);
    }
    return text;
  }
}
