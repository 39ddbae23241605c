package dev.munch.emit.loop;

import com.palantir.javapoet.CodeBlock;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.table.ScanTables;

/**
 * Writes {@code int #match(int start)}. It finds the longest match at {@code #tokenEnd}, moves that
 * field to the match's end and returns its tag; with {@code #NO_MATCH} the field stays. {@code
 * #peek(0)} then tells whether the input is at its {@code #END}.
 *
 * <p>The facade declares {@code #window}, {@code #limit} and {@code #tokenEnd}, and {@code boolean
 * #fill()}, which reads more input and returns false at the end. It may move the window's content
 * if it moves {@code #tokenEnd} along.
 *
 * <p>There are two loops. The fast one works on locals, never reads input, and gives up at the
 * window's end and on anything rare. The careful one then starts that match again.
 */
public final class ScanLoop {
  private final ClassBuilder out;
  private final ScanTables tables;
  private final LoopOptions options;
  private final PackedTables packed;
  private final StateTables states;
  private final CodePoints codePoints;
  private final FailureMemo memo;
  private final LookaheadCuts cuts;
  private final Batches batches;

  /** Declares the tables at once. */
  public ScanLoop(ClassBuilder out, ScanTables tables, LoopOptions options, PackedTables packed) {
    this.out = out;
    this.tables = tables;
    this.options = options;
    this.packed = packed;
    this.states = new StateTables(out, tables, options, packed);
    this.codePoints = new CodePoints(out, options);
    this.memo = new FailureMemo(out, options.linear() && tables.overshoots());
    this.cuts = new LookaheadCuts(out, tables.lookaheads(), codePoints);
    this.batches =
        new Batches(out, states, options.unit(), tables.transitions().width(), canBatch());
  }

  /** A batch knows one start state, and nothing of lookahead or limits. */
  private boolean canBatch() {
    return options.skips()
        && states.hasOneStart()
        && tables.transitions().isSmall()
        && tables.lookaheads().isEmpty()
        && !options.tracksReach()
        && options.maxToken().orElse(Integer.MAX_VALUE) >= Batches.SIZE;
  }

  /** Returns the argument for {@code match}. It holds only the expressions that matter. */
  public CodeBlock start(CodeBlock mode, CodeBlock atLineStart) {
    CodeBlock start = states.start(mode, atLineStart);
    return options.traced() ? TraceHook.around(out, start) : start;
  }

  public CodePoints codePoints() {
    return codePoints;
  }

  public FailureMemo memo() {
    return memo;
  }

  public Batches batches() {
    return batches;
  }

  /** Adds the nested types that {@link Batches} need. */
  public void addTypes() {
    batches.addTable(tables.transitions().cells().length);
  }

  /** Adds the loops and all that they call, except the facade's members. */
  public void addMethods() {
    out.method(
        "private int #match(int start)" + options.throwsClause(),
        "Moves the token's end past the longest match, and returns that match's tag.",
        fastLoop());
    out.method(
        "private int #matchCarefully(int state)" + options.throwsClause(),
        "Does the same slowly, reading input as needed.",
        carefulLoop());
    states.addSteps();
    batches.addMembers();
    codePoints.addMembers();
    cuts.addMembers(packed);
    memo.addMembers();
    if (options.traced()) {
      TraceHook.addMembers(out, options, codePoints);
    }
  }

  private Code fastLoop() {
    Code code =
        out.code("$L[] window = this.#window;", options.unit())
            .addIf(!options.sentinel(), "int limit = this.#limit;")
            .add("int end = #tokenEnd;")
            .addIf(options.skips(), "int tag;\ndo {")
            .add("int from = end;")
            .addIf(options.skips(), "#tokenStart = from;")
            .addIf(memo.needed(), "if (from < #failedUntil) {\nreturn #matchCarefully(start);\n}");
    addWalk(code);
    code.addIf(
        options.maxToken().isPresent(),
        "if (pos - $L > #MAX_TOKEN) {\nreturn #matchCarefully(start);\n}",
        out.expression(options.skips() ? "from" : "#tokenStart"));
    code.addIf(options.tracksReach(), "#lookedAt(state >= #FIRST_FINAL ? pos : pos + lastWidth);");
    memo.noteOvershoot(code);
    code.addIf(
        tables.transitions().acceptsEmpty() && !options.emptyMatches(),
        "accepted = end > from ? accepted : #DEAD;");
    code.add((options.skips() ? "" : "int ") + "tag = #NEXT[accepted + #TAG];");
    cuts.cut(code);
    return code.add("#tokenEnd = end;")
        .addIf(options.skips(), "} while (tag == #SKIP);")
        .add("return tag;");
  }

