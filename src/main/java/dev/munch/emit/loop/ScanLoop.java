package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes {@code int #match(int start)}. It finds the longest match at {@code #tokenEnd}, moves that
 * field to the match's end and returns its tag; with {@code #NO_MATCH} the field stays. {@code
 * #peek(0)} then tells whether the input is at its {@code #END}.
 *
 * <p>The facade declares {@code #window}, {@code #limit} and {@code #tokenEnd}, and {@code boolean
 * #fill()}, which reads more input and returns false at the end. It may move the window's content
 * if it moves {@code #tokenEnd} along.
 *
 * <p>The fast path works on locals, never reads input, and gives up at the window's end and on
 * anything rare. The slow path then starts that match again.
 */
public final class ScanLoop extends Part {
  /** How many units past the longest token a match may look before it is given up. */
  public static final int MAX_OVERSHOOT = 4096;

  private final EmitContext context;
  private final String throwsClause;
  private final StateTables states;
  private final Runs runs;

  /** {@code throwsClause} is that of {@code #fill}, as in {@code " throws @IOException"}, or "". */
  public ScanLoop(EmitContext context, String throwsClause) {
    super(context, Section.SCAN_LOOP);
    this.context = context;
    this.throwsClause = throwsClause;
    this.states = new StateTables(context);
    this.runs = new Runs(context);
  }

  /** Adds the loop and all that it calls to the class. */
  public void addParts() {
    context.add(this);
    context.add(has(Technique.BATCHES), new Batches(context, states, throwsClause));
    context.add(states);
    context.add(runs);
    context.add(new CodePoints(context, throwsClause));
    context.add(has(Feature.LOOKAHEAD), new LookaheadCuts(context));
    context.add(has(Technique.FAILURE_MEMO), new FailureMemo(context));
    context.add(has(Feature.TRACE), new TraceHook(context, throwsClause));
  }

  /** Returns the call that finds the next match. It holds only the expressions that matter. */
  public String match(String mode, String atLineStart) {
    String start = states.start(mode, atLineStart);
    return has(Technique.BATCHES)
        ? "#batch.nextMatch()"
        : "#match(" + (has(Feature.TRACE) ? "#traced(" + start + ")" : start) + ")";
  }

  @Override
  protected void addMembers() {
    String loop = has(Technique.INLINE_SKIP) ? "int tag;\ndo {\n$C\n} while (tag == #SKIP);" : "$C";
    out.method(
        "private int #match(int start)" + throwsClause,
        "Moves the token's end past the longest match, and returns that match's tag.",
        "$L[] window = this.#window;\n$C\nint end = #tokenEnd;\n$C\nreturn tag;",
        encoding.unit(),
        has(Technique.SENTINEL) ? "" : "int limit = this.#limit;",
        Code.of(loop, fastPath()));
    out.method(
        "private int #matchCarefully(int state)" + throwsClause,
        "Does the same by code points, and reads input as needed.",
        slowPath());
    if (looksOnce()) {
      out.method(
          "private boolean #endsAt(int state, int pos)",
          "Tells whether it is plain that a match cannot go on.",
          encoding.unit().equals("byte")
              ? """
                if (pos == #limit) {
                  return #exhausted;
                }
                int c = #decode(#window, pos, #limit);
                return c >= 0 && #stepOver(state, c) == #DEAD;
                """
              : "return pos == #limit && #exhausted;");
    }
  }

  /**
   * In the inner loop no step has to wait for the one before. Keep this shape plain: with a third
   * level of loop, or with calls inside, HotSpot 17 at times makes code of half the speed.
   */
  private Code fastPath() {
    boolean skips = has(Technique.INLINE_SKIP);
    return Code.of(
        """
        int from = end;
        $C
        $C
        int pos = from;
        int state = start;
        int accepted = $C;
        int next = $C;
        while (next > #WIDE) {
          state = next;
          $C
          do {
            next = $C;
          } while (next == state);
          if (state >= #FIRST_ACCEPTING) {
            accepted = state;
            end = pos;
          }
        }
        if (next == #WIDE$C$C) {
          return #matchCarefully(start);
        }
        $C
        $C
        $Ltag = #NEXT[accepted + #TAG];
        $C
        #tokenEnd = end;
        """,
        with(Technique.INLINE_SKIP, "#tokenStart = from;"),
        with(
            Technique.FAILURE_MEMO,
            "if (from < #failedUntil) {\nreturn #matchCarefully(start);\n}"),
        has(Feature.EMPTY_MATCHES) ? "start" : "#DEAD",
        step("pos"),
        runs.search(),
        step("++pos"),
        looksOnce() ? " && !#endsAt(state, pos)" : "",
        with(Feature.TOKEN_LIMIT, " || pos - $C > #MAX_TOKEN", skips ? "from" : "#tokenStart"),
        with(Feature.RESTART, "#lookedAt(state >= #FIRST_FINAL ? pos : pos + 1);"),
        with(Technique.FAILURE_MEMO, FailureMemo.NOTE_OVERSHOOT),
        skips ? "" : "int ",
        with(Feature.LOOKAHEAD, LookaheadCuts.CUT));
  }

  /** Tells whether the fast path checks that starting again could change anything. */
  private boolean looksOnce() {
    return has(Technique.INLINE_SKIP) && !has(Feature.RESTART) && !has(Feature.NEXT_CHARACTER_TEST);
  }

  private String step(String index) {
    return has(Technique.SENTINEL)
        ? "#step(state, window[" + index + "])"
        : index + " < limit ? #step(state, window[pos]) : #WIDE";
  }

  private Code slowPath() {
    String run = "ahead = #runEnd(state, #tokenEnd + ahead) - #tokenEnd;";
    boolean memo = has(Technique.FAILURE_MEMO);
    List<Code> outcomes = new ArrayList<>();
    outcomes.add(
        Code.of(
            "if (state >= #FIRST_ACCEPTING) {\ntag = #NEXT[state + #TAG];\nlength = ahead;\n}"));
    if (memo) {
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
    return Code.of(
        """
        int tag = $C;
        int length = 0;
        int ahead = 0;
        while (state < #FIRST_FINAL) {
          int c = #peek(ahead);
          $C
          state = c < 0 ? #DEAD : #stepOver(state, c);
          if (state == #DEAD) {
            break;
          }
          ahead += $C;
          $C
          $C
          $C
        }
        int end = #tokenEnd + length;
        $C
        $C
        $C
        #tokenEnd = end;
        return tag;
        """,
        has(Feature.EMPTY_MATCHES) ? "#NEXT[state + #TAG]" : "#NO_MATCH",
        with(
            Feature.NEXT_CHARACTER_TEST,
            """
            if (c < 0 && #NEXT[state + #END_TAG] != #NO_MATCH) {
              tag = #NEXT[state + #END_TAG];
              length = ahead;
            }
            """),
        encoding.width("c"),
        memo ? "if (#tokenEnd + ahead > #failedUntil) {\n" + run + "\n}" : run,
        Code.chain(outcomes),
        with(
            Feature.TOKEN_LIMIT,
            "if (#tokenEnd - #tokenStart + ahead > #MAX_TOKEN + $L) {\nthrow #tooLong();\n}",
            MAX_OVERSHOOT),
        with(
            Technique.FAILURE_MEMO,
            "int pos = #tokenEnd + ahead;\n#longestEnd = @Math.max(#longestEnd, end);\n$C",
            FailureMemo.NOTE_OVERSHOOT),
        with(Feature.LOOKAHEAD, LookaheadCuts.CUT),
        with(Feature.TOKEN_LIMIT, "if (end - #tokenStart > #MAX_TOKEN) {\nthrow #tooLong();\n}"));
  }
}
