package dev.munch.spec;

import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** When a rule fires. */
public sealed interface Trigger {
  /** Returns the Java expression of {@code when}, which must hold for a match to count. */
  default @Nullable JavaCode condition() {
    return null;
  }

  /** Returns the names of the pattern's groups. */
  default Set<String> groups() {
    return Set.of();
  }

  /** {@code <<ELSE>>}. Where a mode has several such rules, the first holds. */
  record Otherwise() implements Trigger {}

  /** {@code <<EOF>>}. Where a mode has several such rules, the first holds. */
  record EndOfInput() implements Trigger {}

  /**
   * Text that matches.
   *
   * @param lineStart whether the text must start a line: {@code ^}
   * @param head the token's text
   * @param trailing what must follow; it counts toward the longest match and is given back
   * @param guard a test of the code point after all that, which adds no length
   * @param condition the Java expression of {@code when}
   */
  record Text(
      boolean lineStart,
      Regex head,
      @Nullable Regex trailing,
      @Nullable Guard guard,
      @Nullable JavaCode condition)
      implements Trigger {
    public Text(boolean lineStart, Regex head, @Nullable Regex trailing, @Nullable Guard guard) {
      this(lineStart, head, trailing, guard, null);
    }

    @Override
    public Set<String> groups() {
      return head.extent().groups();
    }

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
