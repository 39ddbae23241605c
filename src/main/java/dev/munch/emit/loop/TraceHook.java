package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;

/**
 * Makes a scanner report each match before it starts, for {@code scan --trace}. No file that {@code
 * generate} writes has this.
 */
public final class TraceHook extends Part {
  /** A static {@code BiConsumer<Integer, String>}: it gets the start state and the text ahead. */
  public static final String FIELD = "munchTraceListener";

  private final String throwsClause;

  TraceHook(EmitContext context, String throwsClause) {
    super(context, Section.SCAN_LOOP);
    this.throwsClause = throwsClause;
  }

  @Override
  protected void addMembers() {
    out.field("private static @Object " + FIELD, "");
    out.method(
        "private int #traced(int start)" + throwsClause,
        "Reports the text that a match will see.",
        """
        @StringBuilder seen = new @StringBuilder();
        int ahead = 0;
        int state = start;
        while (state != #DEAD && $C >= 0) {
          int c = #peek(ahead);
          seen.appendCodePoint($C);
          ahead += $C;
          state = #stepOver(state, $C);
          $C
        }
        ((java.util.function.BiConsumer<@Integer, @String>) $L).accept(start, seen.toString());
        return start;
        """,
        encoding.codePoint("#peek(ahead)"),
        encoding.codePoint("c"),
        encoding.width("c"),
        encoding.codePoint("c"),
        // The window holds no more than this, and the match that follows reports the limit.
        with(
            Feature.TOKEN_LIMIT,
            "if (#tokenEnd - #tokenStart + ahead > #MAX_TOKEN + $L) {\nreturn start;\n}",
            ScanLoop.MAX_OVERSHOOT),
        FIELD);
  }
}
