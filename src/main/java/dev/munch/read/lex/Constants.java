package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.DiagnosticLog;
import dev.munch.spec.ConstantName;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The constants of one generated enum. It refuses names that Java or a reader would trip on. */
final class Constants {
  /** An enum's initializer is one method, and javac's limit on a method leaves room for these. */
  static final int MAX = 3000;

  /**
   * Other compilers write a longer initializer. Eclipse's takes so many constants for Java 9 and
   * later, and javac 8 takes five more.
   */
  private static final int PORTABLE = 2741;

  private final String type;
  private final String builtIn;
  private final String tooManyFix;
  private final DiagnosticLog report;
  private final Map<String, Span> firstNames = new LinkedHashMap<>();

  private Constants(String type, String builtIn, String tooManyFix, DiagnosticLog report) {
    this.type = type;
    this.builtIn = builtIn;
    this.tooManyFix = tooManyFix;
    this.report = report;
  }

  static Constants ofKinds(DiagnosticLog report) {
    return new Constants(
        "Kind", "EOF", "let rules share a name, and tell their tokens apart by text", report);
  }

  static Constants ofModes(DiagnosticLog report) {
    return new Constants("Mode", "INITIAL", "keep some of the state in a field", report);
  }

  static Constants ofGroups(DiagnosticLog report) {
    return new Constants("Group", "_", "let the groups of different rules share names", report);
  }

  /** Adds a name, perhaps once more, and returns its constant. */
  String add(Span name) {
    String text = name.text();
    String constant = ConstantName.of(text);
    Span first = firstNames.putIfAbsent(constant, name);
    if (first != null) {
      if (!first.text().equals(text)) {
        report.accept(
            Diagnostic.error(
                    "name-clash",
                    name,
                    "`" + text + "` and `" + first.text() + "` both give " + type + "." + constant,
                    "spell them alike if they are one, or else rename one")
                .withNote(first, "the other name")
                .withReplacement(name, first.text()));
      }
    } else if (constant.equals(builtIn) || constant.equals("_")) {
      String message = "`" + text + "` gives " + type + "." + constant + ", which is reserved";
      switch (constant) {
        case "INITIAL" ->
            report.error(
                "reserved-name",
                name,
                message,
                "write `initial` for the mode that scanning starts in",
                "initial");
        case "EOF" ->
            report.error(
                "reserved-name",
                name,
                message,
                "choose another name, such as `end`; the final EOF token needs no rule");
        default -> report.error("reserved-name", name, message, "choose another name");
      }
    } else if (firstNames.size() == MAX + 1) {
      report.error(
          "too-many-names",
          name,
          "the enum " + type + " has room for " + MAX + " names, and this is one more",
          tooManyFix);
    }
    return constant;
  }

  /** Warns, once all names are added, if not every compiler takes the enum. */
  void checkSize(String... builtIns) {
    Set<String> all = new LinkedHashSet<>(List.of(builtIns));
    all.addAll(firstNames.keySet());
    if (all.size() > PORTABLE && firstNames.size() <= MAX) {
      report.warning(
          "many-names",
          Objects.requireNonNull(firstNames.get(List.copyOf(all).get(PORTABLE))),
          "the enum "
              + type
              + " gets "
              + all.size()
              + " constants; Eclipse's compiler takes "
              + PORTABLE
              + ", and javac 8 takes "
              + (PORTABLE + 5),
          tooManyFix + "; if you compile with javac 17 or later, write `%allow many-names`");
    }
  }
}
