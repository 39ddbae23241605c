package dev.munch.run;

/** Says why a scanner cannot be compiled or driven here, though its spec has no fault. */
public final class CannotRun extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CannotRun(String message) {
    super(message, null, false, false);
  }
}
