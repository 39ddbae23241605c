package dev.munch.diagnostic;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a source.
 *
 * @param source the text
 * @param start the index of the first char
 * @param end the index after the last char
 */
public record Span(Source source, int start, int end) {
  /** Checks that the span lies in its source. */
  public Span {
    Objects.checkFromToIndex(start, end, source.text().length());
  }

  /** Returns the line where the span starts, from 1. */
  public int line() {
    return source.lineOf(start);
  }

  /** Returns the column where the span starts, in code points from 1. */
  public int column() {
    return source.text().codePointCount(source.lineStart(line()), start) + 1;
  }

  /** Returns the text that the span covers. */
  public String text() {
    return source.text().substring(start, end);
  }

  // A record's own equals and hashCode take the JVM 50 ms to link, a tenth of a small run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span span
        && start == span.start
        && end == span.end
        && source.equals(span.source);
  }

  @Override
  public int hashCode() {
    return (source.hashCode() * 31 + start) * 31 + end;
  }

  /** Returns {@code FILE:LINE:COLUMN}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
