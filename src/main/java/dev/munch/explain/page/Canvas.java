package dev.munch.explain.page;

import static dev.munch.explain.page.Markup.escape;
import static dev.munch.explain.page.Markup.number;

import dev.munch.explain.Labels;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** A graph for ELK's layered algorithm to lay out, and the SVG that is drawn from the result. */
final class Canvas {
  static final double LINE_HEIGHT = 16;

  /**
   * Of the fixed-width font in {@code drawing.css}. No font is measured, so output never varies.
   */
  private static final double CHARACTER_WIDTH = 8;

  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final StringBuilder body = new StringBuilder();

  Canvas(Direction direction) {
    graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
    graph.setProperty(CoreOptions.DIRECTION, direction);
  }

  static double width(String text) {
    return CHARACTER_WIDTH * Labels.width(text);
  }

  static KVector centre(ElkShape shape) {
    return new KVector(shape.getX() + shape.getWidth() / 2, shape.getY() + shape.getHeight() / 2);
  }

  static String point(KVector point) {
    return number(point.x) + " " + number(point.y);
  }

  ElkNode graph() {
    return graph;
  }

  ElkNode addNode(double width, double height) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(width, height);
    return node;
  }

  /** Starts a group. The page's script finds it by {@code key} to light it up. */
  void open(String style, String key) {
    body.append("<g class=\"" + style + "\" data-key=\"" + escape(key) + "\">");
  }

  void close() {
    body.append("</g>\n");
  }

  void text(String style, KVector centre, String text) {
    body.append("<text class=\"" + style + "\" x=\"" + number(centre.x));
    body.append("\" y=\"" + number(centre.y + 4.5) + "\">" + escape(text) + "</text>");
  }

  void circle(KVector centre, double radius) {
    body.append("<circle cx=\"" + number(centre.x) + "\" cy=\"" + number(centre.y));
    body.append("\" r=\"" + number(radius) + "\"/>");
  }

  void box(KVector centre, double width, double height) {
    body.append("<rect x=\"" + number(centre.x - width / 2));
    body.append("\" y=\"" + number(centre.y - height / 2) + "\" width=\"" + number(width));
    body.append("\" height=\"" + number(height) + "\" rx=\"" + number(height / 2) + "\"/>");
  }

  void path(String style, String data) {
    body.append("<path class=\"" + style + "\" d=\"" + data + "\"/>");
  }

  /** Draws an arrow's head at {@code tip}, pointing away from {@code behind}. */
  void head(KVector behind, KVector tip) {
    KVector back = behind.clone().sub(tip).scaleToLength(9);
    KVector side = new KVector(-back.y, back.x).scaleToLength(3.5);
    KVector base = tip.clone().add(back);
    String wings = point(base.clone().add(side)) + "L" + point(base.clone().sub(side));
    path("head", "M" + point(tip) + "L" + wings + "Z");
  }

  /** Returns the drawing, with {@code prelude} under all that was drawn. */
  String svg(String title, String prelude) {
    String width = number(Math.ceil(graph.getWidth()));
    String height = number(Math.ceil(graph.getHeight()));
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" role=\"img\""
        + (" aria-label=\"" + escape(title) + "\" width=\"" + width + "\" height=\"" + height)
        + ("\" viewBox=\"0 0 " + width + " " + height + "\">\n" + prelude + body + "</svg>\n");
  }
}
