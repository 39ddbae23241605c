package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The modes of a {@code .lex} spec. A mode exists once a list in angle brackets names it. */
final class Modes {
  /** The most modes in all lists together. A list in a block repeats the block's. */
  private static final int MAX_LISTED = 4_000_000;

  /** What JFlex and ANTLR call the mode that scanning starts in. */
  private static final List<String> FOREIGN_STARTS = List.of("YYINITIAL", "DEFAULT_MODE");

  private final DiagnosticLog report;
  private final Constants constants;
  private final Map<String, Integer> indexes = new LinkedHashMap<>(Map.of("initial", 0));
  private int listedInAll;
  private List<Integer> all = List.of();

  Modes(DiagnosticLog report) {
    this.report = report;
    this.constants = Constants.ofModes(report);
  }

  /**
   * The modes that a rule lives in.
   *
   * @param every whether a list says {@code *}
   * @param listed ascending
   */
  record Scope(boolean every, List<Integer> listed) {
    /** Outside all lists. */
    static final Scope TOP = new Scope(false, List.of());
  }

  /** Reads the list that opens here, and returns its modes with those of {@code outer}. */
  Scope readList(Cursor in, Scope outer) {
    String fix = "write `<name>`, `<one, other>` or `<*>`";
    boolean every = outer.every();
    Set<Integer> listed = new TreeSet<>(outer.listed());
    int open = in.index();
    in.next();
    do {
      in.skipLines();
      int start = in.index();
      if (in.take("*")) {
        every = true;
      } else if (in.name().isEmpty()) {
        throw in.expected("the name of a mode", fix);
      } else {
        in.listener().modeDeclaration(in.from(start));
        listed.add(declare(in.from(start)));
      }
      in.skipBlanks();
    } while (in.take(","));
    if (!in.take(">")) {
      throw in.expected("`,` or `>`", fix);
    }
    listedInAll += listed.size();
    if (listedInAll > MAX_LISTED) {
      throw new DiagnosticException(
          Diagnostic.error(
              "spec-too-large",
              in.from(open),
              "with the blocks around them, the lists up to here name more than "
                  + MAX_LISTED
                  + " modes",
              "use fewer modes, and keep some of the state in a field"));
    }
    return new Scope(every, List.copyOf(listed));
  }

  private int declare(Span name) {
    if (FOREIGN_STARTS.contains(name.text())) {
      report.warning(
          "foreign-mode",
          name,
          "`" + name.text() + "` is a mode like any other here, and scanning does not start in it",
          "write `initial` for the mode that scanning starts in",
          "initial");
    }

    Integer index = indexes.get(name.text());
    if (index == null) {
      constants.add(name);
      if (indexes.size() > Constants.MAX) {
        throw new Cursor.Abandoned();
      }
      index = indexes.size();
      indexes.put(name.text(), index);
    }
    return index;
  }

  /** Returns the index of the mode that a command names. Call it when all lists are read. */
  int find(Span name) {
    Integer index = indexes.get(name.text());
    if (index == null) {
      String help = "give it a rule: `<" + name.text() + "> name : pattern`";
      Diagnostic unknown =
          Diagnostic.error(
              "unknown-mode", name, "no rule lives in a mode `" + name.text() + "`", help);
      report.accept(
          FOREIGN_STARTS.contains(name.text())
              ? Spelling.meant(unknown, "initial")
              : Spelling.suggest(unknown, name.text(), indexes.keySet()));
    }
    return index == null ? 0 : index;
  }

  /** Returns a scope's modes. Call it when all lists are read. */
  List<Integer> indexes(Scope scope) {
    if (!scope.every()) {
      return scope.listed().isEmpty() ? List.of(0) : scope.listed();
    }
    if (all.isEmpty()) {
      all = List.copyOf(indexes.values());
    }
    return all;
  }

  List<String> names() {
    return new ArrayList<>(indexes.keySet());
  }

  void checkCount() {
    constants.checkSize("INITIAL");
  }
}
