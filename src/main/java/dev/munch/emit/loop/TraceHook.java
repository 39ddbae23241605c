package dev.munch.emit.loop;

import com.palantir.javapoet.CodeBlock;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;

/**
 * Makes a scanner report each match before it starts, for {@code scan --trace}. No file that {@code
 * generate} writes has this.
 */
public final class TraceHook {
  /** A static {@code BiConsumer<Integer, String>}: it gets the start state and the text ahead. */
  public static final String FIELD = "munchTraceListener";

  private TraceHook() {}

  /** Returns an expression for the same start state that reports on the way. */
  static CodeBlock around(ClassBuilder out, CodeBlock start) {
    return out.expression("#traced($L)", start);
  }

  static void addMembers(ClassBuilder out, LoopOptions options, CodePoints codePoints) {
    out.field("private static @Object " + FIELD, "");
    Code code =
        out.code(
            """
            @StringBuilder seen = new @StringBuilder();
            int ahead = 0;
            int state = start;
            while (state != #DEAD && #peek(ahead) >= 0) {
              int c = #peek(ahead);
              seen.appendCodePoint(c);
              ahead += $L;
              state = #stepOver(state, c);
            """,
            codePoints.width("c"));
    // The window holds no more than this, and the match that follows reports the limit.
    code.addIf(
        options.maxToken().isPresent(),
        "if (#tokenEnd - #tokenStart + ahead > #MAX_TOKEN + $L) {\nreturn start;\n}",
        LoopOptions.MAX_OVERSHOOT);
    code.add(
        """
        }
        ((java.util.function.BiConsumer<@Integer, @String>) $L).accept(start, seen.toString());
        return start;
        """,
        FIELD);
    out.method(
        "private int #traced(int start)" + options.throwsClause(),
        "Reports the text that a match will see.",
        code);
  }
}
