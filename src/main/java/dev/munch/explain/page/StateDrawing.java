package dev.munch.explain.page;

import static dev.munch.explain.page.Canvas.LINE_HEIGHT;
import static dev.munch.explain.page.Canvas.centre;
import static dev.munch.explain.page.Canvas.point;
import static dev.munch.explain.page.Canvas.width;

import dev.munch.explain.Labels;
import dev.munch.explain.Machine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.alg.layered.options.SplineRoutingMode;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Draws an automaton from left to right. ELK lays out boxes, so an edge's ends are moved to meet
 * its circles, and a loop is drawn in the room that a tall label keeps free above its state.
 */
final class StateDrawing {
  private static final int MOST_STATES = 120;

  /** An NFA has few edges at each state, so more of them stay readable. */
  private static final int MOST_NFA_STATES = 200;

  /** A tree has as many arrows as states. It is the others that cross, and slow the layout. */
  private static final int MOST_EXTRA_ARROWS = 70;

  private static final int LABEL_WIDTH = 24;
  private static final int LONGEST_NAME = 10;
  private static final double LOOP_HEIGHT = 22;

  private final Machine machine;
  private final String prefix;
  private final Canvas canvas = new Canvas(Direction.RIGHT);
  private final List<ElkNode> nodes = new ArrayList<>();
  private final List<Runnable> strokes = new ArrayList<>();
  private final double radius;

  private StateDrawing(Machine machine, String prefix) {
    this.machine = machine;
    this.prefix = prefix;
    double widestName =
        IntStream.range(0, machine.size()).mapToDouble(state -> width(name(state))).max().orElse(0);
    this.radius = Math.max(machine.deterministic() ? 19 : 16, widestName / 2 + 4);
  }

  /** Tells whether a drawing would be readable, and quick to lay out. */
  static boolean fits(Machine machine) {
    return machine.size() <= (machine.deterministic() ? MOST_STATES : MOST_NFA_STATES)
        && IntStream.range(0, machine.size()).map(state -> machine.arrows(state).size()).sum()
            <= machine.size() + MOST_EXTRA_ARROWS;
  }

  /** The key of state 3 is {@code prefix:3}, and that of its edge to state 4 {@code prefix:3-4}. */
  static Canvas of(Machine machine, String prefix, Layouts layouts) {
    return new StateDrawing(machine, prefix + ":").draw(layouts);
  }

  /** A typed table may give its states names of any length. */
  private String name(int state) {
    return Labels.cut(machine.name(state), LONGEST_NAME);
  }

  private Canvas draw(Layouts layouts) {
    configure(canvas.graph());
    Map<Integer, ElkNode> starts = new LinkedHashMap<>();
    machine.starts().forEach((state, modes) -> starts.put(state, addStart(modes)));
    for (int state = 0; state < machine.size(); state++) {
      nodes.add(canvas.addNode(2 * radius, 2 * radius));
    }
    starts.forEach((state, start) -> addEdge(start, state, "start", ""));
    for (int state = 0; state < machine.size(); state++) {
      addArrows(state);
    }
    for (int state = 0; state < machine.size(); state++) {
      addState(state);
    }
    layouts.layOut(canvas.graph());
    strokes.forEach(Runnable::run);
    return canvas;
  }

