package dev.munch.explain.page;

import static dev.munch.explain.page.Markup.escape;
import static dev.munch.explain.page.Markup.resource;

import dev.munch.diagnostic.Source;
import dev.munch.explain.Caveats;
import dev.munch.explain.Stage;
import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One web page with every stage and a stepper. It loads nothing. */
public final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private static final List<String> SCRIPTS =
      List.of("steps.js", "voices.js", "trail.js", "zoom.js", "page.js");

  private Page() {}

  /**
   * Returns the page's HTML.
   *
   * @throws dev.munch.diagnostic.DiagnosticException if the minimal DFA cannot be built
   */
  public static String of(Stages stages) {
    boolean steps = StepperData.fits(stages);
    EnumSet<Stage> all = EnumSet.of(Stage.TREE, Stage.NFA, Stage.DFA, Stage.MIN, Stage.TABLE);
    Map<String, String> slots =
        Map.of(
            "title", escape(title(stages.subject())),
            "style", resource("drawing.css") + resource("page.css"),
            "notes", notes(stages.subject(), steps),
            "view", View.of(stages, all, new Layouts()).html(),
            "rules", RuleViews.html(stages),
            "script", SCRIPTS.stream().map(Markup::resource).collect(Collectors.joining()));
    // One pass, so that a spec's text is never taken for a slot.
    return SLOT.matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  /** A file's folder is left out: the page is made to be passed on. */
  private static String title(Subject subject) {
    Source source = subject.spec().source();
    return source
        .path()
        .map(path -> path.getFileName() + subject.name().substring(source.name().length()))
        .orElse(subject.name());
  }

  private static String notes(Subject subject, boolean steps) {
    if (!steps) {
      return Markup.note("The DFA is too large to step through in a page. Use munch scan --trace.");
    }
    StringBuilder notes = new StringBuilder();
    if (subject.hasJavaActions()) {
      notes.append(
          Markup.note("This page does not run Java actions, so the scanner's tokens may differ."));
    }
    Caveats.of(subject.spec()).forEach(caveat -> notes.append(Markup.note("Here " + caveat + ".")));
    return notes.toString();
  }
}
