package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Technique;
import dev.munch.table.Shape;
import dev.munch.table.Stops;
import dev.munch.table.TransitionTable;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the code that passes over runs: stretches of input that leave the state as it is. In
 * UTF-8, the runs of states that have {@link Stops} are searched eight bytes at a time.
 */
final class Runs extends Part {
  /** Each costs a comparison. Reading the stops from a table costs more. */
  private static final int MOST_SEARCHED = 4;

  private final TransitionTable table = tables.transitions();
  private final StateTables states;

  Runs(EmitContext context, StateTables states) {
    super(context, Section.SCAN_LOOP);
    this.states = states;
  }

  @Override
  protected String at(Hook hook) {
    return hook == Hook.NEW_WINDOW && has(Technique.WORD_SEARCH)
        ? "#words = @ByteBuffer.wrap(#window).order(@ByteOrder.LITTLE_ENDIAN);"
        : "";
  }

  @Override
  protected void addMembers() {
    out.method(
        "private static boolean #isRun(int state)",
        "Tells whether most text leaves a state as it is.",
        "return state >= $L && state < $L;",
        table.first(Shape.RUN),
        table.first(Shape.WORD));
    // With a bound, the JIT compiler unrolls the loop and drops its checks.
    out.method(
        "private int #runEnd(int state, int pos)",
        "",
        """
        $C
        $L[] window = this.#window;
        int loop = #NEXT[state + #LOOP] << 8;
        for (int limit = $C; pos < limit && ($C & loop) != 0; ) {
          pos++;
        }
        return pos;
        """,
        searches(),
        encoding.unit(),
        has(Technique.SENTINEL) ? "window.length" : "this.#limit",
        states.info("window[pos]"));
    if (has(Technique.WORD_SEARCH)) {
      addSearch();
    }
  }

  private Code searches() {
    List<Code> searches = new ArrayList<>();
    for (Stops stops : table.stops(has(Technique.WORD_SEARCH) ? MOST_SEARCHED : 0)) {
      searches.add(
          Code.of(
              "if (state == $L) {\nreturn #findStop(pos, $L, $L, $L);\n}",
              stops.state(),
              literal(stops.first()),
              literal(stops.second()),
              literal(stops.below())));
    }
    return Code.chain(searches);
  }

  static String literal(int c) {
    if (c < ' ' || c > '~') {
      return String.valueOf(c);
    }
    return (c == '\\' || c == '\'' ? "'\\" : "'") + (char) c + "'";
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
