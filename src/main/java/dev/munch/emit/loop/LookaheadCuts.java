package dev.munch.emit.loop;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.table.Lookaheads;
import dev.munch.table.SplitTable;

/** Writes the code that cuts a match back to its token, for rules that look ahead. */
public final class LookaheadCuts extends Part {
  /** The statements that correct the locals {@code tag} and {@code end}. */
  public static final String CUT =
      """
      if (tag >= #FIRST_LOOKAHEAD) {
        int row = %s * (tag - #FIRST_LOOKAHEAD);
        tag = #LOOKAHEADS[row];
        end = #headEnd(row, end);
      }
      """
          .formatted(Lookaheads.ROW);

  LookaheadCuts(EmitContext context) {
    super(context, Section.SCAN_LOOP);
  }

  @Override
  protected void addMembers() {
    Lookaheads lookaheads = tables.lookaheads();
    out.constant("FIRST_LOOKAHEAD", lookaheads.firstTag(), "The tags from here on look ahead.");
    packed.add(
        "LOOKAHEADS",
        lookaheads.rows(),
        Lookaheads.ROW,
        """
        Five cells for each such tag: the real tag, the code points to give back, one more than the
        token's length if that is fixed, and two start states if neither length is.
        """);
    Code body =
        Code.of(
            """
            if (#LOOKAHEADS[row + 2] > 0) {
              return #move(#tokenEnd, #LOOKAHEADS[row + 2] - 1, end);
            }
            int pos = #move(end, -#LOOKAHEADS[row + 1], end);
            """);
    body.add(
        lookaheads.splits().isEmpty()
            ? "return pos;"
            : """
              int head = #LOOKAHEADS[row + 3];
              return head == #DEAD ? pos : #split(pos, head, #LOOKAHEADS[row + 4]);
              """);
    out.method(
        "private int #headEnd(int row, int end)",
        "Returns where the token ends in a match that includes its lookahead.",
        body);
    out.method(
        "private int #move(int pos, int count, int end)",
        "Returns the index that is count code points after pos, or before it, in the match.",
        encoding.move());
    lookaheads.splits().ifPresent(this::addSplit);
  }

  private void addSplit(SplitTable splits) {
    packed.add(
        "SPLITS",
        splits.cells(),
        1,
        "A DFA of heads and reversed trailing contexts. A row starts with 1 if it accepts.");
    packed.addInts(
        "SPLIT_RUNS", splits.runStarts(), 1, "Where each run of like code points starts.");
    packed.add("SPLIT_COLUMNS", splits.runColumns(), 1, "The column of each run.");
    out.field("private final @BitSet #headEnds = new @BitSet()", "");
    out.method(
        "private int #split(int end, int head, int tail)",
        "Returns the last place where a head can end and its trailing context start.",
        """
        #headEnds.clear();
        #headEnds.set(0, #SPLITS[head] != 0);
        for (int pos = #tokenEnd; pos < end && head != #DEAD; ) {
          head = #splitStep(head, pos);
          pos = #move(pos, 1, end);
          #headEnds.set(pos - #tokenEnd, #SPLITS[head] != 0);
        }
        int pos = end;
        while (#SPLITS[tail] == 0 || !#headEnds.get(pos - #tokenEnd)) {
          pos = #move(pos, -1, end);
          tail = #splitStep(tail, pos);
        }
        return pos;
        """);
    out.method(
        "private int #splitStep(int state, int pos)",
        "",
        """
        int run = @Arrays.binarySearch(#SPLIT_RUNS, $C);
        return #SPLITS[state + #SPLIT_COLUMNS[run < 0 ? -run - 2 : run]];
        """,
        encoding.codePoint(encoding.decode("pos")));
  }
}
