package dev.munch.explain;

import dev.munch.spec.Action;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Cuts a spec down to some of its rules or modes. Mode commands are left out, since the modes that
 * they name may be gone.
 */
public final class Narrowing {
  private Narrowing() {}

  /** Tells whether {@code word} is the rule's name, its kind, or the number of its line. */
  public static boolean names(String word, Rule rule) {
    return word.equals(rule.name())
        || word.equals(rule.action().kind())
        || word.equals(Integer.toString(rule.span().line()));
  }

  /**
   * Keeps {@code rules}, which must not be empty, and the modes in which they live. Of modes that
   * are left with the same rules, the first stands for all.
   */
  public static Spec toRules(Spec spec, List<Rule> rules) {
    SortedMap<Integer, List<Integer>> rulesOfMode = new TreeMap<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      for (int mode : rules.get(rule).modes()) {
        rulesOfMode.computeIfAbsent(mode, key -> new ArrayList<>()).add(rule);
      }
    }
    Set<List<Integer>> seen = new HashSet<>();
    rulesOfMode.values().removeIf(members -> !seen.add(members));
    return keep(
        spec, rules, rulesOfMode.isEmpty() ? List.of(0) : List.copyOf(rulesOfMode.keySet()));
  }

  /** Keeps {@code modes}, of which the first becomes the start, and the rules that live in them. */
  public static Spec toModes(Spec spec, List<Integer> modes) {
    return keep(spec, spec.rules(), modes);
  }

  private static Spec keep(Spec spec, List<Rule> rules, List<Integer> modes) {
    Map<Integer, Integer> renumbered = new HashMap<>();
    modes.forEach(mode -> renumbered.put(mode, renumbered.size()));
    List<Rule> kept = new ArrayList<>();
    for (Rule rule : rules) {
      List<Integer> homes =
          rule.modes().stream().filter(renumbered::containsKey).map(renumbered::get).toList();
      Action action = rule.action();
      if (!homes.isEmpty()) {
        Action staying = new Action(action.kind(), action.emit(), List.of(), action.code());
        kept.add(new Rule(rule.name(), rule.span(), homes, rule.trigger(), staying));
      }
    }
    return new Spec(
        spec.source(),
        spec.packageName(),
        spec.className(),
        modes.stream().map(spec.modes()::get).toList(),
        kept,
        spec.facade(),
        spec.silenced());
  }
}
