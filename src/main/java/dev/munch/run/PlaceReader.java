package dev.munch.run;

import java.io.IOException;
import java.io.Reader;
import java.util.function.LongSupplier;

/**
 * Remembers what was read through it until told to move on, and so knows the line and column of an
 * offset. They count as in a {@code .lex} scanner: from 1, and columns in code points.
 */
final class PlaceReader extends Reader {
  private final Reader in;
  private final StringBuilder held = new StringBuilder();
  private LongSupplier scanned = () -> 0;
  private int passed;
  private long offset;
  private long line = 1;
  private long column = 1;

  PlaceReader(Reader in) {
    this.in = in;
  }

  /** Names what tells the offset that scanning has reached, so that skipped text is not kept. */
  void follow(LongSupplier offsetReached) {
    scanned = offsetReached;
  }

  @Override
  public int read(char[] buffer, int start, int length) throws IOException {
    int count = in.read(buffer, start, length);
    if (count > 0) {
      held.append(buffer, start, count);
      moveTo(scanned.getAsLong());
      held.delete(0, passed);
      passed = 0;
    }
    return count;
  }

  /** Moves forward to an offset, as far as it has been read. */
  void moveTo(long target) {
    for (; offset < target && passed < held.length(); offset++) {
      char c = held.charAt(passed++);
      char next = passed < held.length() ? held.charAt(passed) : 0;
      if (c == '\n' || (c == '\r' && next != '\n')) {
        line++;
        column = 1;
      } else if (!Character.isSurrogatePair(c, next)) {
        column++;
      }
    }
  }

  int line() {
    return (int) Math.min(line, Integer.MAX_VALUE);
  }

  int column() {
    return (int) Math.min(column, Integer.MAX_VALUE);
  }

  /** Leaves the input open: {@code %eofclose} must not close standard input. */
  @Override
  public void close() {}
}
