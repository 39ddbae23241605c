package dev.munch.explain.page;

import static dev.munch.explain.page.Canvas.LINE_HEIGHT;
import static dev.munch.explain.page.Canvas.centre;
import static dev.munch.explain.page.Canvas.point;
import static dev.munch.explain.page.Canvas.width;

import dev.munch.explain.Labels;
import dev.munch.explain.Subject;
import dev.munch.explain.TreeGrids;
import dev.munch.explain.textbook.PositionTree;
import dev.munch.explain.textbook.PositionTree.Node;
import java.util.List;
import org.eclipse.elk.alg.layered.options.CrossingMinimizationStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Draws syntax trees as courses do: firstpos to the left of a node, lastpos to its right. */
final class TreeDrawing {
  private static final int MOST_NODES = 150;
  private static final int LONGEST_SET = 21;
  private static final double HEIGHT = 26;
  private static final double GAP = 4;

  private TreeDrawing() {}

  static boolean fits(PositionTree tree) {
    return tree.nodes().size() <= MOST_NODES;
  }

  /** The key of the leaf at position 3 is {@code position:3}. */
  static Canvas of(Subject subject, PositionTree tree, Layouts layouts) {
    Canvas canvas = new Canvas(Direction.DOWN);
    configure(canvas.graph());
    List<Node> nodes = tree.nodes();
    ElkNode[] boxes = new ElkNode[nodes.size()];
    for (int id = 0; id < boxes.length; id++) {
      double side = Math.max(width(set(tree.firstpos(id))), width(set(tree.lastpos(id))));
      boxes[id] = canvas.addNode(boxWidth(subject, nodes.get(id)) + 2 * (side + GAP), HEIGHT);
      // Postfix order runs from left to right in each level, and ELK keeps the order it is given.
      boxes[id].setX(1000.0 * id);
      for (int child : nodes.get(id).children()) {
        ElkGraphUtil.createSimpleEdge(boxes[id], boxes[child]);
      }
    }
    layouts.layOut(canvas.graph());
    for (int id = 0; id < boxes.length; id++) {
      Node node = nodes.get(id);
      KVector centre = centre(boxes[id]);
      for (int child : node.children()) {
        String from = point(centre.clone().add(0, HEIGHT / 2));
        canvas.path("line", "M" + from + "L" + point(centre(boxes[child]).add(0, -HEIGHT / 2)));
      }
      double half = boxWidth(subject, node) / 2;
      String first = set(tree.firstpos(id));
      String last = set(tree.lastpos(id));
      canvas.open(node.nullable() ? "state nullable" : "state", "position:" + node.position());
      canvas.box(centre, 2 * half, HEIGHT);
      canvas.text("name", centre, TreeGrids.symbol(subject, node));
      canvas.text("faint", centre.clone().add(-half - GAP - width(first) / 2, 0), first);
      canvas.text("faint", centre.clone().add(half + GAP + width(last) / 2, 0), last);
      canvas.close();
    }
    return canvas;
  }

  private static void configure(ElkNode graph) {
    graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(CoreOptions.ASPECT_RATIO, 1.2);
    graph.setProperty(CoreOptions.SPACING_NODE_NODE, 16.0);
    graph.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 36.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, LINE_HEIGHT);
    graph.setProperty(LayeredOptions.MERGE_EDGES, true);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    graph.setProperty(
        LayeredOptions.CROSSING_MINIMIZATION_STRATEGY, CrossingMinimizationStrategy.INTERACTIVE);
  }

  private static double boxWidth(Subject subject, Node node) {
    return Math.max(HEIGHT, width(TreeGrids.symbol(subject, node)) + 16);
  }

  private static String set(int[] positions) {
    String text = Labels.set(positions);
    return text.length() <= LONGEST_SET
        ? text
        : text.substring(0, text.lastIndexOf(',', LONGEST_SET - 3)) + ",…}";
  }
}
