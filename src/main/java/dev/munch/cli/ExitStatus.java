package dev.munch.cli;

/** How a command ended, from best to worst. */
enum ExitStatus {
  /** Success, warnings included. */
  OK(0),
  /** An error in the spec, an ERROR token, or the answer "no". */
  FAULT(1),
  /** Wrong usage, or a file that cannot be read or written. */
  TROUBLE(2);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  /** Returns the worse of the two. */
  ExitStatus and(ExitStatus other) {
    return code >= other.code ? this : other;
  }
}
