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
 * <p>{@link ShapeDispatch} has a small loop for each common shape of token. What it cannot finish,
 * the {@link Walk} takes over where it stopped.
 */
public final class ScanLoop extends Part {
  /** How many units past the longest token a match may look before it is given up. */
  public static final int MAX_OVERSHOOT = 4096;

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
    context.add(new Walk(context, this));
    if (has(Technique.DIRECT_MATCH)) {
      context.add(new DirectMatch(context, this));
    }
    context.add(this);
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

  /**
   * Returns the statements that end a match at {@code pos}. Only the walk cuts one back to its
   * token.
   */
  Code finish() {
    return has(Feature.LOOKAHEAD)
        ? Code.of(
            """
            int tag = #NEXT[state + #TAG];
            if (tag >= #FIRST_LOOKAHEAD) {
              return #walk(start, state, pos);
            }
            #tokenEnd = pos;
            return tag;
            """)
        : Code.of("#tokenEnd = pos;\nreturn #NEXT[state + #TAG];");
  }

  /** Returns the statement that tells {@code %restart} how far the fast path has looked. */
  Code noteReach() {
    return with(Feature.RESTART, "#lookedAt(state >= #FIRST_FINAL ? pos : pos + 1);");
  }

  @Override
  protected void addMembers() {
    out.constant("NO_MATCH", tables.tags().noMatch(), "The code of the states that do not accept.");
  }
}
