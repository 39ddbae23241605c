package dev.munch.cli;

import dev.munch.explain.Narrowing;
import dev.munch.explain.Subject;
import dev.munch.read.Spelling;
import dev.munch.spec.ConstantName;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** {@code --rule} and {@code --mode}, which cut a spec down to the part that is being worked on. */
final class NarrowingFlags {
  private final Argument<String> rules;
  private final Argument<String> modes;

  /** Declares the flags in {@code syntax}. */
  NarrowingFlags(Syntax syntax) {
    rules =
        syntax.repeatable(
            String.class,
            "NAME",
            "Take only the spec's rules with this name or kind, or on this line.",
            "--rule");
    modes = syntax.repeatable(String.class, "NAME", "Take only this mode of the spec.", "--mode");
  }

  void checkUsage(List<Path> specs) {
    if (specs.isEmpty() && (rules.given() || modes.given())) {
      throw new Failure("--rule and --mode pick from a spec file, and none is given");
    }
  }

  /** Returns what the flags leave of {@code whole}. */
  Subject apply(Spec whole) {
    StringBuilder flags = new StringBuilder();
    modes.values().forEach(name -> flags.append(" --mode ").append(name));
    rules.values().forEach(name -> flags.append(" --rule ").append(name));
    return Subject.of(narrowed(whole), flags.toString());
  }

  private Spec narrowed(Spec whole) {
    List<Integer> chosen =
        modes.values().stream().map(name -> mode(whole, name)).distinct().toList();
    Spec spec = chosen.isEmpty() ? whole : Narrowing.toModes(whole, chosen);
    if (spec.rules().isEmpty() && modes.given()) {
      throw new Failure(whole.source().name() + " has no rules in that mode");
    }
    for (String word : rules.values()) {
      if (!has(spec, word)) {
        List<String> names = spec.rules().stream().map(Rule::name).toList();
        String advice =
            has(whole, word)
                ? " in that mode"
                : "; "
                    + Spelling.didYouMean(
                        word, names, "", "", "give a rule's name or its line number");
        throw new Failure(whole.source().name() + " has no rule `" + word + "`" + advice);
      }
    }
    return rules.given()
        ? Narrowing.toRules(spec, spec.rules().stream().filter(this::isNamed).toList())
        : spec;
  }

  private boolean isNamed(Rule rule) {
    return rules.values().stream().anyMatch(word -> Narrowing.names(word, rule));
  }

  private static boolean has(Spec spec, String word) {
    return spec.rules().stream().anyMatch(rule -> Narrowing.names(word, rule));
  }

  /** A mode also answers to its constant in the generated class. */
  private static int mode(Spec spec, String name) {
    List<String> names = spec.modes();
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    return IntStream.range(0, names.size())
        .filter(mode -> ConstantName.of(names.get(mode)).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Failure(
                    (spec.source().name() + " has no mode `" + name + "`; ")
                        + Spelling.didYouMean(
                            name, names, "", "", "it has " + String.join(", ", names))));
  }
}
