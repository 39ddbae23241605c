package dev.munch.explain.page;

import static dev.munch.explain.page.Markup.escape;
import static dev.munch.explain.page.Markup.resource;

import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One web page with every stage and a stepper. It loads nothing. */
public final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  /**
   * Returns the page's HTML.
   *
   * @throws dev.munch.diagnostic.DiagnosticException if the minimal DFA cannot be built
   */
  public static String of(Stages stages) {
    boolean steps = StepperData.fits(stages);
    List<Panel> panels = new Panels(stages).all();
    Map<String, String> slots =
        Map.of(
            "title", escape(title(stages.subject())),
            "style", resource("drawing.css") + resource("page.css"),
            "notes", notes(stages.subject(), steps),
            "tabs", tabs(panels),
            "panels", sections(panels),
            "data", steps ? StepperData.of(stages) : "null",
            "script", resource("steps.js") + resource("page.js"));
    // One pass, so that a spec's text is never taken for a slot.
    return SLOT.matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  /** A file's folder is left out: the page is made to be passed on. */
  private static String title(Subject subject) {
    return subject
        .spec()
        .source()
        .path()
        .map(path -> String.valueOf(path.getFileName()))
        .orElse(subject.name());
  }

  private static String notes(Subject subject, boolean steps) {
    Panel notes = new Panel("");
    if (!steps) {
      notes.note("The DFA is too large to step through in a page. Use munch scan --trace.");
    } else if (subject.hasJavaActions()) {
      notes.note("This page does not run Java actions, so the scanner's tokens may differ.");
    }
    return notes.html();
  }

  private static String tabs(List<Panel> panels) {
    StringBuilder html = new StringBuilder();
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      html.append("<button role=\"tab\" id=\"tab" + i + "\" aria-controls=\"panel" + i + "\"");
      html.append(" aria-selected=\"" + (i == Panels.MINIMAL) + "\">" + escape(panel.title()));
      html.append("<small>" + (panel.size().isEmpty() ? "not shown" : panel.size()));
      html.append("</small></button>\n");
    }
    return html.toString();
  }

  private static String sections(List<Panel> panels) {
    StringBuilder html = new StringBuilder();
    for (int i = 0; i < panels.size(); i++) {
      html.append("<section role=\"tabpanel\" id=\"panel" + i + "\" aria-labelledby=\"tab" + i);
      html.append(i == Panels.MINIMAL ? "\">\n" : "\" hidden>\n");
      html.append(panels.get(i).html()).append("</section>\n");
    }
    return html.toString();
  }
}
