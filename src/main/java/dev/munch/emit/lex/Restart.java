package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;

/**
 * Writes what {@code %restart} adds. A state is a list of ints: flags, the mode, the stack's depth,
 * the stack, and the queue. Each part saves and restores its own, and the user's members join in
 * through saveState and restoreState.
 */
final class Restart extends Part {
  Restart(EmitContext context) {
    super(context, Section.TOKENS);
  }

  @Override
  protected void addMembers() {
    boolean membersJoin = java.declares("saveState()");
    out.method(
        "public State state()",
        "Returns all that is needed to go on from the token's end.",
        "int[] values = new int[3$C$C];\n$C\nreturn new State(values, $L);",
        with(Feature.MODES, " + #depth"),
        with(Feature.TOKEN_QUEUE, " + #queued.size()"),
        all(Hook.SAVE_STATE),
        membersJoin ? "saveState()" : "null");
    out.method(
        "public void resume(" + encoding.textType() + " text, long from, State state)",
        "Goes on at an offset of a text, in a state that a scanner had there.",
        """
        if (from < 0 || from > $C) {
          throw new @IndexOutOfBoundsException("no offset " + from + " in the text");
        }
        int[] values = state.values;
        @List<long[]> valid = #placesFor(text, (int) from);
        #open(text, null, (int) from, $C, $C, true);
        $C
        $C
        """,
        encoding.length("text"),
        encoding.length("text"),
        encoding.length("text"),
        all(Hook.RESTORE_STATE),
        membersJoin ? "restoreState(state.members);" : "");
    out.field("private long #reach", "");
    out.method(
        "public long lookahead()",
        """
        Returns the offset up to which the scanner has looked at the input. An edit from there on
        changes no token so far. Seeing the input's end counts as looking one past it.
        """,
        "return #reach;");
    out.method("private void #lookedAt(int end)", "", "#reach = @Math.max(#reach, #offset + end);");
    addType();
  }

  private void addType() {
    ClassBuilder state =
        out.nested(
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

  @Override
  protected String at(Hook hook) {
    return hook == Hook.RESET ? "#reach = from;" : "";
  }
}
