package dev.munch.spec;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a dialect puts around the scan loop: the generated class's API and the user's Java. */
public sealed interface Facade permits LexFacade, JFlexFacade {
  Traits traits();

  /** Returns the insides of the {@code %{ %}} blocks. */
  List<JavaCode> members();

  /** Returns the imports that Munch writes for the user, each without keyword and semicolon. */
  default List<JavaCode> imports() {
    return List.of();
  }

  /** Returns the lists of interfaces that are kept with their places in the spec. */
  default List<JavaCode> interfaces() {
    return List.of();
  }

  /** Returns the names that count as a use of a generated field, each with that field. */
  default Map<String, String> synonyms() {
    return Map.of();
  }

  /** Returns all the user's Java but the actions. */
  List<JavaCode> outsideActions();

  /** Tells whether the class extends one of the user's, whose code Munch cannot see. */
  boolean hasSuperclass();

  /** Tells whether it is usual and possible for the scanner's callers to switch its modes. */
  default boolean callersSwitchModes() {
    return false;
  }

  /** Picks by dialect, for code that writes or drives the generated API. */
  <R> R match(Function<LexFacade, R> lex, Function<JFlexFacade, R> jflex);
}
