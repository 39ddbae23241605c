package dev.munch.read.lex;

import static dev.munch.spec.JavaOutline.text;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Spelling;
import dev.munch.spec.ConstantName;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.JavaText;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Spec;
import java.util.ArrayList;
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
  /** The types and methods that any class may have, in the form of {@link JavaOutline}. */
  private static final String RESERVED =
      "Kind Token LimitException next() text() start() end() line() column() tokens() kind()"
          + " setKind(Kind) skip() more() matchLength() giveBack(int) keep(int) queue(Kind)"
          + " reset(InputStream) ";

  private final Spec spec;
  private final LexFacade facade;
  private final JavaOutline java;
  private final Consumer<Diagnostic> report;

  private JavaChecks(Spec spec, LexFacade facade, Consumer<Diagnostic> report) {
    this.spec = spec;
    this.facade = facade;
    this.java = new JavaOutline(spec, facade);
    this.report = report;
  }

  /** Reports the faults. {@code kinds} holds the constants of all rules and of {@code %kind}. */
  static void check(Spec spec, LexFacade facade, Set<String> kinds, Consumer<Diagnostic> report) {
    JavaChecks checks = new JavaChecks(spec, facade, report);
    boolean modal = checks.java.hasModes();
    checks.checkClashes(modal);
    if (facade.restart()) {
      checks.checkPair("saveState()", "restoreState(Object)", "void restoreState(Object saved)");
      checks.checkPair("restoreState(Object)", "saveState()", "Object saveState()");
    }
    for (Span name : checks.unknownConstants("Kind", kinds)) {
      String declare = "declare it above the `%%` line: `%kind " + name.text() + "`";
      Optional<String> near = Spelling.closest(name.text(), kinds);
      report.accept(
          Diagnostic.error(
              "unknown-kind",
              name,
              "no rule gives Kind." + name.text(),
              near.isEmpty()
                  ? declare
                  : "did you mean `Kind." + near.get() + "`? If not, " + declare));
    }
    if (modal) {
      checks.checkModes();
    }
  }

  private void checkModes() {
    Set<String> modes = new LinkedHashSet<>();
    for (String mode : spec.modes()) {
      modes.add(ConstantName.of(mode));
    }
    for (Span name : unknownConstants("Mode", modes)) {
      String help = "name a mode that has rules, in capitals: `<inTag>` gives `Mode.IN_TAG`";
      report.accept(
          Diagnostic.error(
              "unknown-mode",
              name,
              "no rule lives in Mode." + name.text(),
              Spelling.didYouMean(name.text(), modes, "Mode.", "", help)));
    }
  }

  private void checkClashes(boolean modal) {
    String names =
        RESERVED
            + (facade.utf8() ? "" : "reset(CharSequence) reset(Reader) ")
            + (facade.restart() ? "State state() lookahead() " : "")
            + (modal ? String.join(" ", JavaOutline.MODE_API) : "");
    Set<String> inHeading = new LinkedHashSet<>();
    for (JavaCode types : facade.interfaces()) {
      inHeading.addAll(JavaText.words(types.text()));
    }
    for (String name : names.strip().split(" ", -1)) {
      Span declared = java.declarations().get(name);
      if (declared != null) {
        report.accept(
            Diagnostic.error(
                "member-clash",
                declared,
                "`" + name + "` belongs to the generated class",
                "give yours another name"));
      }
      // Nested types are not in scope in the class's heading, so an import can still serve there.
      Span imported = java.imports().get(name);
      if (imported != null && !inHeading.contains(name) && !isNested(imported, name)) {
        report.accept(
            Diagnostic.error(
                "member-clash",
                imported,
                "the generated class's own `" + name + "` hides this import",
                "delete the import, and write the name in full where you use it"));
      }
    }
  }

  private boolean isNested(Span imported, String name) {
    return imported.text().endsWith("." + spec.className() + "." + name);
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
    List<Span> unknown = new ArrayList<>();
    if (java.imports().containsKey(type)) {
      return unknown;
    }
    for (List<Span> tokens : java.pieces()) {
      for (int i = 0; i < tokens.size(); i++) {
        if (!text(tokens, i).equals(type)) {
          continue;
        }
        if (JavaOutline.declaresType(tokens, i)) {
          return List.of();
        }
        String name = text(tokens, i + 2);
        if (java.isOurs(tokens, i)
            && text(tokens, i + 1).equals(".")
            && JavaOutline.isWord(name)
            && !constants.contains(name)
            && !name.equals("class")
            && !text(tokens, i + 3).equals("(")
            && !text(tokens, i + 3).equals("\\")) {
          unknown.add(tokens.get(i + 2));
        }
      }
    }
    return unknown;
  }
}
