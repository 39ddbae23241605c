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
 * @param replacements the fix as data, if it is mechanical: alternatives, the likeliest first, each
 *     of which is a whole fix
 */
public record Diagnostic(
    Severity severity,
    String code,
    Span span,
    String message,
    String fix,
    List<Note> notes,
    List<Replacement> replacements) {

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

  /**
   * An edit that mends the fault.
   *
   * @param span the text to take out, which may be empty, and need not be the diagnostic's span
   * @param text what to put in its place; its lines end in LF
   */
  public record Replacement(Span span, String text) {
    /** Returns the whole text of the span's source with this edit made. */
    public String applied() {
      String old = span.source().text();
      return old.substring(0, span.start()) + text + old.substring(span.end());
    }
  }

  /** Freezes the lists. */
  public Diagnostic {
    notes = List.copyOf(notes);
    replacements = List.copyOf(replacements);
  }

  /** Makes a diagnostic that has no mechanical fix. */
  public Diagnostic(
      Severity severity, String code, Span span, String message, String fix, List<Note> notes) {
    this(severity, code, span, message, fix, notes, List.of());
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
    return new Diagnostic(severity, code, span, message, fix, more, replacements);
  }

  /** Returns this diagnostic with one more way to mend it: {@code text} in place of {@code old}. */
  public Diagnostic withReplacement(Span old, String text) {
    List<Replacement> more = new ArrayList<>(replacements);
    more.add(new Replacement(old, text));
    return new Diagnostic(severity, code, span, message, fix, notes, more);
  }

  /** Returns this diagnostic as an error. */
  public Diagnostic asError() {
    return new Diagnostic(Severity.ERROR, code, span, message, fix, notes, replacements);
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
