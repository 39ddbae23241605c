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
  private final Runs runs;

  public ScanLoop(ClassBuilder out, ScanTables tables, LoopOptions options, PackedTables packed) {
    this.out = out;
    this.tables = tables;
    this.options = options;
    this.packed = packed;
    this.states = new StateTables(out, tables, options);
    this.codePoints = new CodePoints(out, options);
    this.memo = new FailureMemo(out, options.linear() && tables.overshoots());
    this.cuts = new LookaheadCuts(out, tables.lookaheads(), codePoints);
    this.batches = new Batches(out, tables, options, states);
    this.runs = new Runs(out, tables.transitions(), options);
  }

  /** Returns the call that finds the next match. It holds only the expressions that matter. */
  public CodeBlock match(CodeBlock mode, CodeBlock atLineStart) {
    CodeBlock start = states.start(mode, atLineStart);
    return batches.used()
        ? out.expression("#batch.nextMatch()")
        : out.expression("#match($L)", options.traced() ? TraceHook.around(out, start) : start);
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

  public Runs runs() {
    return runs;
  }

  /** Adds the loops and all that they call, except the facade's members. */
  public void addMethods() {
    out.method(
        "private int #match(int start)" + options.throwsClause(),
        "Moves the token's end past the longest match, and returns that match's tag.",
        fastLoop());
    out.method(
        "private int #matchCarefully(int state)" + options.throwsClause(),
        "Does the same by code points, and reads input as needed.",
        carefulLoop());
    if (looksOnce()) {
      addEndsAt();
    }
    batches.addField();
    batches.addTypes();
    states.addTables(tables, packed);
    states.addSteps();
    runs.addMembers();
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
    code.add(
        "if ($L$L) {\nreturn #matchCarefully(start);\n}",
        out.expression(looksOnce() ? "next == #WIDE && !#endsAt(state, pos)" : "next == #WIDE"),
        options.maxToken().isEmpty()
            ? ""
            : out.expression(
                options.skips()
                    ? " || pos - from > #MAX_TOKEN"
                    : " || pos - #tokenStart > #MAX_TOKEN"));
    code.addIf(options.tracksReach(), "#lookedAt(state >= #FIRST_FINAL ? pos : pos + 1);");
    memo.noteOvershoot(code);
    code.add((options.skips() ? "" : "int ") + "tag = #NEXT[accepted + #TAG];");
    cuts.cut(code);
    return code.add("#tokenEnd = end;")
        .addIf(options.skips(), "} while (tag == #SKIP);")
        .add("return tag;");
  }

  /**
   * Adds the walk from {@code from} to the {@code pos} where the DFA stops. In the inner loop no
   * step has to wait for the one before. Keep this shape plain: with a third level of loop, or with
   * calls inside, HotSpot 17 at times makes code that runs at half the speed.
   */
  private void addWalk(Code code) {
    code.add(
        """
        int pos = from;
        int state = start;
        int accepted = $L;
        int next = $L;
        while (next > #WIDE) {
          state = next;
        """,
        out.expression(options.emptyMatches() ? "start" : "#DEAD"),
        step("pos"));
    runs.search(code);
    code.add(
        """
          do {
            next = $L;
          } while (next == state);
          if (state >= #FIRST_ACCEPTING) {
            accepted = state;
            end = pos;
          }
        }
        """,
        step("++pos"));
  }

  /** Tells whether the fast loop checks that starting again could change anything. */
  private boolean looksOnce() {
    return options.skips() && !options.tracksReach() && !tables.transitions().guarded();
  }

  /** Saves the second walk for a text's last token, and for ASCII tokens before other text. */
  private void addEndsAt() {
    out.method(
        "private boolean #endsAt(int state, int pos)",
        "Tells whether it is plain that a match cannot go on.",
        options.utf8()
            ? """
              if (pos == #limit) {
                return #exhausted;
              }
              int c = #decode(#window, pos, #limit);
              return c >= 0 && #stepOver(state, c) == #DEAD;
              """
            : "return pos == #limit && #exhausted;");
  }

  private CodeBlock step(String index) {
    return out.expression(
        options.sentinel()
            ? "#step(state, window[$L])"
            : "$L < limit ? #step(state, window[pos]) : #WIDE",
        index);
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
        """,
        codePoints.width("c"));
    code.addIf(memo.needed(), "if (#tokenEnd + ahead > #failedUntil) {")
        .add("ahead = #runEnd(state, #tokenEnd + ahead) - #tokenEnd;")
        .addIf(memo.needed(), "}");
    code.add("if (state >= #FIRST_ACCEPTING) {\ntag = #NEXT[state + #TAG];\nlength = ahead;");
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
