package dev.munch.explain;

import dev.munch.explain.textbook.PositionTree;
import dev.munch.explain.textbook.PositionTree.Node;
import java.util.function.Consumer;

/** Prints a tree or an automaton for Graphviz. */
public final class DotFormat {
  private static final int LABEL_WIDTH = 32;

  /** Graphviz takes no string of more than 16,384 bytes. */
  private static final int LONGEST_TEXT = 1000;

  private DotFormat() {}

  /** Prints a stage that {@linkplain Stage#isDrawn is drawn}, or followpos. */
  public static void print(Stages stages, Stage stage, Consumer<String> out) {
    switch (stage) {
      case TREE -> tree(stages, out);
      case FOLLOWPOS -> followpos(stages, out);
      case NFA -> machine(Machine.of(stages.subject(), stages.nfa()), out);
      case DFA -> machine(Machine.of(stages.subject(), stages.dfa().dfa()), out);
      case MIN -> machine(Machine.of(stages.subject(), stages.minimal()), out);
      case POSTFIX, MOVES, TABLE -> throw new IllegalArgumentException(stage + " is no graph");
    }
    out.accept("}\n");
  }

  private static void tree(Stages stages, Consumer<String> out) {
    PositionTree tree = stages.printableTree();
    out.accept("digraph tree {\n  ordering=out;\n  node [shape=box, style=rounded];\n");
    out.accept("  edge [arrowhead=none];\n");
    for (int id = 0; id < tree.nodes().size(); id++) {
      Node node = tree.nodes().get(id);
      String symbol = TreeGrids.symbol(stages.subject(), node);
      String sets = Labels.set(tree.firstpos(id)) + " " + Labels.set(tree.lastpos(id));
      String label = quote(symbol + "\n" + sets + (node.nullable() ? "\nnullable" : ""));
      out.accept("  " + id + " [label=" + label + "];\n");
      for (int child : node.children()) {
        out.accept("  " + id + " -> " + child + ";\n");
      }
    }
  }

  private static void followpos(Stages stages, Consumer<String> out) {
    Grid rows = TreeGrids.followpos(stages);
    out.accept("digraph followpos {\n  rankdir=LR;\n");
    for (int position = 1; position <= rows.size(); position++) {
      String symbol = rows.row(position - 1).get(1);
      out.accept("  " + position + " [label=" + quote(position + "\n" + symbol) + "];\n");
      for (int next : stages.followpos().follow(position)) {
        out.accept("  " + position + " -> " + next + ";\n");
      }
    }
  }

  private static void machine(Machine machine, Consumer<String> out) {
    out.accept("digraph " + (machine.deterministic() ? "dfa" : "nfa") + " {\n");
    out.accept("  rankdir=LR;\n  node [shape=circle];\n");
    machine
        .starts()
        .forEach(
            (state, modes) -> {
              String label = quote(modes.isEmpty() ? "start" : modes);
              out.accept("  start" + state + " [shape=plaintext, label=" + label + "];\n");
              out.accept("  start" + state + " -> " + state + ";\n");
            });
    for (int id = 0; id < machine.size(); id++) {
      Machine.State state = machine.state(id);
      boolean named = state.accepts() && machine.subject().isSpec();
      String label = quote(machine.name(id) + (named ? "\n" + machine.acceptance(state) : ""));
      String shape = state.accepts() ? ", shape=doublecircle" : "";
      out.accept("  " + id + " [label=" + label + shape + "];\n");
      for (Machine.Arrow arrow : machine.arrows(id)) {
        String on = quote(arrow.label(LABEL_WIDTH));
        out.accept("  " + id + " -> " + arrow.target() + " [label=" + on + "];\n");
      }
    }
  }

  /** Graphviz reads backslash escapes and HTML entities in a label. */
  private static String quote(String text) {
    String escaped =
        Labels.cut(text, LONGEST_TEXT)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;");
    return '"' + escaped.replace("\n", "\\n") + '"';
  }
}
