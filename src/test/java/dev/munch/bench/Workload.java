package dev.munch.bench;

import java.util.Locale;

/** A set of rules and the kind of text that they scan. */
enum Workload {
  JAVA("java"),
  JSON("json"),
  CALC("calc"),
  /** Calculator statements, each a string of its own, through one scanner that is reset. */
  SHORT("calc"),
  /** Words in scripts other than Latin. */
  WORDS("words"),
  /** Java sources again, with thousands of library names as keywords. */
  LARGE("java");

  final String grammar;

  Workload(String grammar) {
    this.grammar = grammar;
  }

  /** Tells whether the workload counts toward the geometric mean. */
  boolean isMain() {
    return this == JAVA || this == JSON || this == CALC;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
