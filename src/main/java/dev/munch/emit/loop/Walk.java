package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Writes the textbook loop, which can finish any match: step until the DFA dies, and back up to the
 * last state that accepted. A unit whose step gives {@code ESCAPE} takes the slow path, which
 * decodes a code point and refills the window.
 *
 * <p>Behind the {@link ShapeDispatch}, the walk must stay a call. Inlined, it takes registers from
 * the small loops, which costs up to a quarter of their speed. Java cannot forbid inlining, but
 * HotSpot inlines no method of more than 325 bytes, so the walk carries ballast that never runs.
 */
final class Walk extends Part {
  private final ScanLoop loop;
  private final StateTables states;

  Walk(EmitContext context, ScanLoop loop) {
    super(context, Section.SCAN_LOOP);
    this.loop = loop;
    this.states = loop.states;
  }

  @Override
  protected void addMembers() {
    String prologue = "$C\nint accepted = $C;\nint end = #tokenEnd;\n";
    String noToken = has(Feature.EMPTY_MATCHES) ? "start" : "#DEAD";
    if (has(Technique.SHAPES)) {
      out.method(
          "private int #walk(int start, int state, int pos)" + loop.throwsClause,
          "Goes on from a state at pos, and backs up to the last state that accepted.",
          prologue
              + """
              // Ballast: HotSpot does not inline a method this large, which keeps match() fast.
              assert pos >= 0
                  : new long[] {$L};
              if (state <= #ESCAPE$C) {
                state = start;
                pos = end;
              } else if (state >= #FIRST_ACCEPTING) {
                accepted = state;
                end = pos;
              }
              $C
              """,
          loop.locals(),
          noToken,
          String.join(", ", Collections.nCopies(24, "2")),
          with(Technique.FAILURE_MEMO, " || end < #failedUntil"),
          steps());
    } else {
      loop.addMatch(
          Code.of(
              prologue + "int state = start;\nint pos = end;\n$C",
              loop.locals(),
              noToken,
              steps()));
    }
    if (has(Technique.WIDE_RUNS)) {
      out.method(
          "private int #wideRunEnd(int state, int pos)",
          "Passes over the code points that leave the state as it is.",
          encoding.wideRunEnd(),
          states.next("state", "#INFO[slot]"));
    }
  }

  private Code steps() {
    return Code.of(
        """
        for (int next; (next = $C) != #DEAD; ) {
          int width = 1;
          if (next == #ESCAPE) {
            $C
          }
          pos += width;
          state = next;
          $C
          $C
        }
        $C
        $C
        int tag = #NEXT[accepted + #TAG];
        $C
        $C
        #tokenEnd = end;
        return tag;
        """,
        states.next("state", loop.infoAt("pos")),
        slowStep(),
        with(
            Technique.RUN_LOOPS,
            "if (#isRun(state)$C) {\npos = #runEnd(state, pos);\n}",
            with(Technique.FAILURE_MEMO, " && pos > #failedUntil")),
        arrival(),
        loop.noteReach(),
        with(Technique.FAILURE_MEMO, FailureMemo.NOTE_OVERSHOOT),
        with(Feature.LOOKAHEAD, LookaheadCuts.CUT),
        with(
            Feature.TOKEN_LIMIT,
            """
                if (end - #tokenStart > #MAX_TOKEN || pos - #tokenStart > #MAX_READ) {
                  throw #tooLong();
                }
                """));
  }

  private Code slowStep() {
    String wideRun = "width = #wideRunEnd(next, pos + width) - pos;";
    return Code.of(
        """
        // The slow path. A refill may move the window's content, and tokenEnd with it.
        int from = #tokenEnd;
        int c = $C#peek(pos - from);
        pos += #tokenEnd - from;
        end += #tokenEnd - from;
        window = this.#window;
        $C
        $C
        if ($C || (next = #stepOver(state, $C)) == #DEAD) {
          break;
        }
        width = $C;
        $C
        """,
        with(Feature.TOKEN_LIMIT, "pos - #tokenStart > #MAX_READ ? #END :$L", " "),
        has(Technique.SENTINEL) ? "" : "limit = this.#limit;",
        with(
            Feature.NEXT_CHARACTER_TEST,
            """
            if ($C && #NEXT[state + #END_TAG] != #NO_MATCH) {
              // Shifted, so that the row's other accept code is read.
              accepted = state + #END_TAG - #TAG;
              end = pos;
            }
            """,
            encoding.matchesNothing("c")),
        encoding.matchesNothing("c"),
        encoding.codePoint("c"),
        encoding.width("c"),
        with(
            Technique.WIDE_RUNS,
            has(Technique.FAILURE_MEMO) ? "if (pos >= #failedUntil) {\n$C\n}" : "$C",
            wideRun));
  }

  private Code arrival() {
    List<Code> outcomes = new ArrayList<>();
    outcomes.add(Code.of("if (state >= #FIRST_ACCEPTING) {\naccepted = state;\nend = pos;\n}"));
    if (has(Technique.FAILURE_MEMO)) {
      outcomes.add(
          Code.of(
              "if (pos <= #failedUntil && pos % 16 < width && #leadsNowhere(state, pos)) {\nbreak;\n}"));
    }
    return Code.chain(outcomes);
  }
}
