package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.spec.JavaCode;

/** Writes what {@code %value} adds. A value that was set for held text stays with the token. */
final class Values extends Part {
  private final JavaCode type;

  Values(EmitContext context, JavaCode type) {
    super(context, Section.TOKENS);
    this.type = type;
  }

  @Override
  protected void addMembers() {
    String name = file.marker(type);
    out.field("private " + name + " #tokenValue", "");
    out.method(
        "public " + name + " value()",
        "Returns the value that an action gave the token, or null.",
        "return #tokenValue;");
    if (java.mentions("setValue")) {
      out.method(
          "private void setValue(" + name + " value)",
          "Gives the token a value.",
          "#tokenValue = value;");
    }
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> "#tokenValue = null;";
      case BEFORE_MATCH ->
          has(Feature.HELD_TEXT) ? "#tokenValue = #holding ? #tokenValue : null;" : at(Hook.RESET);
      case BLANKS_PASSED -> has(Feature.HELD_TEXT) ? at(Hook.RESET) : "";
      default -> "";
    };
  }
}
