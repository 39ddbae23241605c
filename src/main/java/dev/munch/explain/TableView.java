package dev.munch.explain;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Dfa;
import dev.munch.table.ActionTags;
import dev.munch.table.ScanTables;
import dev.munch.table.TransitionTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The table that the generated scanner holds, read from its very cells. Each class is a column. */
public final class TableView {
  private static final int CLASS_WIDTH = 70;

  private final Machine machine;
  private final Alphabet alphabet;
  private final TransitionTable table;
  private final ActionTags tags;

  /** The minimal DFA's states in the order of their rows, after the dead state. */
  private final List<Integer> states = new ArrayList<>(List.of(Dfa.NONE));

  public TableView(Stages stages) {
    machine = Machine.of(stages.subject(), stages.minimal());
    alphabet = stages.minimal().alphabet();
    ScanTables tables = stages.tables();
    tags = tables.tags();
    table = tables.transitions();
    IntStream.range(0, machine.size())
        .boxed()
        .sorted(Comparator.comparingInt(table::row))
        .forEach(states::add);
  }

  TransitionTable table() {
    return table;
  }

  int rowCount() {
    return states.size();
  }

  /** Returns the state of the minimal DFA in the {@code index}th row, or {@link Dfa#NONE}. */
  public int state(int index) {
    return states.get(index);
  }

  int offset(int index) {
    return index == 0 ? 0 : table.row(state(index));
  }

  /** Returns the offset that each class leads to from the {@code index}th row. */
  List<Integer> targets(int index) {
    return IntStream.range(0, alphabet.size())
        .mapToObj(symbol -> cell(index, TransitionTable.column(symbol)))
        .toList();
  }

  /** Returns a row's tag and, if the spec has guards, its tag at the end of input. */
  List<Integer> tags(int index) {
    return IntStream.range(0, table.guarded() ? 2 : 1)
        .mapToObj(i -> cell(index, i == 0 ? table.tagColumn() : table.endTagColumn()))
        .toList();
  }

  private int cell(int index, int column) {
    return table.cells()[offset(index) + column];
  }

  public Grid classes() {
    return new Grid(
        List.of("class", "characters"),
        alphabet.size(),
        symbol -> List.of("c" + symbol, Labels.brief(alphabet.members(symbol), CLASS_WIDTH)),
        List.of("The scanner looks each character's class up, which is its column."));
  }

  public Grid transitions() {
    List<String> header = new ArrayList<>(List.of("row", "state"));
    IntStream.range(0, alphabet.size()).forEach(symbol -> header.add("c" + symbol));
    header.addAll(table.guarded() ? List.of("tag", "end tag") : List.of("tag"));
    header.add("accepts");
    return new Grid(
        header,
        rowCount(),
        index -> {
          int state = state(index);
          List<String> row = new ArrayList<>();
          row.add(Integer.toString(offset(index)));
          row.add(state == Dfa.NONE ? "-" : machine.name(state));
          targets(index).forEach(target -> row.add(target.toString()));
          tags(index).forEach(tag -> row.add(tag.toString()));
          row.add(state == Dfa.NONE ? "" : machine.acceptance(machine.state(state)));
          return row;
        },
        List.of(
            "A row is named by its offset in an array of "
                + Labels.count(table.cells().length, "cell")
                + ". Row 0 ends a match.",
            "Scanning starts in row " + table.row(machine.start()) + ".",
            "Tag "
                + tags.noMatch()
                + " is no match, and "
                + tags.skip()
                + " skips. A lower tag is a kind's ordinal; a higher one runs commands."));
  }
}
