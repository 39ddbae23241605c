package dev.munch.spec;

import dev.munch.diagnostic.Span;

/** The user's Java, kept with its place so that javac's errors can point into the spec. */
public record JavaCode(Span span) {
  public String text() {
    return span.text();
  }
}
