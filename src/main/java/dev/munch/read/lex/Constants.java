package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.DiagnosticLog;
import dev.munch.spec.ConstantName;
import java.util.HashMap;
import java.util.Map;

/** The constants of one generated enum. It refuses names that Java or a reader would trip on. */
final class Constants {
  /** An enum's initializer is one method, and javac's limit on a method leaves room for these. */
  static final int MAX = 3000;

  private final String type;
  private final String builtIn;
  private final String tooManyFix;
  private final DiagnosticLog report;
  private final Map<String, Span> firstNames = new HashMap<>();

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
                .withNote(first, "the other name"));
      }
    } else if (constant.equals(builtIn) || constant.equals("_")) {
      report.error(
          "reserved-name",
          name,
          "`" + text + "` gives " + type + "." + constant + ", which is reserved",
          constant.equals("INITIAL")
              ? "write `initial` for the mode that scanning starts in"
              : constant.equals("EOF")
                  ? "choose another name, such as `end`; the final EOF token needs no rule"
                  : "choose another name");
    } else if (firstNames.size() == MAX + 1) {
      report.error(
          "too-many-names",
          name,
          "the enum " + type + " has room for " + MAX + " names, and this is one more",
          tooManyFix);
    }
    return constant;
  }
}
