package dev.munch.maven;

import dev.munch.driver.Batch;
import dev.munch.driver.Fingerprint;
import dev.munch.driver.Parameters;
import dev.munch.driver.SpecFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** The parameters and the work that the two goals share. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ScannerMojo extends JFlexParameters {
  /** Which files of the source folders are specs, as Ant patterns. */
  @Parameter(defaultValue = SpecFiles.PATTERNS)
  private String[] includes;

  /** Which of those to leave out. */
  @Parameter private String[] excludes = {};

  /** The charset of specs that have no byte-order mark. UTF-8 if the project names none. */
  @Parameter(property = "munch.encoding", defaultValue = "${project.build.sourceEncoding}")
  private @Nullable String encoding;

  /** Whether a warning fails the build. */
  @Parameter(property = "munch.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /** Whether to leave the output as it is. */
  @Parameter(property = "munch.skip", defaultValue = "false")
  private boolean skip;

  /** The specs' language, munch or jflex. By default each file's name and shape decide. */
  @Parameter private @Nullable String dialect;

  /** Whether JFlex specs follow JLex where the two differ. */
  @Parameter(defaultValue = "false")
  private boolean jlex;

  /** Whether the dot in JFlex specs matches everything but LF. */
  @Parameter(defaultValue = "false")
  private boolean legacyDot;

  /** The version that JFlex specs were written for: jlex, or 1.4 to 1.9. The default is 1.9. */
  @Parameter(property = "munch.compat")
  private @Nullable String compat;

  /** Whether JFlex specs get the class that the IntelliJ platform needs. */
  @Parameter(defaultValue = "false")
  private boolean intellij;

  /** How much work building one DFA may take, in millions of units. */
  @Parameter(property = "munch.workLimit")
  private @Nullable Integer workLimit;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  private MojoExecution execution;

  private final BuildContext context;

  ScannerMojo(BuildContext context) {
    this.context = context;
  }

  final MavenProject project() {
    return project;
  }

  /** Takes the goal's own parameters, and the default of the first as its annotation has it. */
  final void generate(List<File> sourceDirectories, String defaultSources, File outputDirectory)
      throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    Parameters parameters = parameters();
    parameters.notices().forEach(getLog()::info);
    List<Path> specs = specs(sourceDirectories, defaultSources);
    if (specs.isEmpty()) {
      getLog().info("No specs in " + (lexDefinitions == null ? sourceDirectories : lexDefinitions));
    }
    Path base = project.getBasedir().toPath();
    Path ledger = Path.of(project.getBuild().getDirectory(), "munch-status.properties");
    BuildReport report = new BuildReport(getLog(), context, base);
    try {
      // The jar stands for the version, since a build from source can change without a new number.
      File munch =
          execution.getMojoDescriptor().getPluginDescriptor().getPluginArtifact().getFile();
      Job job =
          new Job(
              execution.getGoal() + "@" + execution.getExecutionId(),
              outputDirectory.toPath().normalize(),
              parameters.settings(),
              execution.getVersion() + " " + Fingerprint.of(munch.toPath()));
      new Regeneration(Ledger.read(ledger, base), job, report).run(specs);
    } catch (IOException e) {
      throw new MojoExecutionException(Batch.failure(e), e);
    }
    if (!report.errors().isEmpty()) {
      throw new MojoFailureException(Batch.failure(report.errors()));
    }
  }

  /** A default folder may be missing, and so may what a parent pom names for its modules. */
  private List<Path> specs(List<File> sourceDirectories, String defaultSources)
      throws MojoFailureException {
    List<File> defaults =
        Stream.of(defaultSources.split(",", -1))
            .map(name -> new File(project.getBasedir(), name))
            .toList();
    boolean parent = project.getPackaging().equals("pom");
    Sources sources = new Sources(context, includes, excludes);
    if (lexDefinitions == null || !sourceDirectories.equals(defaults)) {
      for (File source : sourceDirectories) {
        sources.add(
            "sourceDirectories",
            source,
            !parent && defaults.stream().noneMatch(d -> d.equals(source)));
      }
    }
    if (lexDefinitions != null) {
      for (File source : lexDefinitions) {
        sources.add("lexDefinitions", source, !parent);
      }
    }
    return sources.specs();
  }

  private Parameters parameters() throws MojoFailureException {
    try {
      return new Parameters("<%s>")
          .failOnWarning(failOnWarning)
          .unusedWarning(unusedWarning)
          .jlex(jlex)
          .legacyDot(legacyDot)
          .inputStreamCtor(inputStreamCtor)
          .encoding("encoding", encoding)
          .encoding("encodingName", encodingName)
          .dialect(dialect)
          .compat(compat)
          .intellij(intellij)
          .workLimit(workLimit)
          .skeleton(skeleton)
          .dumps(dot || dump);
    } catch (Parameters.Invalid wrong) {
      throw new MojoFailureException(wrong.getMessage());
    }
  }
}
