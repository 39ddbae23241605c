package dev.munch.read.jflex;

import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.spec.JavaCode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers actions as JFlex does to rank them: by the line, in their own file, on which the white
 * space before the brace starts. A form feed and Unicode's line ends start a line too.
 */
final class ActionLines {
  private final Map<Source, int[]> lineEnds = new HashMap<>();

  /** Returns the line of the action after {@code pattern}, or 0 for the action {@code |}. */
  int of(Span pattern, @Nullable JavaCode action) {
    if (action == null) {
      return 0;
    }
    String text = pattern.source().text();
    String gap = text.substring(pattern.end(), action.span().start() - 1);
    int end = gap.stripTrailing().length();
    int[] ends = lineEnds.get(pattern.source());
    if (ends == null) {
      ends =
          IntStream.range(0, text.length())
              .filter(i -> Lexemes.isLineEnd(text.charAt(i)))
              .toArray();
      lineEnds.put(pattern.source(), ends);
    }
    int found = Arrays.binarySearch(ends, pattern.end() + end);
    return 1 + (found >= 0 ? found : -found - 1);
  }
}
