package dev.munch.plan;

/** What the code units in a scanner's window are. */
public enum InputEncoding {
  UTF_16,
  UTF_8
}
