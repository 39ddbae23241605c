package dev.munch.cli;

import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.emit.OutputClaims;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What {@code generate}, {@code check} and {@code scan} share: specs in, files in memory out. */
final class Generator {
  private final Argument<Boolean> werror;
  private final Argument<Boolean> quiet;
  private final Argument<Boolean> stats;
  private final SpecFlags specFlags;

  /** The results of the specs that had no error, and how it went for all the specs. */
  record Outcome(List<Result> results, ExitStatus status) {
    List<GeneratedFile> files() {
      List<GeneratedFile> files = new ArrayList<>();
      for (Result result : results) {
        files.addAll(result.files());
      }
      return files;
    }
  }

  /** Declares the shared flags in {@code syntax}. */
  Generator(Syntax syntax) {
    werror = syntax.flag("Treat warnings as errors.", "--werror");
    quiet = syntax.flag("Print no messages but errors.", "-q", "--quiet");
    stats = syntax.flag("Print each stage's size and time on standard error.", "--stats");
    specFlags = new SpecFlags(syntax);
  }

  Options options() {
    return specFlags.options().withWarningsAsErrors(werror.given());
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
    Options options = options();
    OutputClaims claims = new OutputClaims(options.encoding());
    Map<Path, Result> results = new LinkedHashMap<>();
    Set<Path> seen = new HashSet<>();
    ExitStatus status = ExitStatus.OK;
    for (Path spec : specs) {
      if (!seen.add(spec.toAbsolutePath().normalize())) {
        continue;
      }
      try {
        Result result = generate(spec, options, terminal);
        for (Diagnostic diagnostic : result.diagnostics()) {
          if (diagnostic.isError() || !quiet()) {
            report.accept(diagnostic);
          }
        }
        if (stats.given()) {
          terminal.tell(stats(spec, result));
        }
        List<String> paths = result.files().stream().map(GeneratedFile::path).toList();
        claims.claim(spec, paths).ifPresent(report);
        results.put(spec, result);
      } catch (IOException e) {
        status = terminal.report(Failure.cannot("read", spec, e));
      }
    }

    List<Result> good = new ArrayList<>();
    for (Map.Entry<Path, Result> entry : results.entrySet()) {
      if (entry.getValue().succeeded() && !claims.clashes(entry.getKey())) {
        good.add(entry.getValue());
      } else {
        status = status.and(ExitStatus.FAULT);
      }
    }
    return new Outcome(good, status);
  }

  private Result generate(Path spec, Options options, Terminal terminal) throws IOException {
    if (quiet()) {
      return Munch.generate(spec, options);
    }
    try (ProgressLine progress = new ProgressLine(terminal)) {
      return Munch.generate(spec, options.withProgress(progress));
    }
  }

  private static String stats(Path spec, Result result) {
    StringBuilder table = new StringBuilder(spec + "\n");
    for (Result.Stage stage : result.stages()) {
      double millis = stage.time().toNanos() / 1e6;
      table.append(
          String.format(
              Locale.ROOT, "  %-12s %20s %9.1f ms\n", stage.name(), stage.size(), millis));
    }
    return table.toString();
  }
}