  /**
   * Adds the walk from {@code from} to the {@code pos} where the DFA dies. While a state leads to
   * itself no step waits for the one before, and only leaving the accepting states costs a test.
   */
  private void addWalk(Code code) {
    code.addIf(options.tracksReach(), "int lastWidth = 1;");
    code.add(
        """
        int pos = from;
        int state = start;
        int accepted = #DEAD;
        int next = $L;
        while (true) {
          if (next < #FIRST_ACCEPTING) {
            if (state >= #FIRST_ACCEPTING) {
              accepted = state;
              end = pos;
            }
            if (next == #DEAD) {
              break;
            }
            if (next == #WIDE) {
        """,
        step("pos"));
    addWideStep(code);
    code.add(
        """
            }
          }
          state = next;
          do {
            next = $L;
          } while (next == state);
        }
        """,
        step("++pos"));
  }

  private CodeBlock step(String index) {
    return out.expression(
        options.sentinel()
            ? "#step(state, window[$L])"
            : "$L < limit ? #step(state, window[pos]) : #WIDE",
        index);
  }

  private void addWideStep(Code code) {
    if (options.utf8()) {
      code.add("int c = $L;\nif (c < 0) {", codePoints.at("pos"));
    } else {
      code.add(
          """
          int c = pos < this.#limit ? $L : 0;
          if (c < @Character.MIN_SUPPLEMENTARY_CODE_POINT) {
          """,
          codePoints.at("pos"));
    }
    code.add(
        "return #matchCarefully(start);\n}\nnext = #stepOver(state, c);\nif (next == #DEAD) {");
    code.addIf(options.tracksReach(), "lastWidth = $L;", codePoints.width("c"));
    code.add("break;\n}\npos += $L - 1;", codePoints.width("c"));
  }

  private Code carefulLoop() {
    Code code =
        out.code(
            """
            int tag = $L;
            int length = 0;
            int ahead = 0;
            while (state < #FIRST_FINAL) {
              int c = #peek(ahead);
            """,
            out.expression(options.emptyMatches() ? "#NEXT[state + #TAG]" : "#NO_MATCH"));
    code.addIf(
        tables.transitions().guarded(),
        """
        if (c < 0 && #NEXT[state + #END_TAG] != #NO_MATCH) {
          tag = #NEXT[state + #END_TAG];
          length = ahead;
        }
        """);
    code.add(
        """
        state = c < 0 ? #DEAD : #stepOver(state, c);
        if (state == #DEAD) {
          break;
        }
        ahead += $L;
        if (state >= #FIRST_ACCEPTING) {
          tag = #NEXT[state + #TAG];
          length = ahead;
        """,
        codePoints.width("c"));
    code.addIf(
        memo.needed(),
        """
        } else if (#tokenEnd + ahead <= #failedUntil
            && (#tokenEnd + ahead) % 16 < $L
            && #leadsNowhere(state, #tokenEnd + ahead)) {
          break;
        """,
        codePoints.width("c"));
    code.add("}");
    code.addIf(
        options.maxToken().isPresent(),
        """
        if (#tokenEnd - #tokenStart + ahead > #MAX_TOKEN + $L) {
          throw #tooLong();
        }
        """,
        LoopOptions.MAX_OVERSHOOT);
    code.add("}\nint end = #tokenEnd + length;");
    code.addIf(
        memo.needed(), "int pos = #tokenEnd + ahead;\n#longestEnd = @Math.max(#longestEnd, end);");
    memo.noteOvershoot(code);
    cuts.cut(code);
    code.addIf(
        options.maxToken().isPresent(),
        "if (end - #tokenStart > #MAX_TOKEN) {\nthrow #tooLong();\n}");
    return code.add("#tokenEnd = end;\nreturn tag;");
  }
}
