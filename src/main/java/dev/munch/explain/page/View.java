package dev.munch.explain.page;

import static dev.munch.explain.page.Markup.escape;

import dev.munch.explain.Stage;
import dev.munch.explain.Stages;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/**
 * What fills the page at one time, for the whole subject or for one rule: the tabs, their panels,
 * and the data to step through.
 *
 * @param data the JSON of {@link StepperData}
 */
record View(List<Panel> panels, String data) {
  /** Gives a tab to each of {@code shown}, among which must be the minimal DFA. */
  static View of(Stages stages, EnumSet<Stage> shown, Layouts layouts) {
    return new View(
        shown.stream().map(new Panels(stages, layouts)::of).toList(),
        StepperData.of(stages, shown));
  }

  String html() {
    StringBuilder html = new StringBuilder("<div role=\"tablist\" aria-label=\"Stages\">\n");
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      html.append("<button role=\"tab\" id=\"tab" + i + "\" aria-controls=\"panel" + i + "\"");
      html.append(" data-stage=\"" + panel.stage().name().toLowerCase(Locale.ROOT) + "\"");
      html.append(" aria-selected=\"" + (panel.stage() == Stage.MIN) + "\">");
      html.append(escape(panel.title()));
      html.append("<small>" + (panel.size().isEmpty() ? "not shown" : panel.size()));
      html.append("</small></button>\n");
    }
    html.append("</div>\n");
    for (int i = 0; i < panels.size(); i++) {
      html.append("<section role=\"tabpanel\" id=\"panel" + i + "\" aria-labelledby=\"tab" + i);
      html.append(panels.get(i).stage() == Stage.MIN ? "\">\n" : "\" hidden>\n");
      html.append(panels.get(i).html()).append("</section>\n");
    }
    return html + "<div id=\"data\" hidden>" + data + "</div>\n";
  }
}
