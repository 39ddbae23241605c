package dev.munch.explain.page;

import dev.munch.diagnostic.DiagnosticException;
import dev.munch.explain.Grid;
import dev.munch.explain.Merging;
import dev.munch.explain.Method;
import dev.munch.explain.MoveGrid;
import dev.munch.explain.PostfixForm;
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
  /** The tree of a larger NFA is not worth building for the few rows of it that would show. */
  private static final int MOST_STATES_FOR_TREE = 20_000;

  /** Nobody checks more steps than these by hand. */
  private static final int MOST_MOVES = 400;

  private static final String MARKS = "→ marks a start and * an accepting state.";

  private final Stages stages;
  private final Layouts layouts;

  /** What follows a note that something cannot be drawn. */
  private final String advice;

  Panels(Stages stages, Layouts layouts) {
    this.layouts = layouts;
    this.stages = stages;
    this.advice = RuleViews.offered(stages.subject()) ? " Pick a rule to draw it alone." : "";
  }

  /** Returns the panel of a stage that has a tab. One that cannot be shown says why. */
  Panel of(Stage stage) {
    return switch (stage) {
      case TREE -> panel(stage, "Syntax tree", this::tree);
      case NFA -> panel(stage, "NFA", this::nfa);
      case DFA -> panel(stage, "DFA", this::dfa);
      case MIN -> panel(stage, "Minimal DFA", this::minimal);
      case TABLE -> panel(stage, "Scanner tables", this::tables);
      case POSTFIX, FOLLOWPOS, MOVES -> throw new IllegalArgumentException(stage + " has no tab");
    };
  }

  private Panel panel(Stage stage, String title, Consumer<Panel> content) {
    Panel panel = new Panel(stage, title);
    try {
      content.accept(panel);
      return panel;
    } catch (DiagnosticException refusal) {
      return new Panel(stage, title)
          .note("Not shown: " + refusal.diagnostic().message() + "." + advice);
    }
  }

  private void tree(Panel panel) {
    if (stages.nfa().size() > MOST_STATES_FOR_TREE) {
      panel.note("Too large for this page. munch explain --stage tree prints it.");
      return;
    }
    panel.sized(stages.tree().positions().size(), "position");
    draw(
        panel,
        "• is a sequence and # the end marker. Firstpos stands left of a node and lastpos right of it. A dashed node is nullable.",
        false);
    panel
        .heading("Followpos")
        .table(TreeGrids.followpos(stages), row -> "position:" + (row + 1))
        .heading("Nodes")
        .table(TreeGrids.tree(stages), row -> "")
        .heading("Postfix")
        .table(PostfixForm.grid(stages.subject(), PostfixForm.all(stages)), row -> "");
  }

  private void nfa(Panel panel) {
    panel.sized(stages.nfa().size(), "state");
    draw(
        panel,
        (stages.subject().saved() == null ? "Thompson's NFA." : "The NFA from the file.")
            + " An ε edge reads nothing, so the NFA can be in many states at once.",
        stages.smallDfa(Method.THOMPSON).isPresent());
    panel.paragraph(MARKS).table(TextFormat.nfa(stages), row -> "nfa:" + row);
  }

  private void dfa(Panel panel) {
    if (stages.smallDfa().isEmpty()) {
      panel.note("Too large for this page. munch explain --stage dfa prints it.");
      return;
    }
    boolean direct = stages.method() == Method.DIRECT;
    panel.sized(stages.dfa().dfa().size(), "state");
    draw(
        panel,
        "Each state stands for a set of "
            + (direct ? "positions." : "NFA states.")
            + " The dead state is left out.",
        true);
    panel.paragraph(MARKS).table(TextFormat.dfa(stages), row -> "dfa:" + row);
    MoveGrid moves = new MoveGrid(stages);
    panel.heading("Subset construction");
    if (moves.size() <= MOST_MOVES) {
      panel.table(moves.grid(), row -> "");
    } else {
      panel.note("Too long for this page. munch explain --stage moves prints it.");
    }
  }

  private void minimal(Panel panel) {
    Merging merging = new Merging(stages);
    panel.sized(stages.minimal().size(), "state");
    draw(panel, "DFA states that no text tells apart are one state here, under a new name.", true);
    panel.paragraph(MARKS).table(merging.minimal(), row -> "min:" + row);
    List<int[]> rounds = merging.rounds();
    if (!rounds.isEmpty()) {
      panel
          .heading("Partitions")
          .paragraph(
              "Round 0 groups the DFA's states by what they accept. Each later round splits the"
                  + " groups whose states move to different groups.")
          .table(merging.grid(rounds), row -> "");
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

  /**
   * Draws the panel's stage, or else, if the page {@code follows} it, the states along the text.
   */
  private void draw(Panel panel, String caption, boolean follows) {
    Optional<String> svg = SvgFormat.draw(stages, panel.stage(), "", layouts);
    if (svg.isPresent()) {
      panel.drawing(caption, svg.get());
    } else if (follows && StepperData.fits(stages)) {
      panel
          .paragraph(caption)
          .note("Too large for a readable drawing, so here are the states along the text." + advice)
          .trail();
    } else {
      panel.note("Too large for a readable drawing, so here is the table alone." + advice);
    }
  }
}
