package dev.munch.diagnostic;

import java.util.ArrayList;
import java.util.List;

/**
 * One fault in a spec, with its place and what to do about it.
 *
 * @param severity whether the fault stops generation
 * @param code a stable name for this kind of fault, such as {@code unknown-definition}
 * @param span where the fault is
 * @param message what is wrong, on one line
 * @param fix what to do
 * @param notes other places that take part in the fault
 */
public record Diagnostic(
    Severity severity, String code, Span span, String message, String fix, List<Note> notes) {

  /** How much a diagnostic weighs. */
  public enum Severity {
    /** No scanner is generated. */
    ERROR,
    /** The scanner is generated, but may not do what its author meant. */
    WARNING
  }

  /**
   * A related place.
   *
   * @param span where it is
   * @param message what it has to do with the fault
   */
  public record Note(Span span, String message) {}

  /** Freezes the notes. */
  public Diagnostic {
    notes = List.copyOf(notes);
  }

  /** Returns an error without notes. */
  public static Diagnostic error(String code, Span span, String message, String fix) {
    return new Diagnostic(Severity.ERROR, code, span, message, fix, List.of());
  }

  /** Returns a warning without notes. */
  public static Diagnostic warning(String code, Span span, String message, String fix) {
    return new Diagnostic(Severity.WARNING, code, span, message, fix, List.of());
  }

  /** Returns this diagnostic with one more related place. */
  public Diagnostic withNote(Span place, String text) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(place, text));
    return new Diagnostic(severity, code, span, message, fix, more);
  }

  /** Returns this diagnostic as an error. */
  public Diagnostic asError() {
    return new Diagnostic(Severity.ERROR, code, span, message, fix, notes);
  }

  /** Tells whether this diagnostic stops generation. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /**
   * Returns the text that the command prints: the place and message, the marked source line, the
   * notes and the fix. Each line ends in LF.
   *
   * @param colour whether to use ANSI colours
   */
  public String render(boolean colour) {
    return new Renderer(colour).render(this);
  }

  /** Returns {@link #render} without colour. */
  @Override
  public String toString() {
    return render(false);
  }
}
