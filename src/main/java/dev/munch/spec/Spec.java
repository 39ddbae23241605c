package dev.munch.spec;

import dev.munch.diagnostic.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A scanner as a reader understood it, in either dialect. Every name in it is resolved.
 *
 * @param source the main file
 * @param packageName the generated class's package, or "" for none
 * @param className the generated class's simple name
 * @param modes the modes' names; rules refer to them by index, and scanning starts in the first
 * @param rules in order of priority; automata refer to them by index
 * @param facade what the dialect adds around the scan loop
 * @param silenced the codes of the warnings that the spec switches off
 * @param java the outline of the user's Java
 */
public record Spec(
    Source source,
    String packageName,
    String className,
    List<String> modes,
    List<Rule> rules,
    Facade facade,
    Set<String> silenced,
    JavaOutline java) {

  public Spec {
    modes = List.copyOf(modes);
    rules = List.copyOf(rules);
    silenced = Set.copyOf(silenced);
  }

  /** Makes a spec, and outlines its Java. */
  public Spec(
      Source source,
      String packageName,
      String className,
      List<String> modes,
      List<Rule> rules,
      Facade facade,
      Set<String> silenced) {
    this(
        source,
        packageName,
        className,
        modes,
        rules,
        facade,
        silenced,
        new JavaOutline(className, rules, facade));
  }

  public Traits traits() {
    return facade.traits();
  }

  /** Returns the names of the rules' groups. A group's number is its index here. */
  public List<String> groups() {
    Set<String> names = new LinkedHashSet<>();
    for (Rule rule : rules) {
      names.addAll(rule.trigger().groups());
    }
    return List.copyOf(names);
  }

  /** Returns the {@code <<ELSE>>} rule of a mode. */
  public Optional<Rule> elseRule(int mode) {
    for (Rule rule : rules) {
      if (rule.trigger() instanceof Trigger.Otherwise && rule.modes().contains(mode)) {
        return Optional.of(rule);
      }
    }
    return Optional.empty();
  }
}
