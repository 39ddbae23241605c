package dev.munch.pipeline;

import dev.munch.automata.Budget;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.emit.EmittedFile;
import dev.munch.plan.Plan;
import dev.munch.read.SourceLoader;
import dev.munch.spec.Spec;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One spec's way through the {@link Pipeline}, up to a given stage or the first one that fails. A
 * fault in the spec is never thrown: it is among the {@link #diagnostics}.
 */
public final class Run {
  /** A stage that ran, with the size of its result in words. */
  public record Timing(String stage, String size, Duration time) {}

  private final Settings settings;
  private final SourceLoader loader;
  private final List<Diagnostic> found = new ArrayList<>();
  private final List<Timing> timings = new ArrayList<>();
  private @Nullable Source source;
  private @Nullable Spec spec;
  private @Nullable Pipeline pipeline;
  private @Nullable Plan plan;
  private List<EmittedFile> files = List.of();
  private long stageStart = System.nanoTime();

  private Run(Settings settings, Map<Path, String> unsaved) {
    this.settings = settings;
    this.loader = new SourceLoader(settings.encoding(), unsaved);
  }

  /**
   * Runs the spec in a file through the stage {@code last}.
   *
   * @param unsaved an editor's texts, which stand in for the spec or for files that it includes
   * @throws IOException if the spec's own file cannot be read
   */
  public static Run of(Path file, Map<Path, String> unsaved, Settings settings, Stage last)
      throws IOException {
    Run run = new Run(settings, unsaved);
    try {
      run.through(run.loader.loadLeniently(file), last);
    } catch (DiagnosticException refusal) {
      run.found.add(refusal.diagnostic());
    }
    return run;
  }

  /** Runs a spec that is in no file through the stage {@code last}. */
  public static Run of(String name, String text, Settings settings, Stage last) {
    Run run = new Run(settings, Map.of());
    try {
      run.through(run.loader.load(name, text), last);
    } catch (DiagnosticException refusal) {
      run.found.add(refusal.diagnostic());
    }
    return run;
  }

  private void through(Source text, Stage last) {
    source = text;
    spec = settings.reader().read(text, loader, found::add).orElse(null);
    if (spec == null) {
      return;
    }
    Budget budget = new Budget(settings.workLimit(), settings.progress());
    pipeline = new Pipeline(spec, () -> budget, this::finished);
    for (Stage stage : EnumSet.range(Stage.READ, last)) {
      switch (stage) {
        case READ -> finished(stage, spec.rules().size());
        case NFA -> pipeline.nfa();
        case DFA -> pipeline.subsets();
        case LINT -> found.addAll(pipeline.lint());
        case MINIMAL_DFA -> pipeline.minimal();
        case TABLES -> pipeline.tables();
        case PLAN -> plan = pipeline.plan();
        case JAVA -> files = pipeline.emit(found::add);
      }
    }
  }

  private void finished(Stage stage, long count) {
    long now = System.nanoTime();
    String size = count + " " + stage.unit;
    timings.add(new Timing(stage.label, size, Duration.ofNanos(now - stageStart)));
    settings.progress().accept(stage.label + ": " + size);
    stageStart = now;
  }

  /** Returns the spec's text. There is none if it is too large or is not text. */
  public Optional<Source> source() {
    return Optional.ofNullable(source)
        .filter(text -> spec != null || loader.undecodable(text, new BitSet()).isEmpty());
  }

  /** Returns the spec, unless reading found an error. */
  public Optional<Spec> spec() {
    return Optional.ofNullable(spec);
  }

  /** Returns the plan, if the run got that far. */
  public Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Returns the scanner's class under another plan. The run must have succeeded. */
  public EmittedFile scanner(Plan.Overrides overrides) {
    return Objects.requireNonNull(pipeline).scanner(overrides);
  }

  /** Returns all diagnostics in the order in which they were found. */
  public List<Diagnostic> found() {
    return List.copyOf(found);
  }

  /** Returns the errors and the warnings that are not silenced, file by file in order of place. */
  public List<Diagnostic> diagnostics() {
    List<Source> sources = new ArrayList<>();
    List<Diagnostic> shown = new ArrayList<>();
    for (Diagnostic each : found) {
      sources.add(each.span().source());
      if (each.isError() || !isSilenced(each.code())) {
        shown.add(settings.warningsAsErrors() ? each.asError() : each);
      }
    }
    if (shown.size() > 1) {
      shown.sort(
          Comparator.comparingInt((Diagnostic d) -> sources.indexOf(d.span().source()))
              .thenComparingInt(d -> d.span().start()));
    }
    return shown;
  }

  private boolean isSilenced(String code) {
    return settings.silenced().contains(code) || (spec != null && spec.silenced().contains(code));
  }

  public boolean succeeded() {
    return diagnostics().stream().noneMatch(Diagnostic::isError);
  }

  /** Returns the output, the scanner's class first. There is none after an error. */
  public List<EmittedFile> files() {
    return succeeded() ? files : List.of();
  }

  /** Returns the spec's file and those that it includes, whether they could be read or not. */
  public List<Path> inputs() {
    return loader.files();
  }

  public List<Timing> timings() {
    return List.copyOf(timings);
  }
}
