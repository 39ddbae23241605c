package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Spelling;
import dev.munch.spec.ConstantName;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.JavaText;
import dev.munch.spec.LexFacade;
import dev.munch.spec.ModeApi;
import dev.munch.spec.Spec;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds where a spec's Java does not fit the generated class. javac would find the same, but later,
 * and often in lines that the user never wrote.
 */
final class JavaChecks {
  private final Spec spec;

  private final JavaOutline java;
  private final Consumer<Diagnostic> report;

  private JavaChecks(Spec spec, Consumer<Diagnostic> report) {
    this.spec = spec;

    this.java = spec.java();
    this.report = report;
  }

  /** Reports the faults. {@code kinds} holds the constants of all rules and of {@code %kind}. */
  static void check(Spec spec, LexFacade facade, Set<String> kinds, Consumer<Diagnostic> report) {
    JavaChecks checks = new JavaChecks(spec, report);

    if (facade.restart()) {
      checks.checkPair("saveState()", "restoreState(Object)", "void restoreState(Object saved)");
      checks.checkPair("restoreState(Object)", "saveState()", "Object saveState()");
    }
    for (Span name : checks.unknownConstants("Kind", kinds)) {
      String declare = "declare it above the `%%` line: `%kind " + name.text() + "`";
      Optional<String> near = Spelling.closest(name.text(), kinds);
      Diagnostic unknown =
          Diagnostic.error(
              "unknown-kind",
              name,
              "no rule gives Kind." + name.text(),
              near.isEmpty()
                  ? declare
                  : "did you mean `Kind." + near.get() + "`? If not, " + declare);
      unknown = near.isEmpty() ? unknown : unknown.withReplacement(name, near.get());
      report.accept(
          unknown.withReplacement(spec.source().span(0, 0), "%kind " + name.text() + "\n"));
    }
    if (ModeApi.isWanted(spec)) {
      checks.checkModes();
    }
    checks.checkGroups();
  }

  private void checkGroups() {
    List<String> groups = spec.groups().stream().map(ConstantName::of).toList();
    // Without groups, the name may be that of a type in the spec's package.
    if (!groups.isEmpty() || java.needs("group")) {
      for (Span name : unknownConstants("Group", Set.copyOf(groups))) {
        String help = "name a part of a pattern: `(?<lineNumber> r)` gives `Group.LINE_NUMBER`";
        String message = "no pattern has Group." + name.text();
        suggest(Diagnostic.error("unknown-group-name", name, message, help), "Group", groups);
      }
    }
  }

  private void checkModes() {
    Set<String> modes = new LinkedHashSet<>();
    for (String mode : spec.modes()) {
      modes.add(ConstantName.of(mode));
    }
    for (Span name : unknownConstants("Mode", modes)) {
      String help = "name a mode that has rules, in capitals: `<inTag>` gives `Mode.IN_TAG`";
      String message = "no rule lives in Mode." + name.text();
      suggest(Diagnostic.error("unknown-mode", name, message, help), "Mode", modes);
    }
  }

  /** Reports an unknown constant of {@code type}, with the nearest known one as its fix. */
  private void suggest(Diagnostic unknown, String type, Iterable<String> constants) {
    Span name = unknown.span();
    report.accept(
        Spelling.closest(ConstantName.of(name.text()), constants)
            .map(
                near ->
                    Diagnostic.error(
                            unknown.code(),
                            name,
                            unknown.message(),
                            "did you mean `" + type + "." + near + "`?")
                        .withReplacement(name, near))
            .orElse(unknown));
  }

  private void checkPair(String present, String partner, String declaration) {
    Span name = java.declarations().get(present);
    if (name != null && !java.declares(partner)) {
      report.accept(
          Diagnostic.error(
              "missing-member",
              name,
              "`%restart` uses `" + present + "` only together with `" + partner + "`",
              "define `" + declaration + "` too"));
    }
  }

  /** Returns each X in {@code type.X} that is no constant, unless the user has such a type too. */
  private List<Span> unknownConstants(String type, Set<String> constants) {
    return java.constantsOf(type).stream()
        .filter(x -> !constants.contains(JavaText.decoded(x.text())))
        .toList();
  }
}
