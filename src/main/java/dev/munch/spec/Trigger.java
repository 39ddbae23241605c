package dev.munch.spec;

import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import org.jspecify.annotations.Nullable;

/** When a rule fires. */
public sealed interface Trigger {
  /** {@code <<EOF>>}. Where a mode has several such rules, the first holds. */
  record EndOfInput() implements Trigger {}

  /**
   * Text that matches.
   *
   * @param lineStart whether the text must start a line: {@code ^}
   * @param head the token's text
   * @param trailing what must follow; it counts toward the longest match and is given back
   * @param guard a test of the code point after all that, which adds no length
   */
  record Text(boolean lineStart, Regex head, @Nullable Regex trailing, @Nullable Guard guard)
      implements Trigger {

    public static Text of(Regex head) {
      return new Text(false, head, null, null);
    }
  }

  /**
   * A test of the next code point: {@code (?= c)}, {@code (?! c)} or {@code $}.
   *
   * @param next the code points that may follow
   * @param atEnd whether the end of input may follow
   */
  record Guard(CodePointSet next, boolean atEnd) {}
}
