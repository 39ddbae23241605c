package dev.munch;

/** The languages that a spec can be written in. */
public enum Dialect {
  /** Munch's own {@code .lex} language. */
  MUNCH,
  /** The language of JFlex 1.9.1. */
  JFLEX
}
