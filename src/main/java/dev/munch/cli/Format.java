package dev.munch.cli;

/** The values of {@code --format} for {@code check} and {@code scan}. */
enum Format {
  TEXT,
  /** JSON Lines: one object a line. */
  JSON
}
