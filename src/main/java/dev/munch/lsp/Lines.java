package dev.munch.lsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;

/**
 * Converts between indexes into a text and the protocol's positions. Both count UTF-16 units. Lines
 * end in LF, CRLF or CR.
 */
final class Lines {
  private final String text;
  private final int[] starts;

  /**
   * Indexes a text.
   *
   * @param dropped how many units the editor has before it: 1 for a byte-order mark
   */
  Lines(String text, int dropped) {
    IntStream.Builder found = IntStream.builder().add(-dropped);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
        found.add(i + 1);
      }
    }
    this.text = text;
    this.starts = found.build().toArray();
  }

  Position position(int index) {
    int found = Arrays.binarySearch(starts, index);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, index - starts[line]);
  }

  /** A position past the end of its line stands for that end, and one past the last line too. */
  int index(Position position) {
    int line = Math.max(position.getLine(), 0);
    if (line >= starts.length) {
      return text.length();
    }
    int end = text.length();
    if (line + 1 < starts.length) {
      end = starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
    }
    long index = (long) starts[line] + Math.max(position.getCharacter(), 0);
    return (int) Math.max(Math.min(index, end), 0);
  }
}
