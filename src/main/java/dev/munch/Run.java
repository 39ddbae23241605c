package dev.munch;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.emit.EmittedFile;
import dev.munch.read.SourceLoader;
import dev.munch.read.SpecReader;
import dev.munch.read.SpecReader.Syntax;
import dev.munch.spec.Spec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The record of one spec's way through the pipeline: files read, diagnostics and times. */
final class Run {
  private final Options options;
  private final SourceLoader loader;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Result.Stage> stages = new ArrayList<>();
  private @Nullable Source main;
  private Set<String> silenced = Set.of();
  private long stageStart = System.nanoTime();

  Run(Options options) {
    this.options = options;
    this.loader = new SourceLoader(options.encoding());
  }

  SourceLoader loader() {
    return loader;
  }

  Optional<Spec> read(Source source) {
    main = source;
    Syntax syntax =
        options.dialect().isEmpty()
            ? Syntax.DETECT
            : options.dialect().get() == Dialect.JFLEX ? Syntax.JFLEX : Syntax.LEX;
    Optional<Spec> spec =
        new SpecReader(syntax, options.jlex(), options.legacyDot())
            .read(source, loader, this::report);
    if (spec.isPresent()) {
      silenced = spec.get().silenced();
      finished("read", spec.get().rules().size(), "rules");
    }
    return spec;
  }

  void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  /** Notes that a stage is over, and how many of what it made. */
  void finished(String stage, long count, String unit) {
    long now = System.nanoTime();
    String size = count + " " + unit;
    stages.add(new Result.Stage(stage, size, Duration.ofNanos(now - stageStart)));
    options.progress().accept(stage + ": " + size);
    stageStart = now;
  }

  Result refused(DiagnosticException refusal) {
    report(refusal.diagnostic());
    return result(List.of());
  }

  Result result(List<EmittedFile> files) {
    List<Source> sources = diagnostics.stream().map(d -> d.span().source()).distinct().toList();
    List<Diagnostic> shown =
        diagnostics.stream()
            .filter(d -> d.isError() || !silenced.contains(d.code()))
            .map(d -> options.warningsAsErrors() ? d.asError() : d)
            .sorted(
                Comparator.comparingInt((Diagnostic d) -> sources.indexOf(d.span().source()))
                    .thenComparingInt(d -> d.span().start()))
            .toList();
    boolean failed = shown.stream().anyMatch(Diagnostic::isError);
    List<GeneratedFile> output =
        failed ? List.of() : files.stream().map(GeneratedFile::new).toList();
    return new Result(main, output, shown, loader.files(), stages);
  }
}
