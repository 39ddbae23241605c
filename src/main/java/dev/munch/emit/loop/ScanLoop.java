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

  /** Declares the tables at once. */
  public ScanLoop(ClassBuilder out, ScanTables tables, LoopOptions options, PackedTables packed) {
    this.out = out;
    this.tables = tables;
    this.options = options;
    this.packed = packed;
    this.states = new StateTables(out, tables, packed);
    this.codePoints = new CodePoints(out, options);
    this.memo = new FailureMemo(out, options.linear() && tables.overshoots());
    this.cuts = new LookaheadCuts(out, tables.lookaheads(), codePoints);
  }

  /** Returns the argument for {@code match}. It holds only the expressions that matter. */
  public CodeBlock start(CodeBlock mode, CodeBlock atLineStart) {
    return states.start(mode, atLineStart);
  }

  public CodePoints codePoints() {
    return codePoints;
  }

  public FailureMemo memo() {
    return memo;
  }

  /** Adds the loops and all that they call, except the facade's members. */
  public void addMethods() {
    out.constant("WIDE", -1, "No state: what follows is not ASCII, or is the window's end.");
    out.method(
        "private int #match(int start)" + options.throwsClause(),
        "Moves the token's end past the longest match, and returns that match's tag.",
        fastLoop());
    out.method(
        "private int #matchCarefully(int state)" + options.throwsClause(),
        "Does the same slowly, reading input as needed.",
        carefulLoop());
    states.addStep();
    codePoints.addMembers();
    cuts.addMembers(packed);
    memo.addMembers();
  }

  private Code fastLoop() {
    String isAscii = options.utf8() ? "c >= 0" : "c < 128";
    Code code =
        out.code("$L[] window = this.#window;", options.unit())
            .addIf(!options.sentinel(), "int limit = this.#limit;")
            .add("int pos = #tokenEnd;")
            .addIf(memo.needed(), "if (pos < #failedUntil) {\nreturn #matchCarefully(start);\n}");
    code.add(
        """
        int state = start;
        int accepted = $L;
        int end = pos;
        int c = $L;
        int next = $L ? $L : #WIDE;
        while (next != #DEAD) {
          if (next == #WIDE) {
        """,
        out.expression(options.emptyMatches() ? "start" : "#DEAD"),
        options.sentinel() ? "window[pos]" : "pos < limit ? window[pos] : 128",
        isAscii,
        states.asciiStep());
    addWideStep(code);
    code.add(
        """
          }
          state = next;
          do {
            c = $L;
            next = $L ? $L : #WIDE;
          } while (next == state);
          if (state >= #FIRST_ACCEPTING) {
            accepted = state;
            end = pos;
          }
        }
        """,
        options.sentinel() ? "window[++pos]" : "++pos < limit ? window[pos] : 128",
        isAscii,
        states.asciiStep());
    code.addIf(
        options.maxToken().isPresent(),
        "if (pos - #tokenStart > #MAX_TOKEN) {\nreturn #matchCarefully(start);\n}");
    code.addIf(
        options.tracksReach(),
        "#lookedAt(state >= #FIRST_FINAL ? pos : pos + $L);",
        options.utf8() ? out.expression("#width(c)") : codePoints.width("c"));
    memo.noteOvershoot(code);
    code.add("int tag = #NEXT[accepted + #TAG];");
    cuts.cut(code);
    return code.add("#tokenEnd = end;\nreturn tag;");
  }

  private void addWideStep(Code code) {
    if (options.utf8()) {
      code.add("c = $L;\nif (c < 0) {", codePoints.at("pos"));
    } else {
      code.add(
          """
          c = pos < this.#limit ? $L : @Character.MIN_SURROGATE;
          if (c >= @Character.MIN_SURROGATE && c <= @Character.MAX_SURROGATE) {
          """,
          codePoints.at("pos"));
    }
    code.add(
        """
          return #matchCarefully(start);
        }
        next = #step(state, c);
        if (next == #DEAD) {
          break;
        }
        pos += $L - 1;
        """,
        codePoints.width("c"));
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
        state = c < 0 ? #DEAD : #step(state, c);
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
