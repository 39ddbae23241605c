package dev.munch.pipeline;

/** The stages, in order. {@link Pipeline} says what each does. */
public enum Stage {
  READ("read", "rules"),
  NFA("NFA", "states"),
  DFA("DFA", "states"),
  LINT("lint", "warnings"),
  MINIMAL_DFA("minimal DFA", "states"),
  TABLES("tables", "cells"),
  PLAN("plan", "choices"),
  JAVA("Java", "bytes");

  /** What {@code --stats} calls the stage. */
  final String label;

  /** What the size of its result is counted in. */
  final String unit;

  Stage(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }
}
