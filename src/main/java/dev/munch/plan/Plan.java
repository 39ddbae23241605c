package dev.munch.plan;

import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Every choice about a scanner's class, made before any of its text. The emitter only follows it.
 *
 * @param decisions the features in use, then all techniques
 */
public record Plan(InputEncoding encoding, Map<Option, Decision> decisions) {
  public Plan {
    decisions = Collections.unmodifiableMap(new LinkedHashMap<>(decisions));
  }

  /** Whether an option is in use, and why. */
  public record Decision(boolean on, String reason) {}

  /**
   * What a caller wants in place of the planner's own choice.
   *
   * @param off the techniques to do without
   * @param traced whether the scanner reports each match, for {@code scan --trace}
   */
  public record Overrides(Set<Technique> off, boolean traced) {
    public static final Overrides NONE = new Overrides(Set.of(), false);
  }

  public static Plan of(Spec spec, ScanTables tables, Overrides overrides) {
    Decisions decisions = new Decisions(overrides.off());
    InputEncoding encoding = Features.decide(spec, tables, decisions);
    decisions.use(Feature.TRACE, overrides.traced(), "--trace");
    Techniques.decide(spec, tables, encoding, decisions);
    return new Plan(encoding, decisions.all());
  }

  public boolean has(Option option) {
    Decision decision = decisions.get(option);
    return decision != null && decision.on();
  }

  /** Returns a line for each choice, as {@code --stats} prints it. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    lines.add("input " + encoding.name().replace('_', '-'));
    for (Map.Entry<Option, Decision> entry : decisions.entrySet()) {
      String name = entry.getKey().toString().toLowerCase(Locale.ROOT).replace('_', ' ');
      Decision decision = entry.getValue();
      lines.add((decision.on() ? "with " : "without ") + name + ": " + decision.reason());
    }
    return lines;
  }
}
