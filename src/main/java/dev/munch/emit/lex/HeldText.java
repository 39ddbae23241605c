package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;

/** Writes {@code more()}, which makes a match the start of the next token. */
final class HeldText extends Part {
  HeldText(EmitContext context) {
    super(context, Section.ACTIONS);
  }

  @Override
  protected void addMembers() {
    out.field("private boolean #holding", "Whether the next match adds to the token's text.");
    out.method(
        "private void more()",
        "Holds the text as the start of the next token.",
        "#emitting = false;\n#holding = true;");
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET, BLANKS_PASSED, AFTER_MATCH, TEXT_DECIDED -> "#holding = false;";
      case BEFORE_MATCH -> "if (!#holding) {\n#tokenStart = #tokenEnd;\n}";
      case END_OF_INPUT -> "if (#tokenStart < #tokenEnd) {\nreturn Kind.ERROR.ordinal();\n}";
      default -> "";
    };
  }
}
