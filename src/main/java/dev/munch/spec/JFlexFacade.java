package dev.munch.spec;

/** The settings and user code of a JFlex spec. */
public record JFlexFacade() implements Facade {
  @Override
  public boolean emptyMatchesCount() {
    return true;
  }
}
