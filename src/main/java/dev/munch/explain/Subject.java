package dev.munch.explain;

import dev.munch.automata.Thompson;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.explain.textbook.CoursePattern;
import dev.munch.regex.Regex;
import dev.munch.spec.Action;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is explained. A lone pattern or a saved NFA counts as a spec with the one rule {@code
 * MATCH}.
 *
 * @param name what headings call it: a file's name, or the pattern as typed
 * @param pattern the lone pattern, if that is what it is
 * @param saved the NFA from a file, if that is what it is; the rule's pattern then means nothing
 * @param endMarker whether the pattern was typed with its end marker
 */
public record Subject(
    String name, Spec spec, @Nullable Regex pattern, @Nullable NamedNfa saved, boolean endMarker) {
  public static Subject of(Spec spec) {
    return of(spec, "");
  }

  /** Takes what is left of a spec; {@code flags} go after its name, and say how it was cut. */
  public static Subject of(Spec spec, String flags) {
    return new Subject(spec.source().name() + flags, spec, null, null, false);
  }

  /**
   * Takes the pattern that was read from {@code source}.
   *
   * @throws DiagnosticException if it is too large
   */
  public static Subject of(Source source, Regex pattern) {
    return of(source, pattern, false);
  }

  /** Does the same for a pattern in course notation. */
  public static Subject of(Source source, CoursePattern pattern) {
    return of(source, pattern.regex(), pattern.endMarker());
  }

  private static Subject of(Source source, Regex pattern, boolean endMarker) {
    Spec spec = oneRule(source.span(0, source.text().length()), pattern);
    Thompson.checkSize(spec);
    return new Subject(source.text(), spec, pattern, null, endMarker);
  }

  /** Takes the NFA that was read from {@code source}. */
  public static Subject of(Source source, NamedNfa saved) {
    return new Subject(source.name(), oneRule(source.span(0, 0), Regex.EMPTY), null, saved, false);
  }

  private static Spec oneRule(Span place, Regex pattern) {
    Action action = new Action("MATCH", Action.Emit.TOKEN, List.of(), null);
    Rule rule = new Rule("match", place, List.of(0), Trigger.Text.of(pattern), action);
    return new Spec(
        place.source(), "", "Match", List.of("initial"), List.of(rule), LexFacade.PLAIN, Set.of());
  }

  /** Tells whether it is a spec, which cuts text into tokens, and not just a set of strings. */
  public boolean isSpec() {
    return pattern == null && saved == null;
  }

  public boolean hasJavaActions() {
    return spec.rules().stream().anyMatch(rule -> rule.action().code() != null);
  }

  /** Returns the names that a typed table gave the NFA's states, or else none. */
  public List<String> stateNames() {
    return saved == null ? List.of() : saved.names();
  }

  /** Returns what an NFA state is called. */
  public String stateName(int state) {
    return stateNames().isEmpty() ? Integer.toString(state) : Labels.line(stateNames().get(state));
  }

  /** Returns NFA states or positions as {@code {1,2,3}}. */
  public String set(int[] members) {
    return Labels.set(IntStream.of(members).mapToObj(this::stateName));
  }

  public Rule rule(int index) {
    return spec.rules().get(index);
  }

  public String kind(int rule) {
    return rule(rule).action().kind();
  }

  /** Tells whether a rule tests the next code point; a DFA accepts it one step late. */
  public boolean isGuarded(int rule) {
    return rule(rule).trigger() instanceof Trigger.Text text && text.guard() != null;
  }

  /** Tells whether a rule has a {@code when}, which only a running scanner can judge. */
  public boolean isConditional(int rule) {
    return rule(rule).trigger().condition() != null;
  }

  public boolean hasTrailingContext(int rule) {
    return rule(rule).trigger() instanceof Trigger.Text text && text.trailing() != null;
  }

  /** Returns the error for a route or format that has no way to say something. */
  static DiagnosticException inexpressible(Span place, String message, String fix) {
    return new DiagnosticException(Diagnostic.error("not-expressible", place, message, fix));
  }
}
