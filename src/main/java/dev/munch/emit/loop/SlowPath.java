package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;
import dev.munch.spec.LexFacade;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the loop that can finish any match. It decodes code points, refills the window, holds the
 * token limit and consults the {@link FailureMemo}. A refill may move the window's content, so this
 * loop counts from the match's start.
 */
final class SlowPath extends Part {
  private final String throwsClause;

  SlowPath(EmitContext context, String throwsClause) {
    super(context, Section.SCAN_LOOP);
    this.throwsClause = throwsClause;
  }

  @Override
  protected void addMembers() {
    out.method(
        "private int #matchSlow(int state, int ahead, int accepted, int length)" + throwsClause,
        "The slow path. Decodes code points and refills the window, so it counts from tokenEnd.",
        """
        int tag = #NEXT[accepted + #TAG];
        while (state < #FIRST_FINAL$C) {
          int c = #peek(ahead);
          $C
          state = $C ? #DEAD : #stepOver(state, $C);
          if (state == #DEAD) {
            break;
          }
          ahead += $C;
          $C
          $C
        }
        int end = #tokenEnd + length;
        $C
        $C
        $C
        $C
        #tokenEnd = end;
        return tag;
        """,
        with(Feature.TOKEN_LIMIT, " && #tokenEnd - #tokenStart + ahead <= #MAX_READ"),
        with(
            Feature.NEXT_CHARACTER_TEST,
            """
            if ($C && #NEXT[state + #END_TAG] != #NO_MATCH) {
              tag = #NEXT[state + #END_TAG];
              length = ahead;
            }
            """,
            encoding.matchesNothing("c")),
        encoding.matchesNothing("c"),
        encoding.codePoint("c"),
        encoding.width("c"),
        with(
            Technique.RUN_LOOPS,
            "if (#isRun(state)$C) {\nahead = #runEnd(state, #tokenEnd + ahead) - #tokenEnd;\n}",
            with(Technique.FAILURE_MEMO, " && #tokenEnd + ahead > #failedUntil")),
        outcomes(),
        with(Feature.RESTART, "#lookedAt(#tokenEnd + ahead);"),
        with(
            Technique.FAILURE_MEMO,
            "int pos = #tokenEnd + ahead;\n#longestEnd = @Math.max(#longestEnd, end);\n$C",
            FailureMemo.NOTE_OVERSHOOT),
        with(Feature.LOOKAHEAD, LookaheadCuts.CUT),
        with(
            Feature.TOKEN_LIMIT,
            """
            if (end - #tokenStart > #MAX_TOKEN || #tokenEnd - #tokenStart + ahead > #MAX_READ) {
              throw #tooLong();
            }
            """));
    if (has(Feature.TOKEN_LIMIT)) {
      int maxToken = ((LexFacade) spec.facade()).maxToken();
      out.constant("MAX_READ", maxToken + ScanLoop.MAX_OVERSHOOT, "How far a match may read.");
    }
  }

  private Code outcomes() {
    List<Code> outcomes = new ArrayList<>();
    outcomes.add(
        Code.of(
            "if (state >= #FIRST_ACCEPTING) {\ntag = #NEXT[state + #TAG];\nlength = ahead;\n}"));
    if (has(Technique.FAILURE_MEMO)) {
      outcomes.add(
          Code.of(
              """
              if (#tokenEnd + ahead <= #failedUntil
                  && (#tokenEnd + ahead) % 16 < $C
                  && #leadsNowhere(state, #tokenEnd + ahead)) {
                break;
              }
              """,
              encoding.width("c")));
    }
    return Code.chain(outcomes);
  }
}
