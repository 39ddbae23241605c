package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;

/**
 * Writes what {@code %restart} adds. A state is a list of ints: flags, the mode, the stack's depth,
 * the stack, and the queue. The user's members join in through saveState and restoreState.
 */
final class Restart {
  private final Parts parts;
  private final ClassBuilder out;
  private final Features uses;

  Restart(Parts parts) {
    this.parts = parts;
    this.out = parts.out();
    this.uses = parts.uses();
  }

  void addMembers() {
    if (!uses.restart()) {
      return;
    }
    addState();
    addResume();
    out.field("private long #reach", "");
    out.method(
        "public long lookahead()",
        """
        Returns the offset up to which the scanner has looked at the input. An edit from there on
        changes no token so far. Seeing the input's end counts as looking one past it.
        """,
        "return #reach;");
    out.method("private void #lookedAt(int end)", "", "#reach = @Math.max(#reach, #offset + end);");
  }

  private void addState() {
    Code code =
        out.code(
            "int[] values = new int[3$L$L];",
            out.expression(uses.modal() ? " + #depth" : ""),
            out.expression(uses.queues() ? " + #queued.size()" : ""));
    code.addIf(
        uses.modal(),
        """
        values[1] = #currentMode.ordinal();
        values[2] = #depth;
        for (int i = 0; i < #depth; i++) {
          values[3 + i] = #modeStack[i].ordinal();
        }
        """);
    code.addIf(uses.hasEndRules(), "values[0] |= #endFired ? 1 : 0;");
    code.addIf(
        uses.queues(),
        """
 int at = 3 + values[2];
        for (Kind waiting : #queued) {
          values[at++] = waiting.ordinal();
        }
        """);
    code.addIf(
        uses.anchored(),
        """
        int before = #window[#tokenEnd - 1];
        values[0] |= before == '\\n' ? 2 : before == '\\r' ? 4 : 0;
        """);
    code.add("return new State(values, $L);", uses.defines("saveState") ? "saveState()" : "null");
    out.method(
        "public State state()", "Returns all that is needed to go on from the token's end.", code);
  }

  private void addResume() {
    Code code =
        out.code(
            """
            if (from < 0 || from > text.$L) {
              throw new @IndexOutOfBoundsException("no offset " + from + " in the text");
            }
            int[] values = state.values;
            #open(text, null, (int) from);
            """,
            parts.textLength());
    code.addIf(
        uses.modal(),
        """
        for (int i = 0; i < values[2]; i++) {
          begin(#MODES[values[3 + i]]);
          push(#currentMode);
        }
        begin(#MODES[values[1]]);
        """);
    code.addIf(uses.hasEndRules(), "#endFired = (values[0] & 1) != 0;");
    code.addIf(
        uses.queues(),
        """
 for (int i = 3 + values[2]; i < values.length; i++) {
          #queued.add(#KINDS[values[i]]);
        }
        """);
    code.addIf(
        uses.anchored(),
        uses.utf8()
            ? """
              if (from > 0 && (from != 3 || #decode(text, 0, 3) != 0xFEFF)) {
                #window[0] = text[(int) from - 1];
              }
              """
            : """
              if (from > 0 && (from != 1 || @Character.codePointAt(text, 0) != 0xFEFF)) {
                #window[0] = text.charAt((int) from - 1);
              }
              """);
    code.addIf(uses.defines("saveState"), "restoreState(state.members);");
    out.method(
        "public void resume(" + parts.textType() + " text, long from, State state)",
        "Goes on at an offset of a text, in a state that a scanner had there.",
        code);
  }

  void addType() {
    if (!uses.restart()) {
      return;
    }
    ClassBuilder state =
        new ClassBuilder(
            out.scope(),
            "public static final State",
            "The scanner between two tokens. From equal states, equal text gives equal tokens.");
    state.field("private final int[] values", "");
    state.field("private final @Object members", "");
    state.method(
        "private State(int[] values, @Object members)",
        "",
        "this.values = values;\nthis.members = members;");
    state.method(
        "@Override public boolean equals(@Object other)",
        "",
        """
        return other instanceof State
            && @Arrays.equals(values, ((State) other).values)
            && @Objects.deepEquals(members, ((State) other).members);
        """);
    state.method(
        "@Override public int hashCode()",
        "",
        "return @Arrays.deepHashCode(new @Object[] {values, members});");
    out.nest(state);
  }
}
