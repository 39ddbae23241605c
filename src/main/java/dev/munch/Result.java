package dev.munch;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.pipeline.Run;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** All that came of one spec. */
public final class Result {
  private final Run run;
  private final List<GeneratedFile> files;

  /**
   * One step of the pipeline, as {@code --stats} prints it.
   *
   * @param name the step
   * @param size what it made, in words, such as "14 states"
   * @param time how long it took
   */
  public record Stage(String name, String size, Duration time) {}

  Result(Run run) {
    this.run = run;
    this.files = run.files().stream().map(GeneratedFile::new).toList();
  }

  /** Tells whether the spec had no error. */
  public boolean succeeded() {
    return run.succeeded();
  }

  /** Returns the spec's text as it was read. There is none if it is too large or is not text. */
  public Optional<Source> source() {
    return run.source();
  }

  /** Returns the output, the scanner's class first. There is none after an error. */
  public List<GeneratedFile> files() {
    return files;
  }

  /** Returns the errors and warnings, file by file in order of place. */
  public List<Diagnostic> diagnostics() {
    return List.copyOf(run.diagnostics());
  }

  /** Returns the files that the result depends on: the spec and those that it includes. */
  public List<Path> inputs() {
    return run.inputs();
  }

  /** Returns the steps that ran. */
  public List<Stage> stages() {
    return run.timings().stream().map(t -> new Stage(t.stage(), t.size(), t.time())).toList();
  }
}
