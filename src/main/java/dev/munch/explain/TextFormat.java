package dev.munch.explain;

import dev.munch.explain.textbook.SetDfa;
import java.util.List;
import java.util.function.Consumer;

/** Prints a stage as aligned text. */
public final class TextFormat {
  private final Stages stages;
  private final Consumer<String> out;

  private TextFormat(Stages stages, Consumer<String> out) {
    this.stages = stages;
    this.out = out;
  }

  public static void print(Stages stages, Stage stage, Consumer<String> out) {
    TextFormat text = new TextFormat(stages, out);
    switch (stage) {
      case POSTFIX -> text.postfix();
      case TREE -> text.section("Syntax tree", "node", TreeGrids.tree(stages));
      case FOLLOWPOS -> text.section("Followpos", "position", TreeGrids.followpos(stages));
      case NFA -> text.section("NFA", "state", nfa(stages));
      case MOVES -> text.section("Subset construction", "step", new MoveGrid(stages).grid());
      case DFA -> text.section("DFA", "state", dfa(stages));
      case MIN -> text.minimal();
      case TABLE -> text.table();
    }
  }

  public static Grid nfa(Stages stages) {
    return StateGrid.of(Machine.of(stages.subject(), stages.nfa()));
  }

  public static Grid dfa(Stages stages) {
    SetDfa dfa = stages.dfa();
    return StateGrid.of(
        Machine.of(stages.subject(), dfa.dfa()),
        membersHeading(stages),
        state -> stages.subject().set(dfa.members(state)));
  }

  static String membersHeading(Stages stages) {
    return stages.method() == Method.DIRECT ? "positions" : "NFA states";
  }

  /** A lone pattern's form is the whole output, so that another command can take it. */
  private void postfix() {
    List<PostfixForm> forms = PostfixForm.all(stages);
    if (stages.subject().isSpec()) {
      section("Postfix", "rule", PostfixForm.grid(stages.subject(), forms));
    } else {
      out.accept(forms.get(0).text() + "\n");
    }
  }

  private void minimal() {
    Merging merging = new Merging(stages);
    Grid minimal = merging.minimal();
    List<int[]> rounds = merging.rounds();
    if (rounds.isEmpty()) {
      out.accept("The DFA is too large to show its partitions.\n");
    } else {
      section("Partitions of the DFA's states", "round", merging.grid(rounds));
    }
    out.accept("\n");
    section("Minimal DFA", "state", minimal);
  }

  private void table() {
    TableView view = new TableView(stages);
    out.accept("Character classes\n\n");
    view.classes().print("", out);
    out.accept("\n");
    section("Transitions and tags", "row", view.transitions());
  }

  private void section(String title, String noun, Grid grid) {
    out.accept(title + ": " + Labels.count(grid.size(), noun) + "\n\n");
    grid.print("", out);
  }
}
