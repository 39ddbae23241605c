package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;

/** Writes {@code #peek}, which reads a whole code point and refills the window if it must. */
final class CodePoints extends Part {
  private final String throwsClause;

  CodePoints(EmitContext context, String throwsClause) {
    super(context, Section.INPUT);
    this.throwsClause = throwsClause;
  }

  @Override
  protected void addMembers() {
    out.field(
        "private static final int #END = @Integer.MIN_VALUE", "No code point: the input's end.");
    String value = "pos < #limit ? " + encoding.decode("pos") + " : #END";
    out.method(
        "private int #peek(int ahead)" + throwsClause,
        "Returns the code point that far past the last match.",
        "int pos = #tokenEnd + ahead;\nif (#limit - pos < $L) {\npos = #await(ahead);\n}\n$C",
        encoding.maxWidth(),
        has(Feature.RESTART)
            ? Code.of("int c = $C;\n#lookedAt(pos + ($C));\nreturn c;", value, encoding.unitsSeen())
            : Code.of("return $C;", value));
    out.method(
        "private int #await(int ahead)" + throwsClause,
        "Reads only until that code point is whole, and returns its index.",
        """
        do {
          int pos = #tokenEnd + ahead;
          $C
        } while (#fill());
        return #tokenEnd + ahead;
        """,
        encoding.breakIfWhole());
    encoding.addMembers(out);
  }
}
