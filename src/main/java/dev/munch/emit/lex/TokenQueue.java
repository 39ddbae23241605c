package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;

/** Writes {@code queue(Kind)}, and hands its empty tokens out before the next match. */
final class TokenQueue extends Part {
  TokenQueue(EmitContext context) {
    super(context, Section.ACTIONS);
  }

  @Override
  protected void addMembers() {
    out.field("private final @ArrayDeque<Kind> #queued = new @ArrayDeque<>()", "");
    out.method(
        "private void queue(Kind kind)",
        "Adds an empty token after this one.",
        "#queued.add(kind);");
    out.method(
        "private Kind #dequeue()",
        "",
        """
        #tokenStart = #tokenEnd;
        if (#window[#tokenEnd - 1] == '\\r') {
          // Whether the token starts a line depends on what follows.
          #peek(0);
        }
        #accepted = #queued.element().ordinal();
        $C
        return #queued.remove();
        """,
        with(Feature.PREVIOUS_TOKEN, "#notePrevious(#accepted);"));
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> "#queued.clear();";
      case BEFORE_MATCH ->
          "if (!#queued.isEmpty()%s) {\nreturn #dequeue();\n}"
              .formatted(
                  has(Feature.HELD_TEXT) ? " && (!#holding || #tokenStart == #tokenEnd)" : "");
      case SAVE_STATE ->
          """
          int at = 3 + values[2];
          for (Kind waiting : #queued) {
            values[at++] = waiting.ordinal();
          }
          """;
      case RESTORE_STATE ->
          """
          for (int i = 3 + values[2]; i < values.length; i++) {
            #queued.add(#KINDS[values[i]]);
          }
          """;
      default -> "";
    };
  }
}
