package dev.munch.explain;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Dfa;
import dev.munch.table.ActionTags;
import dev.munch.table.Columns;
import dev.munch.table.ScanTables;
import dev.munch.table.TransitionTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * The table that the generated scanner holds, read from its very cells. The columns of one class
 * are equal, so only the first of them is shown.
 */
public final class TableView {
  private static final int CLASS_WIDTH = 70;

  private final Machine machine;
  private final Alphabet alphabet;
  private final TransitionTable table;
  private final ActionTags tags;
  private final List<List<Integer>> columnsOfClass = new ArrayList<>();

  /** The minimal DFA's states in the order of their rows, after the dead state. */
  private final List<Integer> states = new ArrayList<>(List.of(Dfa.NONE));

  public TableView(Stages stages) {
    machine = Machine.of(stages.subject(), stages.minimal());
    alphabet = stages.minimal().alphabet();
    ScanTables tables = stages.tables();
    tags = tables.tags();
    table = tables.transitions();
    Columns columns = table.columns();
    IntStream.range(0, alphabet.size()).forEach(symbol -> columnsOfClass.add(new ArrayList<>()));
    for (int column = 0; column < columns.count(); column++) {
      columnsOfClass.get(columns.symbol(column)).add(column);
    }
    IntStream.range(0, machine.size())
        .boxed()
        .sorted(Comparator.comparingInt(table::row))
        .forEach(states::add);
  }

  TransitionTable table() {
    return table;
  }

  List<Integer> columns(int symbol) {
    return columnsOfClass.get(symbol);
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
    return columnsOfClass.stream().map(columns -> cell(index, columns.get(0))).toList();
  }

  /** Returns a row's tag and, if the spec has guards, its tag at the end of input. */
  List<Integer> tags(int index) {
    return IntStream.range(0, table.guarded() ? 2 : 1)
        .mapToObj(i -> cell(index, table.tagColumn() + i))
        .toList();
  }

  private int cell(int index, int column) {
    return table.cells()[offset(index) + column];
  }

  public Grid classes() {
    String note =
        table.columns().direct()
            ? "An ASCII character is its own column, which saves the scanner a look-up."
            : "The scanner looks each character's column up.";
    return new Grid(
        List.of("class", "characters", "columns"),
        alphabet.size(),
        symbol ->
            List.of(
                "c" + symbol,
                Labels.brief(alphabet.members(symbol), CLASS_WIDTH),
                ranges(columns(symbol))),
        List.of(note));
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

  private static String ranges(List<Integer> numbers) {
    StringJoiner text = new StringJoiner(",");
    int last;
    for (int first = 0; first < numbers.size(); first = last + 1) {
      last = first;
      while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
        last++;
      }
      text.add(numbers.get(first) + (last > first ? "-" + numbers.get(last) : ""));
    }
    return text.toString();
  }
}
