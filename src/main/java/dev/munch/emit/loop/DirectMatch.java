package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Technique;
import dev.munch.table.MainPaths;
import java.util.stream.Collectors;

/**
 * Writes the {@link MainPaths} of long tokens as code. It finishes a match only if that ends where
 * it stopped. Any other goes to the walk, from the second unit, so nothing is read more than twice.
 */
final class DirectMatch extends Part {
  private static final String GIVE_UP = "return #walk(start, first, second);";

  private final ScanLoop loop;
  private final MainPaths paths;
  private final PathCode code = new PathCode(encoding);

  DirectMatch(EmitContext context, ScanLoop loop) {
    super(context, Section.SCAN_LOOP);
    this.loop = loop;
    this.paths = tables.longTokens().orElseThrow();
  }

  /** Returns the statement that hands such a token over, after its first unit. */
  static String enter(MainPaths paths) {
    return paths.entries().stream()
        .map(row -> "state == " + row)
        .collect(
            Collectors.joining(" || ", "if (", ") {\nreturn #matchLong(start, state, pos);\n}"));
  }

  @Override
  protected String at(Hook hook) {
    return hook == Hook.RESET || hook == Hook.SLIDE ? "@Arrays.fill(#spans, 0);" : "";
  }

  @Override
  protected void addMembers() {
    out.field(
        "private final int[] #spans = new int[$L]",
        "Where each loop of the next method last started and ended, so that groups need not read that again.",
        2 * paths.loops().size());
    PathCode.addMethod(
        out,
        "private int #matchLong(int start, int first, int second)",
        "The usual way through the rules with groups, as code. The table takes the other edges.",
        Code.of(
            """
            $C
            $C
            int state = first;
            int pos = second;
            while (true) {
              $C
              int next = $C;
              if (next <= #ESCAPE) {
                if (next != #DEAD || state < #FIRST_ACCEPTING || pos - #tokenStart > #MAX_TOKEN) {
                  $C
                }
                $C
                $C
              }
              state = next;
              pos++;
            }
            """,
            with(Technique.FAILURE_MEMO, "if (#tokenEnd < #failedUntil) {\n$C\n}", GIVE_UP),
            loop.locals(),
            PathCode.cases(paths, this::leg, GIVE_UP),
            loop.states.next("state", loop.infoAt("pos")),
            GIVE_UP,
            loop.noteReach(),
            loop.finish()));
  }

  private Code leg(MainPaths.Leg leg) {
    Code body = new Code();
    if (leg.loop() != null) {
      int span = 2 * paths.loops().indexOf(leg.loop());
      body.add("#spans[$L] = pos;", span)
          .add(PathCode.skip("window.length", takes(leg, leg.loop())))
          .add("#spans[$L] = pos;", span + 1);
    }
    if (leg.onward() != null) {
      body.add(PathCode.leaveIf(PathCode.not(takes(leg, leg.onward())), leg)).add("pos++;");
    }
    return body;
  }

  private String takes(MainPaths.Leg leg, MainPaths.Edge edge) {
    String next = loop.states.next(String.valueOf(leg.row()), loop.infoAt("pos"));
    return code.isIn(edge.set(), next + " == " + edge.target());
  }
}
