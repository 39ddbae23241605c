package dev.munch;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.Minimization;
import dev.munch.automata.Nfa;
import dev.munch.automata.SubsetConstruction;
import dev.munch.automata.Subsets;
import dev.munch.automata.Tags;
import dev.munch.automata.Thompson;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.emit.EmittedFile;
import dev.munch.emit.Emitter;
import dev.munch.lint.Lint;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/**
 * Turns a spec into a scanner's Java source. A fault in the spec is never thrown: it comes back as
 * a diagnostic in the {@link Result}. Nothing is written until you call {@link
 * GeneratedFile#writeTo}. Calls share no state, so any number may run at once.
 */
public final class Munch {
  private Munch() {}

  private static List<EmittedFile> stages(Spec spec, Budget budget, Run run) {
    Nfa nfa = Thompson.of(spec, budget);
    run.finished("NFA", nfa.size(), "states");

    Subsets subsets = SubsetConstruction.of(nfa, budget);
    run.finished("DFA", subsets.dfa().size(), "states");

    List<Diagnostic> warnings = Lint.of(spec, subsets);
    warnings.forEach(run::report);
    run.finished("lint", warnings.size(), "warnings");

    Dfa minimal = Minimization.of(Tags.merge(spec, subsets.dfa()));
    run.finished("minimal DFA", minimal.size(), "states");

    ScanTables tables = ScanTables.of(spec, minimal, budget);
    run.finished("tables", tables.transitions().cells().length, "cells");

    List<EmittedFile> files = Emitter.emit(spec, tables);
    run.finished("Java", files.get(0).text().length(), "bytes");
    return files;
  }

  /**
   * Generates the scanner for the spec in a file.
   *
   * @throws IOException if that file cannot be read
   */
  public static Result generate(Path spec, Options options) throws IOException {
    Run run = new Run(options);
    try {
      return generate(run.loader().load(spec), options, run);
    } catch (DiagnosticException refusal) {
      return run.refused(refusal);
    }
  }

  /**
   * Generates the scanner for a spec given as text.
   *
   * @param fileName what the spec would be called as a file, such as {@code calc.lex}: it shows in
   *     diagnostics, and gives the dialect and the default class name
   */
  public static Result generate(String fileName, String spec, Options options) {
    Run run = new Run(options);
    try {
      return generate(run.loader().load(fileName, spec), options, run);
    } catch (DiagnosticException refusal) {
      return run.refused(refusal);
    }
  }

  private static Result generate(Source source, Options options, Run run) {
    Optional<Spec> spec = run.read(source);
    Budget budget = new Budget(options.workLimit(), options.progress());
    try {
      return run.result(spec.isEmpty() ? List.of() : stages(spec.get(), budget, run));
    } catch (Budget.Exceeded exceeded) {
      throw budget.refusal(spec.orElseThrow().rules().get(exceeded.rule()));
    }
  }

  /** Returns Munch's version, such as {@code 0.1.0}. */
  public static String version() {
    try (InputStream in = Munch.class.getResourceAsStream("version.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in));
      return Objects.requireNonNull(properties.getProperty("version"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
