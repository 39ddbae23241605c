package dev.munch.explain;

import dev.munch.explain.textbook.Followpos;
import dev.munch.explain.textbook.PositionTree;
import dev.munch.explain.textbook.PositionTree.Node;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The tables of the direct construction: the syntax tree as an outline, and followpos. */
public final class TreeGrids {
  /** Below this depth an outline stops moving right, and writes the depth as a number. */
  private static final int DEEPEST_INDENT = 30;

  private static final int LABEL_WIDTH = 24;

  /** A node in the outline. {@code stem} goes before it, and {@code rail} before its children. */
  private record Line(int node, int depth, String stem, String rail) {}

  private TreeGrids() {}

  /** Returns a node's operator or operand. An operand that looks like an operator is a class. */
  public static String symbol(Subject subject, Node node) {
    return switch (node.kind()) {
      case SYMBOL -> operand(node.symbols());
      case GUARD -> "(?= " + Labels.brief(node.symbols(), LABEL_WIDTH) + ")";
      case END_MARKER -> subject.isSpec() ? "#" + Labels.line(subject.kind(node.rule())) : "#";
      case EMPTY_STRING -> Labels.EPSILON;
      case EMPTY_LANGUAGE -> "∅";
      case SEQUENCE -> "•";
      case CHOICE -> "|";
      case STAR -> "*";
      case PLUS -> "+";
      case OPTIONAL -> "?";
    };
  }

  private static String operand(CodePointSet symbols) {
    String label = Labels.brief(symbols, LABEL_WIDTH);
    return label.length() == 1 && "#|*+?".contains(label) ? "[" + label + "]" : label;
  }

  public static Grid tree(Stages stages) {
    PositionTree tree = stages.printableTree();
    List<Line> lines = outline(tree);
    return new Grid(
        List.of("node", "position", "nullable", "firstpos", "lastpos"),
        lines.size(),
        index -> {
          Line line = lines.get(index);
          Node node = tree.nodes().get(line.node);
          String depth = line.depth > DEEPEST_INDENT ? "(depth " + line.depth + ") " : "";
          return List.of(
              line.stem + depth + symbol(stages.subject(), node),
              node.position() == 0 ? "" : Integer.toString(node.position()),
              node.nullable() ? "yes" : "no",
              Labels.set(tree.firstpos(line.node)),
              Labels.set(tree.lastpos(line.node)));
        },
        List.of());
  }

  private static List<Line> outline(PositionTree tree) {
    List<Line> lines = new ArrayList<>();
    Deque<Line> pending = new ArrayDeque<>();
    tree.roots().forEach(root -> pending.add(new Line(root, 0, "", "")));
    while (!pending.isEmpty()) {
      Line line = pending.pop();
      lines.add(line);
      List<Integer> children = tree.nodes().get(line.node).children();
      for (int i = children.size() - 1; i >= 0; i--) {
        boolean last = i == children.size() - 1;
        boolean flat = line.depth >= DEEPEST_INDENT;
        String stem = flat ? line.rail : line.rail + (last ? "└ " : "├ ");
        String rail = flat ? line.rail : line.rail + (last ? "  " : "│ ");
        pending.push(new Line(children.get(i), line.depth + 1, stem, rail));
      }
    }
    return lines;
  }

  public static Grid followpos(Stages stages) {
    List<Node> positions = stages.tree().positions();
    Followpos followpos = stages.followpos();
    return new Grid(
        List.of("position", "symbol", "followpos"),
        positions.size(),
        index ->
            List.of(
                Integer.toString(index + 1),
                symbol(stages.subject(), positions.get(index)),
                Labels.set(followpos.follow(index + 1))),
        List.of());
  }
}
