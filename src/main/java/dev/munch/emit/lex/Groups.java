package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.emit.loop.PathCode;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;
import dev.munch.spec.ConstantName;
import dev.munch.table.GroupTable;
import dev.munch.table.MainPaths;
import java.util.List;

/**
 * Writes {@code Group} and the second pass that finds a match's groups when one is first asked for.
 * A rule with groups has an action of its own, so other matches pay one store.
 *
 * <p>The pass walks a {@link GroupTable} and keeps a trail of the steps that are not idle. Whenever
 * one thread is left, it follows that thread back and empties the trail. For most patterns that is
 * at every step, so the trail stays short.
 */
final class Groups extends Part {
  private final String from = MatchStart.field(has(Feature.MATCH_START));

  Groups(EmitContext context) {
    super(context, Section.GROUPS);
  }

  @Override
  protected void addMembers() {
    out.enumeration(
        "Group",
        "The named parts of patterns.",
        spec.groups().stream().map(ConstantName::of).toList());
    out.method(
        "public @String group(Group group)",
        "Returns a group's text, or null if it took no part in the token's match.",
        """
        int from = #groupBound(2 * group.ordinal());
        int to = #groupBounds[2 * group.ordinal() + 1];
        return from < 0 ? null : $C;
        """,
        encoding.string(from + " + from", "to - from"));
    addOffset("groupStart", "starts", "");
    addOffset("groupEnd", "ends", " + 1");
    addCaptures();
    addFields();
    addTables(tables.groups().orElseThrow());
    addWalk();
    addTrail();
  }

  private void addOffset(String name, String verb, String slot) {
    out.method(
        "public long " + name + "(Group group)",
        "Returns the offset where a group " + verb + ", or -1 if it took no part.",
        "int at = #groupBound(2 * group.ordinal()$L);\nreturn at < 0 ? -1 : #offset + $C + at;",
        slot,
        from);
  }

  /**
   * Adds to {@code Token} its groups, and the constructor that takes them after its other values.
   */
  static void addTo(ClassBuilder token, String parameters, Code assignments) {
    token.field("private final #Capture[] captures", "");
    token.method(
        "private Token(" + parameters + ", #Capture[] captures)",
        "",
        "$C\nthis.captures = captures;",
        assignments);
    token.method(
        "private #Capture capture(Group group)",
        "",
        "return captures == null ? #Capture.NONE : captures[group.ordinal()];");
    token.method("public @String group(Group group)", "", "return capture(group).text;");
    token.method("public long groupStart(Group group)", "", "return capture(group).start;");
    token.method("public long groupEnd(Group group)", "", "return capture(group).end;");
  }

  private void addCaptures() {
    ClassBuilder capture =
        out.nested("private static final #Capture", "A group, as a token keeps it.");
    capture.field("static final #Capture NONE = new #Capture(null, -1, -1)", "");
    capture.field("final @String text", "");
    capture.field("final long start", "");
    capture.field("final long end", "");
    capture.method(
        "#Capture(@String text, long start, long end)",
        "",
        "this.text = text;\nthis.start = start;\nthis.end = end;");
    out.nest(capture);
    out.field("private static final Group[] #ALL_GROUPS = Group.values()", "");
    out.method(
        "private #Capture[] #allGroups()",
        "",
        """
        if (#groupState == 0) {
          return null;
        }
        #Capture[] captures = new #Capture[#ALL_GROUPS.length];
        for (Group group : #ALL_GROUPS) {
          @String text = group(group);
          captures[group.ordinal()] = text == null ? #Capture.NONE : new #Capture(text, groupStart(group), groupEnd(group));
        }
        return captures;
        """);
  }

  private void addFields() {
    out.field(
        "private int #groupState",
        "Where the search for groups starts: 0 if the match has none, and -1 once they are found.");
    out.field("private int #groupedLength", "The match's length, before an action changed it.");
    out.field(
        "private final int[] #groupBounds = new int[$L]",
        "Each group's start and end in the match, or -1.",
        2 * spec.groups().size());
    out.field(
        "private int[] #trail = new int[16]", "Steps and their places, while threads compete.");
    out.field("private int #trailLength", "");
    out.method(
        "private void #noteGroups(int tag)",
        "Keeps what it takes to find the groups of this match later.",
        "#groupState = #GROUP_STARTS[tag - $L];\n#groupedLength = #tokenEnd - $C;",
        tables.tags().firstAction(),
        from);
    out.method(
        "private int #groupBound(int slot)",
        "",
        """
        if (#groupState > 0) {
          #findGroups();
        }
        return #groupState == 0 ? -1 : #groupBounds[slot];
        """);
  }

