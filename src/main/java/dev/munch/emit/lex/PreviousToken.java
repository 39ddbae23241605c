package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;

/** Writes {@code previous()}, and what notes each token that {@code next()} returns. */
final class PreviousToken extends Part {
  PreviousToken(EmitContext context) {
    super(context, Section.TOKENS);
  }

  @Override
  protected void addMembers() {
    out.field("private int #lastKind", "One more than the ordinal of the previous token, or 0.");
    out.method(
        "private Kind previous()",
        "Returns the kind of the last token that was neither skipped nor hidden, or null.",
        "return #lastKind == 0 ? null : #KINDS[#lastKind - 1];");
    out.method(
        "private void #notePrevious(int ordinal)",
        "",
        has(Feature.HIDDEN_KINDS)
            ? "#lastKind = #KINDS[ordinal].isHidden() ? #lastKind : ordinal + 1;"
            : "#lastKind = ordinal + 1;");
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> "#lastKind = 0;";
      case AFTER_MATCH -> "if (tag < #NO_MATCH) {\n#notePrevious(tag);\n}";
      case AFTER_ACTION -> "if (#emitting) {\n#notePrevious(#tokenKind);\n}";
      case SAVE_STATE -> "values[0] |= #lastKind << 8;";
      case RESTORE_STATE -> "#lastKind = values[0] >> 8;";
      default -> "";
    };
  }
}
