package dev.munch.explain;

/** A step on the way from patterns to a scanner. */
public enum Stage {
  POSTFIX,
  TREE,
  FOLLOWPOS,
  NFA,
  MOVES,
  DFA,
  MIN,
  TABLE;

  /** Tells whether the stage is a tree or an automaton. */
  public boolean isDrawn() {
    return this == TREE || this == NFA || this == DFA || this == MIN;
  }
}
