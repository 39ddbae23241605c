package dev.munch.spec;

/** What a dialect puts around the scan loop: the generated class's API and the user's Java. */
public sealed interface Facade permits LexFacade, JFlexFacade {
  /** Tells whether a rule can fire on the empty string. */
  boolean emptyMatchesCount();
}
