package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;

/**
 * Keeps longest match linear, after Reps: a pair of state and position that one match passed after
 * its token's end cannot lead to a token, so a later match that gets there stops.
 *
 * <p>Ordinary input pays two comparisons a token. Only after a match has read far in vain do those
 * that start in that stretch go step by step, and note a pair at every 16th position. All is
 * forgotten when more input is read. That keeps the bound: matches that meet in a state end
 * together, so those that pass one position cause at most one read for each state.
 */
final class FailureMemo extends Part {
  /**
   * For a match that stopped at {@code pos} and accepted up to {@code end}. Reading 32 units in
   * vain is cheaper than remembering it.
   */
  static final String NOTE_OVERSHOOT =
      """
      #longestEnd = @Math.max(#longestEnd, end);
      if (pos - end > 32) {
        #failedUntil = @Math.max(#failedUntil, pos);
      }
      """;

  FailureMemo(EmitContext context) {
    super(context, Section.SCAN_LOOP);
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET, REFILL, FORGET -> "#failedUntil = 0;\n#longestEnd = 0;\n#visited = null;";
      default -> "";
    };
  }

  @Override
  protected void addMembers() {
    out.field("private int #failedUntil", "How far a match has read in vain, if it was far.");
    out.field("private int #longestEnd", "The furthest end of a match so far.");
    out.field(
        "private @Map<@Long,@Long> #visited",
        "For a state and 1,024 positions, a bit for each 16 that a match passed in that state.");
    out.method(
        "private boolean #leadsNowhere(int state, int pos)",
        "Notes a visit, and tells whether an earlier match went this way and found nothing.",
        """
        if (#visited == null) {
          #visited = new @HashMap<>();
        }
        @Long key = ((long) state << 22) + (pos >> 10);
        long bit = 1L << (pos >> 4);
        long bits = #visited.getOrDefault(key, 0L);
        if ((bits & bit) == 0) {
          #visited.put(key, bits | bit);
          return false;
        }
        return pos > #longestEnd;
        """);
  }
}
