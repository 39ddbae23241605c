package dev.munch.lsp;

import dev.munch.diagnostic.Span;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;

/** How spans lie to each other. Ends count, as a cursor just after a name is on it. */
final class Spans {
  private static final int LONGEST_LABEL = 60;

  private Spans() {}

  static boolean contains(Span outer, Span inner) {
    return outer.source().equals(inner.source())
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }

  /** Says where a span is, to someone who looks at {@code from}: {@code line 3 of names.lex}. */
  static String line(Span span, Span from) {
    Optional<Path> other =
        span.source().path().filter(path -> !span.source().equals(from.source()));
    return "line " + span.line() + other.map(path -> " of " + path.getFileName()).orElse("");
  }

  static String label(Span span) {
    return label(span.text());
  }

  /** Returns the start of some text, on one line. */
  static String label(String lines) {
    String text =
        lines
            .strip()
            .lines()
            .limit(LONGEST_LABEL)
            .map(String::strip)
            .collect(Collectors.joining(" "));
    return text.codePointCount(0, text.length()) <= LONGEST_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 3)) + "...";
  }
}
