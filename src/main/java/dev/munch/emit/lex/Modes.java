package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.spec.ConstantName;

/** Writes {@code Mode}, the current mode and the stack of modes. */
final class Modes extends Part {
  private static final int MAX_DEPTH = 1_000_000;

  Modes(EmitContext context) {
    super(context, Section.TOKENS);
  }

  /** Returns the template for the current mode's number. */
  static String current(boolean modal) {
    return modal ? "#currentMode" : "0";
  }

  @Override
  protected void addMembers() {
    out.enumeration(
        "Mode",
        "The sets of rules that the scanner switches between.",
        spec.modes().stream().map(ConstantName::of).toList());
    out.field("private static final Mode[] #MODES = Mode.values()", "");
    out.constant("MAX_DEPTH", MAX_DEPTH, "The most modes that the stack holds.");
    out.field(
        "private int #currentMode", "An ordinal, which is cheaper to store than a reference.");
    out.field("private int[] #modeStack = new int[8]", "");
    out.field("private int #depth", "");
    out.method(
        "public Mode mode()",
        "Returns the mode that the next token is scanned in.",
        "return #MODES[#currentMode];");
    out.method(
        "public void begin(Mode next)", "Switches to a mode.", "#currentMode = next.ordinal();");
    out.method(
        "public void push(Mode next)",
        "Switches to a mode, and saves the current one for {@link #pop()}.",
        """
        if (#depth == #MAX_DEPTH) {
          throw LimitException.at(this, "modes are nested more than " + #MAX_DEPTH + " deep");
        }
        if (#depth == #modeStack.length) {
          #modeStack = @Arrays.copyOf(#modeStack, 2 * #depth);
        }
        #modeStack[#depth] = #currentMode;
        begin(next);
        #depth++;
        """);
    out.method(
        "public boolean pop()",
        """
        Returns to the mode that was saved last. If there is none, it returns false, and in an action
        turns the token into ERROR.
        """,
        """
        if (#depth == 0) {
          $C
          return false;
        }
        #currentMode = #modeStack[--#depth];
        return true;
        """,
        with(Feature.ACTIONS, "setKind(Kind.ERROR);"));
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> "#currentMode = 0;\n#depth = 0;";
      case SAVE_STATE ->
          """
          values[1] = #currentMode;
          values[2] = #depth;
          for (int i = 0; i < #depth; i++) {
            values[3 + i] = #modeStack[i];
          }
          """;
      case RESTORE_STATE ->
          """
          for (int i = 0; i < values[2]; i++) {
            begin(#MODES[values[3 + i]]);
            push(mode());
          }
          begin(#MODES[values[1]]);
          """;
      default -> "";
    };
  }
}
