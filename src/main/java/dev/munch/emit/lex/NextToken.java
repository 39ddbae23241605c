package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.plan.Feature;

/** Writes {@code next()}, which turns matches into tokens. */
final class NextToken extends Part {
  private final ScanLoop loop;

  NextToken(EmitContext context, ScanLoop loop) {
    super(context, Section.TOKENS);
    this.loop = loop;
  }

  @Override
  protected String at(Hook hook) {
    return hook == Hook.BLANKS_PASSED ? "#tokenStart = pos;" : "";
  }

  @Override
  protected void addMembers() {
    boolean dispatches = !tables.tags().actions().isEmpty();
    out.method(
        "public Kind next()",
        """
        Moves to the next token and returns its kind: ERROR for a code point that no rule matches,
        and EOF at the end, again and again. If the input cannot be read, it throws an
        UncheckedIOException and may be called again.
        """,
        """
        while (true) {
          $C
          $C
          int tag = $C;
          $C
          if (tag == #NO_MATCH) {
            tag = #unmatched();
          }
          $C
          if (tag < #NO_MATCH) {
            return #KINDS[tag];
          }
          $C
        }
        """,
        all(Hook.BEFORE_MATCH),
        has(Feature.HELD_TEXT) ? "" : "#tokenStart = #tokenEnd;",
        loop.match(Modes.current(has(Feature.MODES)), "#atLineStart()"),
        all(Hook.MATCH_FOUND),
        all(Hook.AFTER_MATCH),
        dispatches ? "if (tag != #SKIP && #act(tag)) {\nreturn #KINDS[#tokenKind];\n}" : "");
    out.field(
        "private static final Kind[] #KINDS = Kind.values()",
        "Accept codes below NO_MATCH are ordinals of these. NO_MATCH + 1 skips.");
    if (dispatches) {
      out.constant("SKIP", tables.tags().skip(), "");
    }
    out.method(
        "private int #unmatched()",
        "Returns the accept code for a place where no rule matches.",
        """
        int c = #peek(0);
        if (c == #END) {
          $C
          return Kind.EOF.ordinal();
        }
        int end = #tokenEnd + $C;
        if (end - #tokenStart > #MAX_TOKEN) {
          throw #tooLong();
        }
        #tokenEnd = end;
        return Kind.ERROR.ordinal();
        """,
        all(Hook.END_OF_INPUT),
        encoding.width("c"));
  }
}