  private void configure(ElkNode graph) {
    graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.SPLINES);
    graph.setProperty(
        LayeredOptions.EDGE_ROUTING_SPLINES_MODE, SplineRoutingMode.CONSERVATIVE_SOFT);
    graph.setProperty(CoreOptions.SPACING_NODE_NODE, 12.0);
    graph.setProperty(CoreOptions.SPACING_LABEL_NODE, 1.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_LABEL, 1.0);
    graph.setProperty(
        LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, machine.deterministic() ? 30.0 : 14.0);
    graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
  }

  private ElkNode addStart(String modes) {
    String text = shorten(modes.isEmpty() ? "start" : modes);
    ElkNode node = canvas.addNode(width(text) + 6, LINE_HEIGHT);
    strokes.add(() -> canvas.text("faint", centre(node), text));
    return node;
  }

  private void addState(int state) {
    ElkNode node = nodes.get(state);
    Machine.State facts = machine.state(state);
    String kind = machine.subject().isSpec() ? shorten(machine.acceptance(facts)) : "";
    if (!kind.isEmpty()) {
      label(node, kind, LINE_HEIGHT)
          .setProperty(CoreOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideBottomCenter());
    }
    strokes.add(
        () -> {
          canvas.open(facts.accepts() ? "state accepting" : "state", prefix + state);
          canvas.circle(centre(node), radius);
          if (facts.accepts()) {
            canvas.circle(centre(node), radius - 3.5);
          }
          canvas.text("name", centre(node), name(state));
          if (!kind.isEmpty()) {
            canvas.text("kind", centre(node).add(0, radius + 1 + LINE_HEIGHT / 2), kind);
          }
          canvas.close();
        });
  }

  private void addArrows(int state) {
    machine.arrows(state).stream()
        .collect(
            Collectors.groupingBy(
                Machine.Arrow::target,
                LinkedHashMap::new,
                Collectors.mapping(arrow -> arrow.label(LABEL_WIDTH), Collectors.joining(", "))))
        .forEach(
            (target, text) -> {
              String key = state + "-" + target;
              if (target == state) {
                addLoop(nodes.get(state), key, text);
              } else {
                addEdge(nodes.get(state), target, key, text);
              }
            });
  }

  private void addLoop(ElkNode node, String key, String text) {
    label(node, text, LOOP_HEIGHT + LINE_HEIGHT)
        .setProperty(CoreOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideTopCenter());
    strokes.add(
        () -> {
          double rise = Math.sqrt(radius * radius - 64);
          KVector top = centre(node).add(0, -radius - LOOP_HEIGHT);
          KVector tip = centre(node).add(8, -rise);
          KVector pull = top.clone().add(20, -4);
          String from = point(centre(node).add(-8, -rise));
          String curve = point(top.clone().add(-20, -4)) + " " + point(pull) + " " + point(tip);
          canvas.open("edge", prefix + key);
          canvas.path("line", "M" + from + "C" + curve);
          canvas.head(pull, tip);
          canvas.text("on", top.add(0, 1 - LINE_HEIGHT / 2), text);
          canvas.close();
        });
  }

  /** The edge from a start marker has no text. */
  private void addEdge(ElkNode from, int target, String key, String text) {
    ElkNode to = nodes.get(target);
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
    if (!text.isEmpty()) {
      label(edge, text, LINE_HEIGHT);
    }
    strokes.add(
        () -> {
          ElkEdgeSection route = edge.getSections().get(0);
          KVector start = new KVector(route.getStartX(), route.getStartY());
          KVector end = new KVector(route.getEndX(), route.getEndY());
          List<KVector> points = new ArrayList<>();
          route.getBendPoints().forEach(bend -> points.add(new KVector(bend.getX(), bend.getY())));
          KVector tip = onCircle(to, outside(to, points, points.size() - 1, end));
          KVector first = text.isEmpty() ? start : onCircle(from, outside(from, points, 0, start));
          points.add(tip);
          canvas.open("edge", prefix + key);
          canvas.path("line", "M" + point(first) + curves(points));
          canvas.head(tip.clone().scale(2).sub(centre(to)), tip);
          edge.getLabels().forEach(label -> canvas.text("on", centre(label), text));
          canvas.close();
        });
  }

  /** ELK gives a spline as cubic Bézier pieces, of which the last may be of a lower degree. */
  private static String curves(List<KVector> points) {
    StringBuilder data = new StringBuilder();
    for (int i = 0; i < points.size(); i += 3) {
      List<KVector> piece = points.subList(i, Math.min(i + 3, points.size()));
      data.append("LQC".charAt(piece.size() - 1));
      data.append(piece.stream().map(Canvas::point).collect(Collectors.joining(" ")));
    }
    return data.toString();
  }

  /** Returns the control point at an index if it is clear of the node, or else {@code side}. */
  private KVector outside(ElkNode node, List<KVector> points, int index, KVector side) {
    return points.isEmpty() || points.get(index).distance(centre(node)) < radius + 1
        ? side
        : points.get(index);
  }

  /** Returns where a line from the node's centre to a point meets its circle. */
  private KVector onCircle(ElkNode node, KVector toward) {
    return toward.clone().sub(centre(node)).scaleToLength(radius).add(centre(node));
  }

  private static ElkLabel label(ElkGraphElement owner, String text, double height) {
    ElkLabel label = ElkGraphUtil.createLabel(text, owner);
    label.setDimensions(width(text), height);
    return label;
  }

  private static String shorten(String text) {
    return Labels.cut(text, 2 * LABEL_WIDTH);
  }
}
