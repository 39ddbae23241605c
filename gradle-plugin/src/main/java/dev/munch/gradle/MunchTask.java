package dev.munch.gradle;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.driver.Batch;
import dev.munch.driver.Fingerprint;
import dev.munch.driver.Parameters;
import dev.munch.driver.Placement;
import dev.munch.driver.SpecFiles;
import dev.munch.emit.AtomicFile;
import dev.munch.emit.RealPath;
import dev.munch.pipeline.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;

/**
 * Generates a scanner from each source file. If any has an error, no file changes.
 *
 * <p>The includes are found in getters, not kept in fields. Gradle so finds them anew whenever it
 * checks the task, and the configuration cache neither holds an old list nor depends on a spec.
 */
@CacheableTask
public abstract class MunchTask extends DefaultTask implements MunchOptions {
  @Inject
  protected abstract ProjectLayout getLayout();

  /**
   * The specs. With none the task still runs: Gradle would remove the last scanners only from the
   * build folder.
   */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getSource();

  /** Where the scanners go, each in its package's folder. */
  @OutputDirectory
  public abstract DirectoryProperty getOutputDirectory();

  /** The included files, wherever they are, for a continuous build to watch. */
  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  protected Provider<List<File>> getIncludedFiles() {
    return getSource()
        .getElements()
        .map(known -> includedFiles().stream().map(RealPath::of).map(Path::toFile).toList());
  }

  /** Their contents in order. As a set of files, two that swap their texts would be no change. */
  @Input
  protected List<String> getIncludedContents() throws IOException {
    List<String> fingerprints = new ArrayList<>();
    for (Path file : includedFiles()) {
      fingerprints.add(Fingerprint.of(file));
    }
    return fingerprints;
  }

  /**
   * Holds the {@link WrittenFiles}. As an output, it comes from the build cache along with them.
   */
  @OutputFile
  protected Provider<RegularFile> getWrittenFiles() {
    return getLayout().getBuildDirectory().file("munch/" + getName() + ".txt");
  }

  @TaskAction
  public void generate() {
    Path folder = getOutputDirectory().get().getAsFile().toPath();
    try {
      Batch batch = Batch.generate(specs(), settings(), Placement.inPackages(folder));
      for (Diagnostic warning : batch.warnings()) {
        getLogger().warn(warning.toString().stripTrailing());
      }
      if (!batch.errors().isEmpty()) {
        throw new GradleException(Batch.failure(batch.errors()));
      }
      WrittenFiles written = new WrittenFiles(getWrittenFiles().get().getAsFile().toPath(), folder);
      for (Path edited : written.removeAllBut(batch.outputs().keySet())) {
        getLogger().warn("No spec gives {} any more, but it was edited, so it stays", edited);
      }
      try {
        for (Map.Entry<Path, String> output : batch.outputs().entrySet()) {
          AtomicFile.update(output.getKey(), output.getValue());
        }
      } finally {
        written.replaceWith(batch.outputs().keySet());
      }
    } catch (IOException e) {
      throw new GradleException(Batch.failure(e), e);
    }
  }

  private List<Path> specs() {
    return getSource().getAsFileTree().getFiles().stream().map(File::toPath).sorted().toList();
  }

  private List<Path> includedFiles() {
    return SpecFiles.includedBy(specs(), settings());
  }

  private Settings settings() {
    try {
      return new Parameters("munch.%s")
          .encoding("encoding", getEncoding().getOrNull())
          .dialect(getDialect().getOrNull())
          .compat(getCompat().getOrNull())
          .intellij(getIntellij().getOrElse(false))
          .jlex(getJlex().getOrElse(false))
          .legacyDot(getLegacyDot().getOrElse(false))
          .failOnWarning(getFailOnWarning().getOrElse(false))
          .workLimit(getWorkLimit().getOrNull())
          .settings();
    } catch (Parameters.Invalid wrong) {
      throw new InvalidUserDataException(wrong.getMessage());
    }
  }
}
