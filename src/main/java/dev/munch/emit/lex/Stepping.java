package dev.munch.emit.lex;

import com.palantir.javapoet.CodeBlock;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import java.util.stream.IntStream;

/** Writes {@code next()}, which turns matches into tokens. */
final class Stepping {
  private final Parts parts;
  private final ClassBuilder out;
  private final Features uses;

  Stepping(Parts parts) {
    this.parts = parts;
    this.out = parts.out();
    this.uses = parts.uses();
  }

  void addNext() {
    CodeBlock match =
        parts
            .loop()
            .match(
                out.expression(uses.modal() ? "#currentMode.ordinal()" : "0"),
                out.expression("#atLineStart()"));
    Code code = out.code("while (true) {");
    code.addIf(
        uses.queues(),
        uses.holds()
            ? "if (!#queued.isEmpty() && (!#holding || #tokenStart == #tokenEnd)) {"
            : "if (!#queued.isEmpty()) {");
    code.addIf(uses.queues(), "return #dequeue();\n}");
    code.addIf(
        !uses.skipsPlainly(),
        uses.holds()
            ? "if (!#holding) {\n#tokenStart = #tokenEnd;\n}"
            : "#tokenStart = #tokenEnd;");
    code.addIf(uses.givesBack(), "#matchStart = #tokenEnd;");
    code.add(
        """
        int tag = $L;
        if (tag == #NO_MATCH) {
          tag = #unmatched();
        }
        """,
        match);
    code.addIf(uses.holds(), "#holding = false;");
    code.add("if (tag < #NO_MATCH) {\nreturn #KINDS[tag];\n}");
    code.addIf(
        !parts.tags().actions().isEmpty(),
        "if (tag != #SKIP && #act(tag)) {\nreturn #tokenKind;\n}");
    out.method(
        "public Kind next()",
        """
        Moves to the next token and returns its kind: ERROR for a code point that no rule matches,
        and EOF at the end, again and again. If the input cannot be read, it throws an
        UncheckedIOException and may be called again.
        """,
        code.add("}"));
  }

  void addSteps() {
    out.field(
        "private static final Kind[] #KINDS = Kind.values()",
        "The tags below that for no match are kinds. The one above it skips.");
    if (uses.skipsPlainly() || !parts.tags().actions().isEmpty()) {
      out.constant("SKIP", parts.tags().skip(), "");
    }
    addUnmatched();
  }

  void addLineStart() {
    if (uses.anchored()) {
      out.method(
          "private boolean #atLineStart()",
          "",
          """
          int before = #window[#tokenEnd - 1];
          return before == '\\n' || before == '\\r' && #peek(0) != '\\n';
          """);
    }
  }

  void addTooLong() {
    Code tooLong = out.code();
    parts.loop().memo().forget(tooLong);
    out.method(
        "private LimitException #tooLong()",
        "",
        tooLong.add(
            "return new LimitException(this, \"a token is longer than \" + #MAX_TOKEN + $S);",
            " " + parts.unit() + "s (%max-token)"));
  }

  void addEndRules() {
    if (uses.hasEndRules()) {
      int[] tags =
          IntStream.range(0, parts.spec().modes().size()).map(parts.tags()::atEnd).toArray();
      parts
          .packed()
          .add("END_RULES", tags, 1, "For each mode, the tag of its rule for the input's end.");
      out.field("private boolean #endFired", "Whether the input's end has had its turn at a rule.");
    }
  }

  private void addUnmatched() {
    Code code = out.code("int c = #peek(0);\nif (c == #END) {");
    if (uses.hasEndRules()) {

      code.add(
          """
          int tag = #endFired ? #NO_MATCH : #END_RULES[$L];
          #endFired = true;
          if (tag != #NO_MATCH) {
            return tag;
          }
          """,
          out.expression(uses.modal() ? "#currentMode.ordinal()" : "0"));
    }
    code.addIf(uses.holds(), "if (#tokenStart < #tokenEnd) {\nreturn Kind.ERROR.ordinal();\n}");
    code.add("return Kind.EOF.ordinal();");
    code.add(
        """
        }
        int end = #tokenEnd + $L;
        if (end - #tokenStart > #MAX_TOKEN) {
          throw #tooLong();
        }
        #tokenEnd = end;
        return Kind.ERROR.ordinal();
        """,
        parts.loop().codePoints().width("c"));
    out.method(
        "private int #unmatched()", "Returns the tag for a place where no rule matches.", code);
  }
}
