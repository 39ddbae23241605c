package dev.munch.explain;

/** A step on the way from patterns to a scanner. */
public enum Stage {
  TREE,
  FOLLOWPOS,
  NFA,
  DFA,
  MIN,
  TABLE
}
