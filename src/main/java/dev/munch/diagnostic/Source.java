package dev.munch.diagnostic;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A named text that spans point into. It has no byte-order mark, and its lines end in LF. */
public final class Source {
  private final String name;
  private final @Nullable Path path;
  private final String text;
  private final int[] lineStarts;

  private Source(String name, @Nullable Path path, String raw) {
    String unmarked = raw.startsWith("\uFEFF") ? raw.substring(1) : raw;
    String clean = unmarked.replace("\r\n", "\n").replace('\r', '\n');
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = clean.indexOf('\n'); i >= 0; i = clean.indexOf('\n', i + 1)) {
      starts.add(i + 1);
    }
    this.name = name;
    this.path = path;
    this.text = clean;
    this.lineStarts = starts.build().toArray();
  }

  /** Returns a text that came from no file; diagnostics call it {@code name}. */
  public static Source of(String name, String text) {
    return new Source(name, null, text);
  }

  /** Returns the text of the file at {@code path}. */
  public static Source of(Path path, String text) {
    return new Source(path.toString(), path, text);
  }

  /** Returns the name that diagnostics show. */
  public String name() {
    return name;
  }

  /** Returns the file that the text came from, if any. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns the whole text. */
  public String text() {
    return text;
  }

  /** Returns the span from {@code start} up to {@code end}, which are indexes into the text. */
  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  int lineOf(int index) {
    int found = Arrays.binarySearch(lineStarts, index);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int lineStart(int line) {
    return lineStarts[line - 1];
  }

  int lineEnd(int line) {
    return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
  }

  @Override
  public String toString() {
    return name;
  }
}
