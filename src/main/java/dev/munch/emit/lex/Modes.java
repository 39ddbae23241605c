package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;

/** Writes the current mode and the stack of modes, for a spec that has more than one. */
final class Modes {
  private static final int MAX_DEPTH = 1_000_000;

  private final ClassBuilder out;
  private final Features uses;

  Modes(Parts parts) {
    this.out = parts.out();
    this.uses = parts.uses();
  }

  void addMembers() {
    if (!uses.modal()) {
      return;
    }
    out.field("private static final Mode[] #MODES = Mode.values()", "");
    out.constant("MAX_DEPTH", MAX_DEPTH, "The most modes that the stack holds.");
    out.field("private Mode #currentMode", "");
    out.field("private Mode[] #modeStack = new Mode[8]", "");
    out.field("private int #depth", "");
    out.method(
        "public Mode mode()",
        "Returns the mode that the next token is scanned in.",
        "return #currentMode;");
    out.method(
        "public void begin(Mode next)",
        "Switches to a mode.",
        "#currentMode = @Objects.requireNonNull(next);");
    out.method(
        "public void push(Mode next)",
        "Switches to a mode, and saves the current one for {@link #pop()}.",
        """
        if (#depth == #MAX_DEPTH) {
          throw new LimitException(this, "modes are nested more than " + #MAX_DEPTH + " deep");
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
        out.code("if (#depth == 0) {")
            .addIf(uses.acts(), "setKind(Kind.ERROR);")
            .add("return false;\n}\n#currentMode = #modeStack[--#depth];\nreturn true;"));
  }
}
