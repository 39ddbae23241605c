package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;
import dev.munch.table.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the front of the scan loop. It looks up a token's first unit, and the {@link Shape} of
 * that state picks a loop with nothing in it but the test for the token's end. Each shape so has
 * branches of its own, which the processor predicts better. A token that turns out otherwise goes
 * on in the walk, from where it is.
 *
 * <p>Keep the method under 325 bytes of bytecode, or HotSpot does not inline it into its caller.
 */
final class ShapeDispatch extends Part {
  private static final int PROBED = 8;

  private final ScanLoop loop;
  private final StateTables states;

  ShapeDispatch(EmitContext context, ScanLoop loop) {
    super(context, Section.SCAN_LOOP);
    this.loop = loop;
    this.states = loop.states;
  }

  @Override
  protected void addMembers() {
    out.constant("FIRST_WORD", tables.transitions().first(Shape.WORD), "");
    List<Code> shapes = new ArrayList<>(List.of(has(Technique.WORD_PROBE) ? probedWord() : word()));
    if (has(Technique.RUN_LOOPS)) {
      shapes.add(run());
    }
    // Text that was held can take even a token of one unit past the limit.
    Code tooLong = with(Feature.TOKEN_LIMIT, " || pos - #tokenStart > #MAX_TOKEN");
    loop.addMatch(
        Code.of(
            """
            $C
            int pos = #tokenEnd;
            int state = $C;
            $C
            pos++;
            $C
            if (state < #FIRST_FINAL$C) {
              int next = #ESCAPE;
              $C
              if (next != #DEAD$C) {
                return #walk(start, state, pos);
              }
            }
            $C
            $C
            """,
            loop.locals(),
            states.first(loop.infoAt("pos")),
            has(Technique.BLANK_LOOP) ? blanks(tooLong) : "",
            has(Technique.DIRECT_MATCH) ? DirectMatch.enter(tables.longTokens().orElseThrow()) : "",
            has(Feature.HELD_TEXT) ? tooLong : "",
            Code.chain(shapes),
            tooLong,
            loop.noteReach(),
            loop.finish()));
  }

  /** Blanks that may go on past the window are finished as a match of their own. */
  private Code blanks(Code tooLong) {
    int blank = tables.blank().orElseThrow();
    out.constant("BLANK", blank, "");
    return Code.of(
        """
        if (state == #BLANK) {
          do {
            state = $C;
          } while (state == #BLANK);
          if (state <= #ESCAPE$C$C) {
            return #walk(start, #BLANK, pos);
          }
          #tokenEnd = pos;
          $C
        }
        """,
        states.first(loop.infoAt("++pos")),
        // Of the bytes that are not ASCII, only the sentinel can then hide another blank.
        has(Technique.WIDE_RUNS) && tables.transitions().readsAsciiOnly(blank)
            ? " && window[pos] >= (byte) 0xFF"
            : "",
        tooLong,
        all(Hook.BLANKS_PASSED));
  }

  private Code word() {
    return Code.of(
        """
        if (state >= #FIRST_WORD) {
          // The test for the word's end does not have to wait for the steps.
          int loop = #NEXT[state + #LOOP] << 8;
          int info;
          for (; ((info = $C) & loop) != 0; pos++) {
            state = $C;
          }
          next = $C;
        }
        """,
        loop.infoAt("pos"),
        states.next("state", "info"),
        states.next("state", "info"));
  }

  /** The length of a word is what a processor guesses worst, so here no branch depends on it. */
  private Code probedWord() {
    Code probes = new Code();
    for (int ahead = 0; ahead < PROBED; ahead++) {
      probes.add(
          "sum += all &= $C;",
          states.info(ahead == 0 ? "window[pos]" : "window[pos + " + ahead + "]"));
    }
    out.method(
        "private int #wordEnd(int pos, int loop)",
        "Counts the units that have a loop's bit, without a branch for each. May stop short.",
        """
        $L[] window = this.#window;
        for (int all = loop; all != 0 && pos <= $C - $L; ) {
          int sum = 0;
          $C
          pos += sum >>> @Integer.numberOfTrailingZeros(loop);
        }
        return pos;
        """,
        encoding.unit(),
        has(Technique.SENTINEL) ? "window.length" : "#limit",
        PROBED,
        probes);
    return Code.of(
        """
        if (state >= #FIRST_WORD) {
          pos = #wordEnd(pos, #NEXT[state + #LOOP] << 8);
          next = $C;
        }
        """,
        states.next("state", loop.infoAt("pos")));
  }

  private Code run() {
    return Code.of(
        """
        if (#isRun(state)$C) {
          pos = #runEnd(state, pos);
          next = $C;
          if (next >= #FIRST_FINAL) {
            state = next;
            next = #DEAD;
            pos++;
          } else if (state < #FIRST_ACCEPTING) {
            next = #ESCAPE;
          }
        }
        """,
        with(Technique.FAILURE_MEMO, " && pos > #failedUntil"),
        states.next("state", loop.infoAt("pos")));
  }
}
