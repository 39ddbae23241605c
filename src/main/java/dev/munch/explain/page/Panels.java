package dev.munch.explain.page;

import dev.munch.diagnostic.DiagnosticException;
import dev.munch.explain.Grid;
import dev.munch.explain.Merging;
import dev.munch.explain.Method;
import dev.munch.explain.Stage;
import dev.munch.explain.Stages;
import dev.munch.explain.TableView;
import dev.munch.explain.TextFormat;
import dev.munch.explain.TreeGrids;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What the page says of each stage. */
final class Panels {
  /** The index in {@link #all} of the panel that shows first. */
  static final int MINIMAL = 3;

  /** The tree of a larger NFA is not worth building for the few rows of it that would show. */
  private static final int MOST_STATES_FOR_TREE = 20_000;

  private static final String MARKS = " In the table, → marks a start and * an accepting state.";

  private final Stages stages;

  Panels(Stages stages) {
    this.stages = stages;
  }

  List<Panel> all() {
    return List.of(
        panel("Syntax tree", this::tree),
        panel("NFA", this::nfa),
        panel("DFA", this::dfa),
        panel("Minimal DFA", this::minimal),
        panel("Scanner tables", this::tables));
  }

  /** A stage that cannot be shown says why, and leaves the others be. */
  private static Panel panel(String title, Consumer<Panel> content) {
    Panel panel = new Panel(title);
    try {
      content.accept(panel);
      return panel;
    } catch (DiagnosticException refusal) {
      return new Panel(title).note("Not shown: " + refusal.diagnostic().message() + ".");
    }
  }

  private void tree(Panel panel) {
    if (stages.nfa().size() > MOST_STATES_FOR_TREE) {
      panel.note("Too large for this page. munch explain --stage tree prints it.");
      return;
    }
    panel
        .sized(stages.tree().positions().size(), "position")
        .paragraph(
            (stages.subject().isSpec() ? "Each rule's pattern" : "The pattern")
                + " with the end marker #, where • is a sequence. Firstpos stands left of a node"
                + " and lastpos right of it. A dashed node is nullable.")
        .drawing(drawing(Stage.TREE))
        .heading("Followpos")
        .table(TreeGrids.followpos(stages), row -> "position:" + (row + 1))
        .heading("Nodes")
        .table(TreeGrids.tree(stages), row -> "");
  }

  private void nfa(Panel panel) {
    panel
        .sized(stages.nfa().size(), "state")
        .paragraph(
            (stages.subject().saved() == null ? "Thompson's NFA." : "The NFA from the file.")
                + " An ε edge reads nothing, so the NFA can be in many states at once."
                + MARKS)
        .drawing(drawing(Stage.NFA))
        .table(TextFormat.nfa(stages), row -> "nfa:" + row);
  }

  private void dfa(Panel panel) {
    if (stages.smallDfa().isEmpty()) {
      panel.note("Too large for this page. munch explain --stage dfa prints it.");
      return;
    }
    panel
        .sized(stages.dfa().dfa().size(), "state")
        .paragraph(
            "Each state stands for a set of "
                + (stages.method() == Method.DIRECT ? "positions." : "NFA states.")
                + " The dead state is left out."
                + MARKS)
        .drawing(drawing(Stage.DFA))
        .table(TextFormat.dfa(stages), row -> "dfa:" + row);
  }

  private void minimal(Panel panel) {
    Merging merging = new Merging(stages);
    panel
        .sized(stages.minimal().size(), "state")
        .paragraph(
            "DFA states that no text tells apart are one state here, under a new name." + MARKS)
        .drawing(drawing(Stage.MIN))
        .table(merging.minimal(), row -> "min:" + row);
    List<int[]> rounds = merging.rounds();
    if (!rounds.isEmpty()) {
      panel
          .heading("Partitions")
          .paragraph(
              "Round 0 groups the DFA's states by what they accept. Each later round splits the"
                  + " groups whose states move to different groups.")
          .table(Merging.grid(rounds), row -> "");
    }
  }

  private void tables(Panel panel) {
    TableView view = new TableView(stages);
    Grid transitions = view.transitions();
    panel
        .sized(transitions.size(), "row")
        .paragraph("The minimal DFA as the generated class holds it. A tag says what a match does.")
        .table(transitions, row -> row == 0 ? "" : "min:" + view.state(row))
        .heading("Character classes")
        .table(view.classes(), row -> "");
  }

  private Optional<String> drawing(Stage stage) {
    return SvgFormat.draw(stages, stage, "");
  }
}
