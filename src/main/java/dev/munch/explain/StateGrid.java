package dev.munch.explain;

import dev.munch.automata.Nfa;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * An automaton as a course prints it: a row for each state and a column for each symbol, with → at
 * a start state and * at an accepting one. With very many symbols, a row lists its edges.
 */
public final class StateGrid {
  private static final int MOST_COLUMNS = 40;
  private static final int HEAD_WIDTH = 16;
  private static final int LIST_WIDTH = 32;
  private static final int LEGEND_WIDTH = 90;

  private final Machine machine;
  private final Map<Integer, String> starts;
  private final boolean listed;

  private StateGrid(Machine machine) {
    this.machine = machine;
    this.starts = machine.starts();
    this.listed = machine.symbols().all().size() > MOST_COLUMNS;
  }

  public static Grid of(Machine machine) {
    return new StateGrid(machine).grid(List.of(), state -> List.of());
  }

  /** Adds a last column, with what stands behind each state. */
  public static Grid of(Machine machine, String heading, IntFunction<String> behind) {
    return new StateGrid(machine).grid(List.of(heading), state -> List.of(behind.apply(state)));
  }

  private Grid grid(List<String> moreHeadings, IntFunction<List<String>> moreCells) {
    List<String> header = new ArrayList<>(List.of("", "state"));
    List<String> legend = new ArrayList<>();
    if (listed) {
      header.addAll(List.of("accepts", "edges"));
    } else {
      machine.symbols().all().forEach(symbol -> header.add(heading(symbol, legend)));
      if (!machine.deterministic()) {
        header.add(Labels.EPSILON);
      }
      header.add("accepts");
    }
    header.addAll(moreHeadings);
    IntFunction<List<String>> rows =
        state -> {
          List<String> row = row(state);
          row.addAll(moreCells.apply(state));
          return row;
        };
    return new Grid(header, machine.size(), rows, legend);
  }

  private static String heading(CodePointSet symbol, List<String> legend) {
    String label = Labels.brief(symbol, LEGEND_WIDTH);
    if (label.length() <= HEAD_WIDTH) {
      return label;
    }
    String name = "c" + (legend.size() + 1);
    legend.add(name + " = " + label);
    return name;
  }

  private List<String> row(int index) {
    Machine.State state = machine.state(index);
    String modes = starts.get(index);
    String mark = modes == null ? "" : (modes + " →").strip();
    List<String> row = new ArrayList<>();
    row.add(mark + (state.accepts() ? "*" : ""));
    row.add(machine.name(index));
    if (listed) {
      row.add(machine.acceptance(state));
      row.add(
          machine.arrows(index).stream()
              .map(arrow -> arrow.label(LIST_WIDTH) + "→" + machine.name(arrow.target()))
              .collect(Collectors.joining("   ")));
    } else {
      row.addAll(targets(state));
      row.add(machine.acceptance(state));
    }
    return row;
  }

  private List<String> targets(Machine.State state) {
    int columns = machine.symbols().all().size() + (machine.deterministic() ? 0 : 1);
    List<List<String>> cells = new ArrayList<>(Collections.nCopies(columns, List.of()));
    for (Machine.Edge edge : state.edges()) {
      int column = edge.symbol() == Nfa.EPSILON ? columns - 1 : edge.symbol();
      if (cells.get(column).isEmpty()) {
        cells.set(column, new ArrayList<>());
      }
      cells.get(column).add(machine.name(edge.target()));
    }
    return cells.stream().map(cell -> cell.isEmpty() ? "-" : String.join(",", cell)).toList();
  }
}