  private void addTables(GroupTable table) {
    packed.add("GROUP_STARTS", table.starts(), 1, "For each action, its start state for groups.");
    packed.add(
        "GROUPS",
        table.cells(),
        table.width(),
        """
        The DFA that finds groups. A state stands for a list of threads, the ways to match so far. Its
        row holds the step at the match's end, then a state or a step for each column. A step holds a
        state, a count, and that many links: one for each thread. A link holds the thread that it came
        from, a count, and that many slots which get the position.
        """);
    out.constant(
        "FIRST_SETTLED", table.firstSettled(), "From these states on, more text changes no group.");
    out.constant("FIRST_STEP", table.firstStep(), "Where the rows end.");
    ClassLookup.add(out, packed, "group", table.alphabet());
  }

  private void addWalk() {
    List<MainPaths.Edge> matchLoops =
        has(Technique.DIRECT_MATCH) ? tables.longTokens().orElseThrow().loops() : List.of();
    if (has(Technique.DIRECT_GROUPS) && !matchLoops.isEmpty()) {
      out.method(
          "private int #afterSpan(int span, int pos, int end)",
          "",
          "return pos < #spans[span] || pos > #spans[span + 1] ? pos : @Math.min(#spans[span + 1], end);");
    }
    Code body =
        Code.of(
            """
        @Arrays.fill(#groupBounds, -1);
        $L[] window = this.#window;
        int state = #groupState;
        int from = $C;
        int pos = from;
        int end = from + #groupedLength;
        while (true) {
          $C
          if (pos == end || state >= #FIRST_SETTLED) {
            break;
          }
          int c = $C;
          int width = 1;
          if (c >= 128) {
            c = $C;
            width = $C;
          }
          int next = #GROUPS[state + #groupColumn($C)];
          if (next != state) {
            state = next < #FIRST_STEP ? next : #takeStep(next, pos - from);
          }
          pos += width;
        }
        #takeStep(#GROUPS[state], #groupedLength);
        #groupState = -1;
        """,
            encoding.unit(),
            from,
            has(Technique.DIRECT_GROUPS)
                ? new DirectGroups(tables.groups().orElseThrow(), matchLoops, encoding).cases()
                : "",
            encoding.unsigned("window[pos]"),
            encoding.decode("pos"),
            encoding.width("c"),
            encoding.codePoint("c"));
    PathCode.addMethod(out, "private void #findGroups()", "", body);
  }

  private void addTrail() {
    out.method(
        "private int #takeStep(int step, int at)",
        "Returns the state after a step. If one thread is left, it fills in that thread's slots.",
        """
        if (#GROUPS[step + 1] > 1) {
          if (#trailLength == #trail.length) {
            #trail = @Arrays.copyOf(#trail, 2 * #trailLength);
          }
          #trail[#trailLength++] = step;
          #trail[#trailLength++] = at;
        } else {
          int thread = #followLink(step, 0, at);
          for (; #trailLength > 0; #trailLength -= 2) {
            thread = #followLink(#trail[#trailLength - 2], thread, #trail[#trailLength - 1]);
          }
        }
        return #GROUPS[step];
        """);
    out.method(
        "private int #followLink(int step, int thread, int at)",
        "Fills a thread's slots, unless a later round has, and returns the thread that it came from.",
        """
        int link = #GROUPS[step + 2 + thread];
        for (int i = #GROUPS[link + 1]; i > 0; i--) {
          int slot = #GROUPS[link + 1 + i];
          #groupBounds[slot] = @Math.max(#groupBounds[slot], at);
        }
        return #GROUPS[link];
        """);
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET, BEFORE_MATCH, AFTER_GUARD -> "#groupState = 0;";
      case BEFORE_GUARD, BEFORE_ACTION -> "#noteGroups(tag);";
      default -> "";
    };
  }
}
