package dev.munch.explain.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Lays each shape of graph out once. ELK takes most of the time that a page takes, and a page
 * repeats shapes: keywords of one length look alike, as do most DFAs and their minimal forms.
 */
final class Layouts {
  private final Map<List<Object>, ElkNode> done = new HashMap<>();

  void layOut(ElkNode graph) {
    ElkNode twin = done.putIfAbsent(shape(graph), graph);
    if (twin == null) {
      new RecursiveGraphLayoutEngine().layout(graph, new NullElkProgressMonitor());
    } else {
      copy(twin, graph);
    }
  }

  /** Returns all that the layout depends on, which is not the labels' text. */
  private static List<Object> shape(ElkNode graph) {
    List<Object> shape = new ArrayList<>(List.of(Map.copyOf(graph.getAllProperties())));
    List<ElkNode> nodes = graph.getChildren();
    nodes.forEach(node -> shape.add(node.getLabels().size()));
    for (ElkEdge edge : graph.getContainedEdges()) {
      int from = nodes.indexOf(edge.getSources().get(0));
      int to = nodes.indexOf(edge.getTargets().get(0));
      shape.add(List.of(from, to, edge.getLabels().size()));
    }
    for (ElkShape box : boxes(graph)) {
      shape.add(List.of(box.getX(), box.getWidth(), box.getHeight()));
    }
    return shape;
  }

  private static List<ElkShape> boxes(ElkNode graph) {
    List<ElkShape> boxes = new ArrayList<>(graph.getChildren());
    graph.getChildren().forEach(node -> boxes.addAll(node.getLabels()));
    graph.getContainedEdges().forEach(edge -> boxes.addAll(edge.getLabels()));
    return boxes;
  }

  private static void copy(ElkNode from, ElkNode to) {
    to.setDimensions(from.getWidth(), from.getHeight());
    List<ElkShape> placed = boxes(from);
    List<ElkShape> boxes = boxes(to);
    for (int i = 0; i < boxes.size(); i++) {
      boxes.get(i).setLocation(placed.get(i).getX(), placed.get(i).getY());
    }
    for (int i = 0; i < to.getContainedEdges().size(); i++) {
      ElkEdgeSection route = from.getContainedEdges().get(i).getSections().get(0);
      ElkUtil.applyVectorChain(
          ElkUtil.createVectorChain(route),
          ElkGraphUtil.createEdgeSection(to.getContainedEdges().get(i)));
    }
  }
}
