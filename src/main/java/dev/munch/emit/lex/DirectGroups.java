package dev.munch.emit.lex;

import dev.munch.emit.encoding.Encoding;
import dev.munch.emit.java.Code;
import dev.munch.emit.loop.PathCode;
import dev.munch.table.GroupTable;
import dev.munch.table.MainPaths;
import dev.munch.table.MainPaths.Leg;
import dev.munch.unicode.CodePointSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the {@link MainPaths} of the DFA that finds groups. The text is known to match, so a state
 * with one way on looks at nothing, a loop looks only for its ways out, and a loop before a tail of
 * fixed length jumps there.
 */
final class DirectGroups {
  private static final int VARIABLE = -1;

  private final GroupTable table;
  private final MainPaths paths;
  private final PathCode code;
  private final List<MainPaths.Edge> matchLoops;
  private final Map<Integer, Leg> legs = new HashMap<>();
  private final Set<Integer> entered;

  /** The units that the legs so far have left for a later one to pass. */
  private int passed;

  /** The first of the scan loop's loops that no loop here has been paired with. */
  private int unpaired;

  /** {@code matchLoops} are those whose {@code #spans} the scan loop has noted. */
  DirectGroups(GroupTable table, List<MainPaths.Edge> matchLoops, Encoding encoding) {
    this.matchLoops = matchLoops;
    this.table = table;
    this.paths = table.paths();
    this.entered = paths.entered();
    this.code = new PathCode(encoding);
    paths.legs().forEach(leg -> legs.put(leg.row(), leg));
  }

  /**
   * Returns the switch. It uses the locals {@code window}, {@code from}, {@code pos} and {@code
   * end}.
   */
  Code cases() {
    return PathCode.cases(paths, this::leg, "break;");
  }

  private Code leg(Leg leg) {
    Code body = new Code();
    CodePointSet exits =
        leg.exits().stream()
            .map(MainPaths.Edge::set)
            .reduce(CodePointSet.NONE, CodePointSet::union);
    boolean atExit = true;
    if (leg.loop() != null && !exits.isEmpty()) {
      int tail = tail(leg);
      if (tail != VARIABLE) {
        body.add("pos = end - $L;", tail);
      } else if (code.isFew(exits)) {
        body.add(jump(leg.loop())).add(PathCode.skip("end", code.isNoneOf(exits)));
      } else {
        body.add(jump(leg.loop())).add(PathCode.skip("end", takes(leg, leg.loop())));
        atExit = leg.loop().isCommon();
      }
    }
    MainPaths.Edge onward = leg.onward();
    if (onward == null) {
      return body;
    }
    if (!atExit || !isOnlyWay(leg)) {
      String ended = table.canEnd(leg.row()) ? "pos == end || " : "";
      body.add(PathCode.leaveIf(ended + PathCode.not(takes(leg, onward)), leg));
    } else if (!onward.isCommon()) {
      body.add(PathCode.leaveIf(PathCode.not(code.isNarrow()), leg));
    }
    for (int slot : Objects.requireNonNull(onward.slots())) {
      body.add("#groupBounds[$L] = pos - from;", slot);
    }
    passed++;
    if (isBlind(legs.get(onward.target()))) {
      return body;
    }
    body.add(passed == 1 ? "pos++;" : "pos += " + passed + ";");
    passed = 0;
    return body;
  }

  /** Tells whether a leg only moves on a unit, so that the one before can do that too. */
  private boolean isBlind(@Nullable Leg leg) {
    return leg != null
        && !entered.contains(leg.row())
        && leg.loop() == null
        && isOnlyWay(leg)
        && leg.onward() != null
        && leg.onward().isCommon()
        && List.of().equals(leg.onward().slots());
  }

  /**
   * Passes over what a loop of the scan loop has read. Any with no other characters is right, and
   * the next in order is most likely to have been here.
   */
  private Code jump(MainPaths.Edge loop) {
    for (int i = unpaired; i < matchLoops.size(); i++) {
      if (matchLoops.get(i).set().minus(loop.set()).isEmpty()) {
        unpaired = i + 1;
        return Code.of("pos = #afterSpan($L, pos, end);", 2 * i);
      }
    }
    return new Code();
  }

  private boolean isOnlyWay(Leg leg) {
    return leg.exits().size() == 1 && !table.canEnd(leg.row());
  }

  /** Returns how many units are left once a leg's loop is over, if that is always the same. */
  private int tail(Leg first) {
    Set<Integer> seen = new HashSet<>();
    Leg leg = first;
    while (isOnlyWay(leg) && leg.exits().get(0).isCommon() && seen.add(leg.row())) {
      leg = legs.get(leg.exits().get(0).target());
      if (leg == null || leg.loop() != null) {
        return VARIABLE;
      }
    }
    return leg.exits().isEmpty() ? seen.size() : VARIABLE;
  }

  private String takes(Leg leg, MainPaths.Edge edge) {
    return code.isIn(
        edge.set(),
        "(window[pos] & ~0x7F) == 0 && #GROUPS[%s + #GROUP_ASCII[window[pos]]] == %s"
            .formatted(leg.row(), edge.cell()));
  }
}
