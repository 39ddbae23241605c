package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;

/** Writes the methods that return text to the input, and the check that the scanner gets on. */
final class GiveBack extends Part {
  /** How often in a row actions may give a whole match back, if the user's members might change. */
  private static final int MAX_STALLS = 1000;

  GiveBack(EmitContext context) {
    super(context, Section.ACTIONS);
  }

  @Override
  protected void addMembers() {
    out.method(
        "private void giveBack(int count)",
        "Returns the text's last chars to the input. A code point that is cut goes back whole.",
        """
        int end = #tokenEnd;
        int left = count;
        while (left > 0 && end > #matchStart) {
          $C
        }
        if (count < 0 || left > 0) {
          throw new @IllegalArgumentException(#placeOf(#tokenStart)
              + ": cannot give back " + count + " chars of this match");
        }
        #tokenEnd = end;
        """,
        encoding.stepBack());
    if (java.mentions("matchLength")) {
      out.method(
          "private int matchLength()",
          "Returns how many of the text's chars are this rule's own match, and were not held.",
          "return $C;",
          encoding.charsFrom("#matchStart"));
    }
    if (java.mentions("keep")) {
      out.method(
          "private void keep(int count)",
          "Returns all but the text's first chars to the input.",
          "giveBack($C - count);",
          encoding.charsFrom("#tokenStart"));
    }
    addProgressCheck();
  }

  private void addProgressCheck() {
    boolean modal = has(Feature.MODES);
    String unchanged =
        modal ? " || #currentMode == oldMode && #depth == oldDepth" : " || #stalls > 0";
    out.field("private long #stalledAt", "Where an action last gave back its whole match.");
    out.field("private int #stalls", "How often that has happened there.");
    out.method(
        "private void #checkProgress(" + (modal ? "int oldMode, int oldDepth)" : ")"),
        "Ends what would be an endless loop.",
        """
        #stalls = end() == #stalledAt ? #stalls : 0;
        #stalledAt = end();
        $C
        if (#stalls > $L$C) {
          throw new @IllegalStateException(#placeOf(#tokenEnd)
              + ": an action gives back all of its match, and the scanner gets no further");
        }
        """,
        modal ? "#stalls += #depth < oldDepth ? 0 : 1;" : "#stalls++;",
        MAX_STALLS,
        spec.facade().members().isEmpty() ? unchanged : "");
  }

  @Override
  protected String at(Hook hook) {
    boolean modal = has(Feature.MODES);
    return switch (hook) {
      case RESET -> "#stalledAt = -1;";
      case BEFORE_ACTION -> modal ? "int oldMode = #currentMode;\nint oldDepth = #depth;" : "";
      case AFTER_ACTION ->
          "if (#tokenEnd == #matchStart%s) {\n#checkProgress(%s);\n}"
              .formatted(
                  has(Feature.END_RULES) ? " && !#endFired" : "", modal ? "oldMode, oldDepth" : "");
      default -> "";
    };
  }
}
