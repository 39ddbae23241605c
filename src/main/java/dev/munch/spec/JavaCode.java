package dev.munch.spec;

import dev.munch.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** The user's Java, kept with its place so that javac's errors can point into the spec. */
public record JavaCode(Span span) {
  public String text() {
    return span.text();
  }

  // Written out for start-up time, as Span's are.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaCode code && span.equals(code.span);
  }

  @Override
  public int hashCode() {
    return span.hashCode();
  }
}
