package dev.munch.table;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.GroupDfa;
import dev.munch.automata.IntList;
import dev.munch.spec.Spec;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The {@link GroupDfa} as one array, in which everything is an offset.
 *
 * <pre>
 * row    the step at the text's end, then for each class the next state or a step
 * step   the next state, the number of threads, a link for each thread
 * link   the thread that it came from, the number of slots, those slots
 * </pre>
 *
 * A cell holds the next state itself if its step is idle. The rows come first: an unused one at 0,
 * and last those of the settled states, where the rest of the text can change nothing.
 */
public final class GroupTable {
  private final GroupDfa dfa;
  private final int[] rows;
  private final int firstSettled;
  private final int firstStep;
  private final int[] starts;
  private final IntList cells = new IntList();
  private final Map<GroupDfa.Step, Integer> steps = new HashMap<>();
  private final Map<GroupDfa.Link, Integer> links = new HashMap<>();

  private GroupTable(Spec spec, List<Integer> rules, ActionTags tags, Budget budget) {
    dfa = GroupDfa.of(spec, rules, budget);
    rows = new int[dfa.size()];
    firstSettled = number(false, width());
    firstStep = number(true, firstSettled);
    while (cells.size() < firstStep) {
      cells.add(0);
    }
    for (int state = 0; state < dfa.size(); state++) {
      GroupDfa.Step end = dfa.end(state);
      cells.set(rows[state], end == null ? 0 : offset(end));
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        GroupDfa.Step step = dfa.step(state, symbol);
        if (step != null) {
          cells.set(rows[state] + 1 + symbol, step.isIdle() ? rows[step.target()] : offset(step));
        }
      }
    }
    starts = new int[tags.actions().size()];
    for (int entry = 0; entry < rules.size(); entry++) {
      starts[tags.ofRule(rules.get(entry)) - tags.firstAction()] = rows[dfa.start(entry)];
    }
  }

  /** Returns the table, if a rule has groups. */
  static Optional<GroupTable> of(Spec spec, ActionTags tags, Budget budget) {
    if (spec.groups().isEmpty()) {
      return Optional.empty();
    }
    List<Integer> rules =
        IntStream.range(0, spec.rules().size())
            .filter(rule -> !spec.rules().get(rule).trigger().groups().isEmpty())
            .boxed()
            .toList();
    return Optional.of(new GroupTable(spec, rules, tags, budget));
  }

  private int number(boolean settled, int firstRow) {
    int row = firstRow;
    for (int state = 0; state < rows.length; state++) {
      if (isSettled(state) == settled) {
        rows[state] = row;
        row += width();
      }
    }
    return row;
  }

  /** As after the first character of a last {@code .+}: it can only stay, and then end. */
  private boolean isSettled(int state) {
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      GroupDfa.Step step = dfa.step(state, symbol);
      if (step != null && (step.target() != state || !step.isIdle())) {
        return false;
      }
    }
    return true;
  }

  private int offset(GroupDfa.Step step) {
    return steps.computeIfAbsent(
        step,
        key ->
            append(
                step.target() == Dfa.NONE ? 0 : rows[step.target()],
                step.links().stream().map(this::offset).toList()));
  }

  private int offset(GroupDfa.Link link) {
    return links.computeIfAbsent(link, key -> append(link.origin(), link.slots()));
  }

  private int append(int head, List<Integer> items) {
    int offset = cells.size();
    cells.add(head);
    cells.add(items.size());
    items.forEach(cells::add);
    return offset;
  }

  /**
   * Returns the main paths. Code can take a step that is idle, or that only the first thread lives
   * on in.
   */
  public MainPaths paths() {
    int[] all = cells();
    return MainPaths.of(
        IntStream.of(starts).filter(row -> row != 0).boxed().toList(),
        row -> {
          List<MainPaths.Edge> edges = new ArrayList<>();
          MainPaths.setsByCell(alphabet(), symbol -> all[row + 1 + symbol])
              .forEach((cell, set) -> edges.add(edge(all, cell, set)));
          return edges;
        });
  }

  private MainPaths.Edge edge(int[] all, int cell, CodePointSet set) {
    if (cell < firstStep) {
      return new MainPaths.Edge(set, cell, cell, List.of());
    }
    int link = all[cell + 2];
    List<Integer> slots = Arrays.stream(all, link + 2, link + 2 + all[link + 1]).boxed().toList();
    return new MainPaths.Edge(
        set, cell, all[cell], all[cell + 1] == 1 && all[link] == 0 ? slots : null);
  }

  /** Tells whether the text may end in the state of a row. */
  public boolean canEnd(int row) {
    return cells.get(row) != 0;
  }

  public Alphabet alphabet() {
    return dfa.alphabet();
  }

  public int width() {
    return dfa.alphabet().size() + 1;
  }

  public int[] cells() {
    return cells.toArray();
  }

  /** Returns the start state for each action, or 0 if its rule has no groups. */
  public int[] starts() {
    return starts.clone();
  }

  public int firstSettled() {
    return firstSettled;
  }

  /** Returns where the rows end. */
  public int firstStep() {
    return firstStep;
  }
}
