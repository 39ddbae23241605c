package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;

/**
 * Writes {@code int #match(int start)}. It finds the longest match at {@code #tokenEnd}, moves that
 * field to the match's end and returns its accept code; with {@code #NO_MATCH} the field stays.
 * {@code #peek(0)} then tells whether the input is at its {@code #END}.
 *
 * <p>The facade declares {@code #window}, {@code #limit} and {@code #tokenEnd}, and {@code boolean
 * #fill()}, which reads more input and returns false at the end. It may move the window's content
 * if it moves {@code #tokenEnd} along.
 *
 * <p>A match passes through up to three methods, and each takes over where the last one stopped:
 *
 * <ol>
 *   <li>{@link ShapeDispatch} has a small loop for each common shape of token.
 *   <li>The walk takes any token that lies in the window, and backs up to the last accepting state.
 *   <li>The {@link SlowPath} decodes code points, refills the window and remembers failures.
 * </ol>
 */
public final class ScanLoop extends Part {
  /** How many units past the longest token a match may look before it is given up. */
  public static final int MAX_OVERSHOOT = 4096;

  /** The template for the state whose accept code holds until a unit has been matched. */
  private final String noToken = has(Feature.EMPTY_MATCHES) ? "start" : "#DEAD";

  private final EmitContext context;
  final String throwsClause;
  final StateTables states;

  /** {@code throwsClause} is that of {@code #fill}, as in {@code " throws @IOException"}, or "". */
  public ScanLoop(EmitContext context, String throwsClause) {
    super(context, Section.SCAN_LOOP);
    this.context = context;
    this.throwsClause = throwsClause;
    this.states = new StateTables(context);
  }

  /** Adds the loop and all that it calls to the class. */
  public void addParts() {
    context.add(has(Technique.SHAPES), new ShapeDispatch(context, this));
    context.add(this);
    context.add(new SlowPath(context, throwsClause));
    context.add(has(Technique.RUN_LOOPS), new Runs(context, states));
    context.add(states);
    context.add(new CodePoints(context, throwsClause));
    context.add(has(Feature.LOOKAHEAD), new LookaheadCuts(context));
    context.add(has(Technique.FAILURE_MEMO), new FailureMemo(context));
    context.add(has(Feature.TRACE), new TraceHook(context, throwsClause));
  }

  /** Returns the state in which the next match starts. */
  public String start(String mode, String atLineStart) {
    return states.start(mode, atLineStart);
  }

  /** Returns the call that finds the next match. It holds only the expressions that matter. */
  public String match(String mode, String atLineStart) {
    String start = start(mode, atLineStart);
    return "#match(" + (has(Feature.TRACE) ? "#traced(" + start + ")" : start) + ")";
  }

  void addMatch(Code body) {
    out.method(
        "private int #match(int start)" + throwsClause,
        "Moves the token's end past the longest match, and returns its accept code.",
        body);
  }

  /** Returns the statements that put the window in locals. */
  String locals() {
    return encoding.unit()
        + "[] window = this.#window;"
        + (has(Technique.SENTINEL) ? "" : "\nint limit = this.#limit;");
  }

  /** Returns the template for {@link StateTables#info} at {@code pos} or {@code ++pos}. */
  String infoAt(String index) {
    return has(Technique.SENTINEL)
        ? states.info("window[" + index + "]")
        : "(" + index + " < limit ? " + states.info("window[pos]") + " : 0)";
  }

  /** Returns the statements that end a match at an index, in a state. */
  Code finish(String state, String end) {
    String tag = "#NEXT[" + state + " + #TAG]";
    return has(Feature.LOOKAHEAD)
        ? Code.of(
            "int tag = $C;\n$C\n$C\n#tokenEnd = end;\nreturn tag;",
            tag,
            end.equals("end") ? "" : "int end = " + end + ";",
            LookaheadCuts.CUT)
        : Code.of("#tokenEnd = $C;\nreturn $C;", end, tag);
  }

  /** Returns the statement that tells {@code %restart} how far the fast path has looked. */
  Code noteReach() {
    return with(Feature.RESTART, "#lookedAt(state >= #FIRST_FINAL ? pos : pos + 1);");
  }

  @Override
  protected void addMembers() {
    Code memo =
        with(
            Technique.FAILURE_MEMO,
            "if (end < #failedUntil) {\nreturn #matchSlow(start, 0, accepted, 0);\n}");
    Code prologue =
        Code.of("$C\nint accepted = $C;\nint end = #tokenEnd;\n$C", locals(), noToken, memo);
    if (has(Technique.SHAPES)) {
      out.method(
          "private int #walk(int start, int state, int pos)" + throwsClause,
          "Goes on from a state at pos, and backs up to the last state that accepted.",
          """
          $C
          if (state <= #ESCAPE) {
            state = start;
            pos = end;
          } else if (state >= #FIRST_ACCEPTING) {
            accepted = state;
            end = pos;
          }
          $C
          """,
          prologue,
          walk());
    } else {
      addMatch(prologue.add("int state = start;\nint pos = end;").add(walk()));
    }
    if (has(Technique.INLINE_DECODING)) {
      out.method(
          "private int #wideRunEnd(int state, int pos)",
          "Passes over the code points that leave the state as it is.",
          encoding.wideRunEnd(),
          states.next("state", "#INFO[slot]"));
    }
  }

  private Code walk() {
    String step = "(next = " + states.next("state", infoAt("pos")) + ")";
    Code arrive =
        Code.of(
            """
            state = next;
            $C
            if (state >= #FIRST_ACCEPTING) {
              accepted = state;
              end = pos;
            }
            """,
            with(Technique.RUN_LOOPS, "if (#isRun(state)) {\npos = #runEnd(state, pos);\n}"));
    Code loop =
        has(Technique.INLINE_DECODING)
            ? Code.of(
                """
                while ($C != #DEAD) {
                  if (next != #ESCAPE) {
                    pos++;
                  } else {
                    int c = $C;
                    if (c < 0 || (next = #stepOver(state, c)) == #DEAD) {
                      break;
                    }
                    pos = #wideRunEnd(next, pos + $C);
                  }
                  $C
                }
                """,
                step,
                (has(Technique.SENTINEL) ? "" : "pos == limit ? -1 : ") + encoding.decode("pos"),
                encoding.width("c"),
                arrive)
            : Code.of("while ($C > #ESCAPE) {\npos++;\n$C\n}", step, arrive);
    return Code.of(
        """
        int next;
        $C
        if (next != #DEAD$C) {
          return #matchSlow(state, pos - #tokenEnd, accepted, end - #tokenEnd);
        }
        $C
        $C
        $C
        """,
        loop,
        with(Feature.TOKEN_LIMIT, " || pos - #tokenStart > #MAX_TOKEN"),
        noteReach(),
        with(Technique.FAILURE_MEMO, FailureMemo.NOTE_OVERSHOOT),
        finish("accepted", "end"));
  }
}
