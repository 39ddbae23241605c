package dev.munch.diagnostic;

/**
 * Carries an error out of a stage that cannot go on. {@code Munch} catches it and returns the
 * diagnostic with the others.
 */
public final class DiagnosticException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  /** Wraps {@code diagnostic}. */
  public DiagnosticException(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** Returns the error. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
