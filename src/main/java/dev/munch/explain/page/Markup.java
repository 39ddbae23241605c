package dev.munch.explain.page;

import dev.munch.explain.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The pieces that HTML and SVG are put together from. */
final class Markup {
  private Markup() {}

  /** Returns text that stays text in an element or an attribute, in HTML and in XML. */
  static String escape(String text) {
    return Labels.line(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String note(String text) {
    return "<p class=\"note\">" + escape(text) + "</p>\n";
  }

  /** Returns a coordinate to half a pixel, so that rounding noise does not change a drawing. */
  static String number(double value) {
    long halves = Math.round(2 * value);
    return halves % 2 == 0 ? Long.toString(halves / 2) : Double.toString(halves / 2.0);
  }

  /** Returns a style sheet or script that ships beside these classes. */
  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Markup.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
