package dev.munch.explain;

/** A route from patterns to a DFA. */
public enum Method {
  /** Thompson's NFA, then ε-closures and subsets. */
  THOMPSON,
  /** Sets of positions, from the syntax tree and followpos. */
  DIRECT
}
