package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.emit.java.SourceFile;
import dev.munch.emit.loop.Dispatch;
import dev.munch.emit.loop.LookaheadCuts;
import dev.munch.plan.Feature;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Rule;
import dev.munch.table.RunnersUp;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes the guards, and the search for the next best match when one fails. The scan loop knows
 * nothing of them: rules with a guard have the last action codes, so one comparison after the match
 * finds them, and only a failure walks the {@link RunnersUp}.
 */
final class Guards extends Part {
  /** What turns the accept code {@code tag} of the longest match into that of the best one. */
  static final String CHECK = "if (tag >= #FIRST_GUARDED) {\ntag = #bestMatch(tag);\n}";

  private final String from = MatchStart.field(has(Feature.MATCH_START));

  Guards(EmitContext context) {
    super(context, Section.GUARDS);
  }

  @Override
  protected void addMembers() {
    RunnersUp table = tables.runnersUp().orElseThrow();
    out.constant(
        "FIRST_GUARDED", tables.tags().firstGuarded(), "The actions from here on have a guard.");
    out.method(
        "private int #bestMatch(int longest)",
        "Returns the accept code of the best match whose guard holds, and moves the token's end.",
        """
        int tag = #NO_MATCH;
        try {
          tag = #guardHolds(longest) ? longest : #runnerUp(#findCandidates());
          return tag;
        } finally {
          // Also after an exception, so that next() may be called again.
          if (tag == #NO_MATCH) {
            #tokenEnd = $C;
          }
        }
        """,
        from);
    addGuards();
    addCandidates(table);
    addRunnerUp(table);
  }

  private void addGuards() {
    int first = tables.tags().firstGuarded();
    List<Rule> actions = tables.tags().actions();
    List<Rule> rules = actions.subList(first - tables.tags().firstAction(), actions.size());
    List<String> names = new ArrayList<>();
    Actions.methodNames(rules).forEach(name -> names.add("when" + name.substring("on".length())));
    out.field("private boolean #passed", "What the last guard said.");
    out.method(
        "private boolean #guardHolds(int tag)",
        "",
        "$C\n$C\n$C\nreturn #passed;",
        all(Hook.BEFORE_GUARD),
        Dispatch.call(out, "dispatchGuard", first, names),
        all(Hook.AFTER_GUARD));
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      JavaCode guard = Objects.requireNonNull(rule.trigger().condition());
      out.method(
          "private void #" + names.get(i) + "()",
          "The guard of " + SourceFile.describe(rule.name(), rule.span()) + ".",
          guard.text().contains("//") ? "#passed = $L\n;" : "#passed = $L;",
          file.marker(guard));
    }
  }

  private void addCandidates(RunnersUp table) {
    packed.add(
        "RIVALS",
        table.cells(),
        table.width(),
        """
        The DFA of all that matches a prefix of a guarded rule's text. A row holds its list of
        candidates or 0, then the next states. A list holds a count, and for each candidate its accept
        code and where its test of the next code point starts and ends.
        """);
    packed.add("RIVAL_STARTS", table.starts(), 2, "Two a mode: within a line, and at its start.");
    ClassLookup.add(out, packed, "rival", table.alphabet());
    out.field("private int[] #candidates = new int[16]", "Pairs of a length and its list.");
    out.method(
        "private int #findCandidates()",
        "Walks the match again, and returns how many cells of the candidates it has filled.",
        """
        int length = $C - $C;
        #tokenEnd = $C;
        int state = #RIVAL_STARTS[2 * $C$C];
        int count = 0;
        for (int ahead = 0; ahead < length && state != 0; ) {
          int c = $C;
          ahead += $C;
          state = $C ? 0 : #RIVALS[state + #rivalColumn($C)];
          if (#RIVALS[state] != 0) {
            if (count == #candidates.length) {
              #candidates = @Arrays.copyOf(#candidates, 2 * count);
            }
            #candidates[count++] = ahead;
            #candidates[count++] = #RIVALS[state];
          }
        }
        return count;
        """,
        table.readsPastToken() ? "#limit" : "#tokenEnd",
        from,
        from,
        Modes.current(has(Feature.MODES)),
        table.anchored() ? " + (#atLineStart() ? 1 : 0)" : "",
        encoding.decode("#tokenEnd + ahead"),
        encoding.width("c"),
        encoding.matchesNothing("c"),
        encoding.codePoint("c"));
  }

  private void addRunnerUp(RunnersUp table) {
    boolean tests = table.tests().length > 0;
    out.method(
        "private int #runnerUp(int count)",
        "Tries the candidates from the longest on. The first that matches has just failed.",
        """
        int rank = 0;
        for (int i = count - 2; i >= 0; i -= 2) {
          int list = #candidates[i + 1];
          for (int at = list + 1; at < list + $L * #RIVALS[list]; at += $L) {
            #tokenEnd = $C;
            if ($Crank++ > 0) {
              int tag = #RIVALS[at];
              int end = #tokenEnd + #candidates[i];
              $C
              #tokenEnd = end;
              if (tag < #FIRST_GUARDED || #guardHolds(tag)) {
                return tag;
              }
            }
          }
        }
        return #NO_MATCH;
        """,
        RunnersUp.CANDIDATE,
        RunnersUp.CANDIDATE,
        from,
        tests ? "#nextFits(at, #candidates[i]) && " : "",
        has(Feature.LOOKAHEAD)
            ? Code.of(LookaheadCuts.CUT)
                .add("if (end - #tokenStart > #MAX_TOKEN) {\nthrow #tooLong();\n}")
            : new Code());
    if (tests) {
      packed.addInts(
          "RIVAL_TESTS", table.tests(), 1, "The code points at which each test's answer changes.");
      out.method(
          "private boolean #nextFits(int candidate, int length)",
          "Tells whether the code point after a candidate passes its test.",
          """
          int from = #RIVALS[candidate + 1];
          int to = #RIVALS[candidate + 2];
          int c = from == to ? 0 : $C;
          int found = @Arrays.binarySearch(#RIVAL_TESTS, from, to, c < 0 ? $L : c);
          return ((found < 0 ? -found - 1 : found + 1) - from) % 2 == 0;
          """,
          encoding.codePoint("#peek(length)"),
          CodePointSet.END + 1);
    }
  }

  @Override
  protected String at(Hook hook) {
    return hook == Hook.MATCH_FOUND ? CHECK : "";
  }
}
