package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.plan.Feature;
import dev.munch.spec.Action;
import dev.munch.spec.Rule;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Writes what gathers the text of a mode's {@code <<ELSE>>} rule. At each code point that can start
 * a match it runs the scan loop on trial, as if the token had ended there. So guards see what they
 * will see in earnest, and the loop's memo of failures keeps the whole linear.
 */
final class ElseRules extends Part {
  private final String mode = Modes.current(has(Feature.MODES));
  private final ScanLoop loop;
  private final Set<String> hidden;

  ElseRules(EmitContext context, ScanLoop loop, Set<String> hidden) {
    super(context, Section.TOKENS);
    this.loop = loop;
    this.hidden = hidden;
  }

  @Override
  protected void addMembers() {
    packed.add(
        "ELSE_RULES",
        modes().map(tables.tags()::otherwise).toArray(),
        1,
        "For each mode, the accept code of its rule for text that no other matches.");
    out.field(
        "private int #runStart", "Where the token starts while matches are tried past it, or 0.");
    out.method(
        "private int #otherwise()",
        "Moves the token's end to where a rule matches, if the mode has a rule for the text between.",
        """
        int tag = #ELSE_RULES[$C];
        if (tag == #NO_MATCH || $C) {
          return #NO_MATCH;
        }
        int length = #runLength(#tokenEnd - #tokenStart);
        if (length > #MAX_TOKEN) {
          throw #tooLong();
        }
        #tokenEnd = #tokenStart + length;
        return tag;
        """,
        mode,
        encoding.matchesNothing("#peek(0)"));
    addRunLength();
    out.method(
        "private boolean #matchesHere(int c)",
        "Tells whether a rule matches at the token's end, where c stands.",
        """
        int start = $C;
        if (#stepOver(start, c) == #DEAD) {
          return false;
        }
        try {
          int tag = #match(start);
          $C
          return tag != #NO_MATCH;
        } catch (LimitException tooLong) {
          // The next token throws it again.
          return true;
        }
        """,
        loop.start(mode, "#atLineStart()"),
        with(Feature.GUARDS, Guards.CHECK));
  }

  private void addRunLength() {
    boolean previous = has(Feature.GUARDS) && has(Feature.PREVIOUS_TOKEN);
    boolean asks = has(Feature.GUARDS) && (java.mentions("line") || java.mentions("column"));
    if (previous) {
      packed.add(
          "ELSE_KINDS",
          modes().map(this::kindAfter).toArray(),
          1,
          "For each mode, what the previous token is after that rule, or 0 if it stays.");
    }
    out.method(
        "private int #runLength(int held)",
        "Returns the token's length up to the next match, and leaves the scanner as it was.",
        """
        // Lines are counted forwards only, and a trial may count past the token's start.
        $C
        long oldCount = #counted < 0 ? -1 : #offset + #counted;
        long oldLine = #lineNumber;
        long oldLineStart = #lineStart;
        long[] oldKnown = #known;
        $C
        int length = held;
        int c = #peek(0);
        #runStart = #tokenStart;
        try {
          do {
            length += $C;
            $C#tokenStart = #tokenEnd = #runStart + length;
            c = #peek(0);
          } while ($C >= 0 && length <= #MAX_TOKEN && !#matchesHere($C));
          return length;
        } finally {
          #tokenStart = #runStart;
          $C#tokenEnd = #runStart + held;
          #runStart = 0;
          #counted = oldCount < 0 ? -1 : (int) (oldCount - #offset);
          #lineNumber = oldLine;
          #lineStart = oldLineStart;
          #known = oldKnown;
          $C
        }
        """,
        asks ? "line();" : "if (#counted >= 0) {\nline();\n}",
        previous
            ? Code.of(
                "int before = #lastKind;\n#lastKind = #ELSE_KINDS[$C] == 0 ? before : #ELSE_KINDS[$C];",
                mode,
                mode)
            : new Code(),
        encoding.width("c"),
        with(Feature.MATCH_START, "#matchStart =$L", " "),
        encoding.codePoint("c"),
        encoding.codePoint("c"),
        with(Feature.MATCH_START, "#matchStart =$L", " "),
        previous ? "#lastKind = before;" : "");
  }

  private IntStream modes() {
    return IntStream.range(0, spec.modes().size());
  }

  private int kindAfter(int mode) {
    return spec.elseRule(mode)
        .map(Rule::action)
        .filter(action -> action.emit() == Action.Emit.TOKEN)
        .filter(action -> !hidden.contains(action.kind()))
        .map(action -> 1 + tables.tags().kinds().indexOf(action.kind()))
        .orElse(0);
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case MATCH_FOUND -> "if (tag == #NO_MATCH) {\ntag = #otherwise();\n}";
      case SLIDE -> "#runStart = @Math.min(#runStart, 1);";
      default -> "";
    };
  }
}
