package dev.munch.plan;

/** What the code units in a scanner's window are. */
public enum InputEncoding {
  UTF_16,
  /** Chars, each of which is a character. */
  UCS_2,
  UTF_8,
  /** Bytes, each of which is a character. */
  LATIN_1
}
