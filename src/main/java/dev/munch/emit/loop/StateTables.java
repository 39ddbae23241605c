package dev.munch.emit.loop;

import dev.munch.automata.Alphabet;
import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;
import dev.munch.table.Shape;
import dev.munch.table.TransitionTable;
import java.util.Arrays;

/**
 * Declares the {@link TransitionTable}, and writes the methods that look things up in it.
 *
 * <p>The fast path reads one int for each code unit, from a map that covers the unit's whole type:
 *
 * <pre>
 *   31            16 15        8 7         0
 *   |  first state  | loop bits |  column   |     with one start state
 *   |     |       loop bits     |  column   |     with several, or a large table
 * </pre>
 *
 * The map starts as all zeros, which send the fast path to the slow one. That fills it a character
 * at a time from a sorted list of ranges, so a class costs little to load however much of Unicode
 * its rules name. Threads may race on the map: a cell is either zero or right.
 */
final class StateTables extends Part {
  private static final int PLANES = 17;

  private final TransitionTable table = tables.transitions();
  private final boolean hasLoops = has(Technique.SHAPES) || has(Technique.RUN_LOOPS);
  private final boolean hasFirst = has(Technique.SHAPES) && table.hasFirstStates();

  private final Alphabet alphabet = table.alphabet();
  private final boolean hasPlanes =
      alphabet.runStart(alphabet.runCount() - 1) > Character.MAX_VALUE;

  StateTables(EmitContext context) {
    super(context, Section.SCAN_LOOP);
  }

  @Override
  protected void addMembers() {
    packed.addPadded(
        "NEXT",
        table.cells(),
        // No char is then out of bounds, and the JIT compiler knows it.
        has(Technique.PADDED_TABLE) ? 0x10000 : table.cells().length,
        table.width(),
        """
        The DFA. A state is the offset of its row, which holds the next state for each class of
        characters, and then its accept code. The rows are sorted as the constants below tell.
        """);
    addClasses();
    if (table.hasOneStart()) {
      out.constant("START", table.starts()[0], "");
    } else {
      packed.add(
          "STARTS", table.starts(), 2, "Two start states a mode: within a line, at its start.");
    }
    out.constant("DEAD", 0, "");
    out.constant("FIRST_ACCEPTING", table.first(Shape.ACCEPTING_RUN), "");
    if (has(Technique.SHAPES) || has(Feature.RESTART)) {
      out.constant(
          "FIRST_FINAL", table.first(Shape.FINAL), "No edge leaves the states from here on.");
    }
    out.constant("ESCAPE", TransitionTable.ESCAPE, "No state: this unit needs the slow path.");
    out.constant("TAG", table.tagColumn(), "Where a row holds its accept code.");
    if (hasLoops) {
      out.constant(
          "LOOP", table.loopColumn(), "Where it holds the bit of the classes it loops on.");
    }
    if (has(Feature.NEXT_CHARACTER_TEST)) {
      out.constant("END_TAG", table.endTagColumn(), "Where it holds its code at the input's end.");
    }
    out.method(
        "private static int #stepOver(int state, int c)",
        "Returns the state after any code point.",
        "int info = $C ? #INFO[$C] : 0;\nreturn $C;",
        encoding.hasSlot(),
        encoding.slot(),
        next("state", "(info != 0 ? info : #lookUp(c))"));
    out.method(
        "private static int #lookUp(int c)",
        "",
        """
        int range = @Arrays.binarySearch(#RANGES, $C);
        int info = #RANGE_CLASSES[range < 0 ? -range - 2 : range];
        $C
        if ($C) {
          #INFO[$C] = info;
        }
        return info;
        """,
        hasPlanes
            ? "#PLANES[c >> 16], #PLANES[(c >> 16) + 1], (char) c"
            : "(char) @Math.min(c, 0xFFFF)",
        hasLoops
            ? "info |= #LOOPS[info] << 8" + (hasFirst ? " | #NEXT[#START + info] << 16;" : ";")
            : "",
        encoding.hasSlot(),
        encoding.slot());
  }

  private void addClasses() {
    int[] starts = new int[alphabet.runCount()];
    int[] columns = new int[starts.length];
    int[] planes = new int[PLANES + 1];
    for (int run = 0; run < starts.length; run++) {
      starts[run] = (char) alphabet.runStart(run);
      columns[run] = TransitionTable.column(alphabet.runClass(run));
      Arrays.fill(planes, (alphabet.runStart(run) >> Character.SIZE) + 1, planes.length, run + 1);
    }
    packed.addVaried("RANGES", starts, "Where each range of one class starts.");
    packed.addVaried("RANGE_CLASSES", columns, "");
    if (hasPlanes) {
      packed.add("PLANES", planes, 1, "The first range that starts in each plane.");
    }
    if (hasLoops) {
      packed.add(
          "LOOPS", table.loopBits(), 1, "For each class, the bits of the loops that hold it.");
    }
    out.field(
        "private static final int[] #INFO = new int[0x10000]",
        "For each character seen so far: its class"
            + (hasLoops ? " | its loops << 8" : "")
            + (hasFirst ? " | the state after it << 16." : "."));
  }

  /** Returns the template for what the map holds for a unit. */
  String info(String unit) {
    return "#INFO[" + encoding.unsigned(unit) + "]";
  }

  /** Returns the template for the state after a unit with this {@link #info}. */
  String next(String state, String info) {
    String index = state + " + " + (hasLoops ? "(" + info + " & 0xFF)" : info);
    return "#NEXT[" + (has(Technique.PADDED_TABLE) ? "(char) (" + index + ")" : index) + "]";
  }

  /** Returns the same for the local {@code start}. It may give {@code DEAD} for {@code ESCAPE}. */
  String first(String info) {
    return hasFirst ? info + " >>> 16" : next("start", info);
  }

  /** Returns the template for the start state. */
  String start(String mode, String atLineStart) {
    if (table.hasOneStart()) {
      return "#START";
    }
    return "#STARTS[2 * " + mode + (table.anchored() ? " + (" + atLineStart + " ? 1 : 0)]" : "]");
  }
}
