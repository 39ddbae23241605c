package dev.munch.explain.page;

import static dev.munch.explain.page.Markup.escape;

import dev.munch.diagnostic.DiagnosticException;
import dev.munch.explain.Labels;
import dev.munch.explain.Narrowing;
import dev.munch.explain.Stage;
import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import dev.munch.regex.Extent;
import dev.munch.spec.Rule;
import dev.munch.spec.Trigger;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A view for each rule of a spec, kept as text that the script puts in place when the rule is
 * picked. Rules of one name share a view. The page's size and the time to make it grow with the
 * rules, so past a limit they get less.
 */
final class RuleViews {
  /** With more rules than this, each has only its minimal DFA. */
  private static final int MOST_WITH_ALL_STAGES = 200;

  /** Once the views are half as long, each has only its minimal DFA; then they stop. */
  private static final int MOST_CHARS = 12_000_000;

  private static final int WORK_LIMIT = 50;
  private static final int LONGEST_PATTERN = 300;

  private RuleViews() {}

  /** Tells whether there are rules to pick from. */
  static boolean offered(Subject subject) {
    return byName(subject).size() > 1;
  }

  static String html(Stages whole) {
    if (!offered(whole.subject())) {
      return "";
    }
    Map<String, List<Rule>> rules = byName(whole.subject());
    Map<String, String> views = new HashMap<>();
    long chars = 0;
    Layouts layouts = new Layouts();
    // A keyword's automaton is a plain chain, so keywords are the first to go without.
    Comparator<List<Rule>> keywordsLast =
        Comparator.comparing(group -> group.stream().allMatch(RuleViews::hasFixedLength));
    for (List<Rule> group : rules.values().stream().sorted(keywordsLast).toList()) {
      EnumSet<Stage> shown =
          rules.size() <= MOST_WITH_ALL_STAGES && chars < MOST_CHARS / 2
              ? EnumSet.of(Stage.TREE, Stage.NFA, Stage.DFA, Stage.MIN)
              : EnumSet.of(Stage.MIN);
      String view =
          (chars < MOST_CHARS ? view(whole, group, shown, layouts) : leftOut(group)).html();
      views.put(group.get(0).name(), view);
      chars += view.length();
    }
    StringBuilder html = new StringBuilder();
    Map<String, Integer> written = new HashMap<>();
    rules.forEach(
        (name, group) -> {
          html.append(
              "<script type=\"text/plain\" data-rule=\"" + escape(name) + "\" data-pattern=\"");
          html.append(patterns(group) + "\">");
          appendOnce(Objects.requireNonNull(views.get(name)), written, html);
          html.append("</script>\n");
        });
    return html.toString();
  }

  /**
   * Appends a view, with its number in place of each line that an earlier view has written. That
   * halves the views. No line is a number itself, and none can end the script, as all text in a
   * view is escaped.
   */
  private static void appendOnce(String view, Map<String, Integer> written, StringBuilder html) {
    for (String line : view.split("\n", -1)) {
      Integer earlier = written.putIfAbsent(line, written.size());
      html.append(earlier == null ? line : earlier).append('\n');
    }
  }

  private static boolean hasFixedLength(Rule rule) {
    return rule.trigger() instanceof Trigger.Text text
        && text.head().extent().length() != Extent.VARIABLE;
  }

  private static Map<String, List<Rule>> byName(Subject subject) {
    return subject.spec().rules().stream()
        .filter(rule -> rule.trigger() instanceof Trigger.Text)
        .collect(Collectors.groupingBy(Rule::name, LinkedHashMap::new, Collectors.toList()));
  }

  private static View view(Stages whole, List<Rule> rules, EnumSet<Stage> shown, Layouts layouts) {
    Subject alone = Subject.of(Narrowing.toRules(whole.subject().spec(), rules));
    try {
      return View.of(new Stages(alone, whole.method(), WORK_LIMIT), shown, layouts);
    } catch (DiagnosticException tooMuchWork) {
      return leftOut(rules);
    }
  }

  private static View leftOut(List<Rule> rules) {
    String advice = "munch explain --rule " + rules.get(0).span().line() + " shows it.";
    Panel panel =
        new Panel(Stage.MIN, "Minimal DFA").note("This page has no room for the rule. " + advice);
    return new View(List.of(panel), "null");
  }

  /** Returns each pattern after its line's number, as the value of an attribute. */
  private static String patterns(List<Rule> rules) {
    return rules.stream()
        .map(Rule::span)
        .distinct()
        .map(span -> "line " + span.line() + ": " + span.text().replaceAll("\\n\\s*+", " "))
        .map(line -> escape(Labels.cut(line, LONGEST_PATTERN)))
        .collect(Collectors.joining("\n"));
  }
}
