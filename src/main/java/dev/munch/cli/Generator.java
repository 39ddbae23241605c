package dev.munch.cli;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.driver.OutputClaims;
import dev.munch.driver.Placement;
import dev.munch.driver.SpecFiles;
import dev.munch.emit.AtomicFile;
import dev.munch.emit.EmittedFile;
import dev.munch.pipeline.Run;
import dev.munch.pipeline.Settings;
import dev.munch.pipeline.Stage;
import dev.munch.plan.Plan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What {@code generate}, {@code jflex}, {@code check} and {@code scan} share: specs in, files out.
 */
final class Generator {
  private final Argument<Boolean> werror;
  private final Argument<Boolean> quiet;
  private final Argument<Boolean> stats;
  private final SpecFlags specFlags;

  /** The runs and the files of the specs that had no error, and how it went for all the specs. */
  record Outcome(List<Run> runs, Map<Path, String> outputs, ExitStatus status) {
    List<EmittedFile> files() {
      List<EmittedFile> files = new ArrayList<>();
      for (Run run : runs) {
        files.addAll(run.files());
      }
      return files;
    }
  }

  /** Declares the shared flags in {@code syntax}. */
  Generator(Syntax syntax) {
    werror = syntax.flag("Treat warnings as errors.", "--werror");
    quiet = syntax.flag("Print no messages but errors.", "-q", "--quiet");
    stats =
        syntax.flag(
            "Print each stage's size and time, and the plan, on standard error.", "--stats");
    specFlags = new SpecFlags(syntax);
  }

  Settings settings() {
    return specFlags.settings().withWarningsAsErrors(werror.given());
  }

  boolean quiet() {
    return quiet.given();
  }

  /** Generates every spec, whatever becomes of the others, and prints the diagnostics. */
  Outcome generate(List<Path> specs, Terminal terminal) {
    return generate(specs, terminal, terminal::report);
  }

  /** Does the same, but hands the diagnostics to {@code report}. */
  Outcome generate(List<Path> specs, Terminal terminal, Consumer<Diagnostic> report) {
    return generate(specs, settings(), Placement.inPackages(Path.of("")), terminal, report);
  }

  /** Generates every spec, and writes the files of those that have no error. */
  ExitStatus write(List<Path> specs, Settings settings, Placement placement, Terminal terminal) {
    if (!quiet()) {
      specFlags.skeleton().ifPresent(skeleton -> terminal.tell(skeleton.notice() + "\n"));
    }
    Outcome outcome = generate(specs, settings, placement, terminal, terminal::report);
    ExitStatus status = outcome.status();
    for (Map.Entry<Path, String> output : outcome.outputs().entrySet()) {
      try {
        AtomicFile.write(output.getKey(), output.getValue());
        if (!quiet()) {
          terminal.print("wrote " + output.getKey() + "\n");
        }
      } catch (IOException e) {
        status = terminal.report(Failure.cannot("write", output.getKey(), e));
      }
    }
    return status;
  }

  private Outcome generate(
      List<Path> specs,
      Settings settings,
      Placement placement,
      Terminal terminal,
      Consumer<Diagnostic> report) {
    Consumer<Diagnostic> unlessQuiet =
        diagnostic -> {
          if (diagnostic.isError() || !quiet()) {
            report.accept(diagnostic);
          }
        };
    OutputClaims claims = new OutputClaims(settings);
    Map<Path, Run> runs = new LinkedHashMap<>();
    ExitStatus status = ExitStatus.OK;
    for (Path spec : SpecFiles.distinct(specs)) {
      try {
        Run run = generate(spec, settings, terminal);
        run.diagnostics().forEach(unlessQuiet);
        if (stats.given()) {
          terminal.tell(stats(spec, run));
        }
        claims
            .claim(spec, run.inputs(), placement.outputs(spec, run).keySet())
            .ifPresent(unlessQuiet);
        runs.put(spec, run);
      } catch (IOException e) {
        status = terminal.report(Failure.cannot("read", spec, e));
      }
    }

    List<Run> good = new ArrayList<>();
    Map<Path, String> outputs = new LinkedHashMap<>();
    for (Map.Entry<Path, Run> entry : runs.entrySet()) {
      if (entry.getValue().succeeded() && !claims.refuses(entry.getKey())) {
        good.add(entry.getValue());
        outputs.putAll(placement.outputs(entry.getKey(), entry.getValue()));
      } else {
        status = status.and(ExitStatus.FAULT);
      }
    }
    return new Outcome(good, outputs, status);
  }

  private Run generate(Path spec, Settings settings, Terminal terminal) throws IOException {
    if (quiet()) {
      return Run.of(spec, Map.of(), settings, Stage.JAVA);
    }
    try (ProgressLine progress = new ProgressLine(terminal)) {
      return Run.of(spec, Map.of(), settings.withProgress(progress), Stage.JAVA);
    }
  }

  private static String stats(Path spec, Run run) {
    StringBuilder table = new StringBuilder(spec + "\n");
    for (Run.Timing stage : run.timings()) {
      double millis = stage.time().toNanos() / 1e6;
      table.append(
          String.format(
              Locale.ROOT, "  %-12s %20s %9.1f ms\n", stage.stage(), stage.size(), millis));
    }
    for (String choice : run.plan().map(Plan::describe).orElse(List.of())) {
      table.append("  ").append(choice).append('\n');
    }
    return table.toString();
  }
}
