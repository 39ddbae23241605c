package dev.munch.explain.page;

import static dev.munch.explain.page.Markup.escape;

import dev.munch.explain.Grid;
import dev.munch.explain.Labels;
import dev.munch.explain.Stage;
import java.util.Locale;
import java.util.function.IntFunction;

/** The HTML under one of the page's tabs. */
final class Panel {
  /** With more than this in a table, a browser takes seconds to show it. */
  private static final int MOST_ROWS = 2000;

  private static final int MOST_CHARS = 700_000;

  private final Stage stage;
  private final String title;
  private final StringBuilder html = new StringBuilder();
  private String size = "";

  Panel(Stage stage, String title) {
    this.stage = stage;
    this.title = title;
  }

  Stage stage() {
    return stage;
  }

  String title() {
    return title;
  }

  /** Returns what the tab says under its title. */
  String size() {
    return size;
  }

  String html() {
    return html.toString();
  }

  Panel sized(long count, String noun) {
    size = Labels.count(count, noun);
    return this;
  }

  Panel heading(String text) {
    html.append("<h2>" + escape(text) + "</h2>\n");
    return this;
  }

  Panel paragraph(String text) {
    html.append("<p>" + escape(text) + "</p>\n");
    return this;
  }

  Panel note(String text) {
    html.append(Markup.note(text));
    return this;
  }

  /** Adds a drawing, with {@code caption} and the buttons that zoom it. */
  Panel drawing(String caption, String svg) {
    html.append("<div class=\"figure\"><div class=\"caption\"><p>" + escape(caption) + "</p>");
    html.append("<button value=\"out\" aria-label=\"Zoom out\">−</button>");
    html.append("<button value=\"in\" aria-label=\"Zoom in\">+</button>");
    html.append("<button value=\"fit\">Fit</button></div>\n");
    html.append(scroller("frame", "drawing") + svg + "</div></div>\n");
    return this;
  }

  /** Adds the place where the script draws the states along the typed text. */
  Panel trail() {
    html.append(scroller("trail", "states along the text") + "</div>\n");
    return this;
  }

  /** Adds a table. The script lights a row up by its key, which may be "". */
  Panel table(Grid grid, IntFunction<String> keys) {
    html.append(scroller("table", "table") + "<table><thead><tr>");
    grid.header().forEach(cell -> html.append("<th scope=\"col\">" + escape(cell) + "</th>"));
    html.append("</tr></thead><tbody>\n");
    int limit = html.length() + MOST_CHARS;
    int shown = 0;
    for (; shown < Math.min(grid.size(), MOST_ROWS) && html.length() < limit; shown++) {
      html.append("<tr data-key=\"" + keys.apply(shown) + "\">");
      for (String cell : grid.row(shown)) {
        html.append(cell.length() > 70 ? "<td class=\"long\">" : "<td>").append(escape(cell));
      }
      html.append('\n');
    }
    html.append("</tbody></table></div>\n");
    if (shown < grid.size()) {
      note(
          String.format(
              Locale.ROOT,
              "These are the first %,d of %,d rows. munch explain --stage prints them all.",
              shown,
              grid.size()));
    }
    grid.notes().forEach(line -> html.append("<p class=\"legend\">" + escape(line) + "</p>\n"));
    return this;
  }

  /** What scrolls takes the focus, so that the arrow keys can scroll it. */
  private String scroller(String style, String what) {
    return ("<div class=\"scroller " + style + "\" tabindex=\"0\" role=\"group\"")
        + (" aria-label=\"" + escape(title) + ", " + what + "\">");
  }
}
