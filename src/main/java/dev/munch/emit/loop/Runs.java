package dev.munch.emit.loop;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.table.Stops;
import dev.munch.table.TransitionTable;
import java.util.List;

/**
 * Writes the code that passes over runs: stretches of input that leave the state as it is. In
 * UTF-8, the runs of states that have {@link Stops} are searched eight bytes at a time.
 */
public final class Runs {
  /** Each costs the fast loop a comparison. Reading the stops from a table costs more. */
  private static final int MOST_SEARCHED = 4;

  private final ClassBuilder out;
  private final List<Stops> searched;
  private final LoopOptions options;

  Runs(ClassBuilder out, TransitionTable table, LoopOptions options) {
    this.out = out;
    this.searched = options.utf8() ? table.stops(MOST_SEARCHED) : List.of();
    this.options = options;
  }

  private boolean readsWords() {
    return !searched.isEmpty();
  }

  /** Returns how many more units than the sentinel the window must have after its limit. */
  public int margin() {
    return readsWords() ? Long.BYTES - 1 : 0;
  }

  /** Adds the statements that must follow each assignment to the window. */
  public void viewWindow(Code code) {
    code.addIf(readsWords(), "#words = @ByteBuffer.wrap(#window).order(@ByteOrder.LITTLE_ENDIAN);");
  }

  /** Adds the statements that move {@code pos} to the last unit before a stop of {@code state}. */
  void search(Code code) {
    String opening = "if";
    for (Stops stops : searched) {
      code.add(
          opening + " (state == $L) {\npos = #findStop(pos + 1, $L, $L, $L) - 1;",
          stops.state(),
          literal(stops.first()),
          literal(stops.second()),
          literal(stops.below()));
      opening = "} else if";
    }
    code.addIf(readsWords(), "}");
  }

  private static String literal(int c) {
    if (c < ' ' || c > '~') {
      return String.valueOf(c);
    }
    return (c == '\\' || c == '\'' ? "'\\" : "'") + (char) c + "'";
  }

  void addMembers() {
    addRunEnd();
    if (readsWords()) {
      addSearch();
    }
  }

  private void addRunEnd() {
    out.method(
        "private int #runEnd(int state, int pos)",
        "Passes over plain text that leaves the state as it is.",
        options.utf8()
            ? out.code(
                """
                byte[] window = this.#window;
                while (true) {
                  int c = window[pos];
                  int width = 1;
                  if (c >= (byte) 0xC2 && c < (byte) 0xE0 && window[pos + 1] < (byte) 0xC0) {
                    c = ((c & 0x1F) << 6) | (window[pos + 1] & 0x3F);
                    width = 2;
                  } else if (c < 0) {
                    c = #decode(window, pos, #limit);
                    width = c < 0x10000 ? 3 : 4;
                  }
                  if (c < 0 || #stepOver(state, c) != state) {
                    return pos;
                  }
                  pos += width;
                }
                """)
            : out.code(
                """
                while ($L#step(state, #window[pos]) == state) {
                  pos++;
                }
                return pos;
                """,
                options.sentinel() ? "" : out.expression("pos < #limit && ")));
  }

  private void addSearch() {
    out.field("private @ByteBuffer #words", "The window, for reading eight bytes at a time.");
    out.method(
        "private int #findStop(int pos, int first, int second, int below)",
        "Finds the next byte that is one of two, or below a bound, or not ASCII.",
        """
        long ones = 0x0101010101010101L;
        for (@ByteBuffer words = this.#words; ; pos += 8) {
          // A byte's top bit gets set when a subtraction takes it below zero.
          long word = words.getLong(pos);
          long found = word | (word - below * ones);
          found |= ((word ^ first * ones) - ones) | ((word ^ second * ones) - ones);
          found &= ones << 7;
          if (found != 0) {
            return pos + (@Long.numberOfTrailingZeros(found) >> 3);
          }
        }
        """);
  }
}
