package dev.munch.maven;

import dev.munch.Dialect;
import dev.munch.Options;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.spec.JFlexFacade;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.Scanner;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** The parameters and the work that the two goals share. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ScannerMojo extends AbstractMojo {
  /** Which files of the source folders are specs, as Ant patterns. */
  @Parameter(defaultValue = "**/*.lex,**/*.flex,**/*.jflex,**/*.jlex")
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

  /** Refused, so that a skeleton left over from JFlex's plugin is not dropped in silence. */
  @Parameter private @Nullable String skeleton;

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

  final void generate(List<File> sourceDirectories, File outputDirectory)
      throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    if (skeleton != null) {
      throw new MojoFailureException("<skeleton>: " + JFlexFacade.NO_SKELETON);
    }
    List<Path> specs = specs(sourceDirectories);
    if (specs.isEmpty()) {
      getLog().info("No specs in " + sourceDirectories);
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
              options(),
              execution.getVersion() + " " + Fingerprint.of(munch.toPath()));
      new Regeneration(Ledger.read(ledger, base), job, report).run(specs);
    } catch (IOException e) {
      throw new MojoExecutionException("Munch cannot read or write a file: " + e, e);
    }
    if (!report.errors().isEmpty()) {
      StringBuilder message = new StringBuilder("Errors in the specs:\n");
      for (Diagnostic error : report.errors()) {
        message.append(error);
      }
      throw new MojoFailureException(message.toString());
    }
  }

  private List<Path> specs(List<File> folders) {
    List<Path> specs = new ArrayList<>();
    for (File folder : folders) {
      if (folder.isDirectory()) {
        // All files, not an IDE's list of changed ones: the ledger knows about includes too.
        Scanner scanner = context.newScanner(folder, true);
        scanner.setIncludes(includes);
        scanner.setExcludes(excludes);
        scanner.addDefaultExcludes();
        scanner.scan();
        Stream.of(scanner.getIncludedFiles())
            .sorted()
            .forEach(name -> specs.add(folder.toPath().resolve(name).normalize()));
      }
    }
    return specs.stream().distinct().toList();
  }

  private Options options() throws MojoExecutionException {
    Options options =
        Options.defaults()
            .withWarningsAsErrors(failOnWarning)
            .withJlex(jlex)
            .withLegacyDot(legacyDot);
    String fault = "";
    try {
      if (encoding != null) {
        fault = "<encoding> is " + encoding + ", which is no charset; try UTF-8 or windows-1252";
        options = options.withEncoding(Charset.forName(encoding));
      }
      if (dialect != null) {
        fault = "<dialect> is " + dialect + ", but must be munch or jflex";
        options = options.withDialect(Dialect.valueOf(dialect.toUpperCase(Locale.ROOT)));
      }
      if (workLimit != null) {
        fault = "<workLimit> is " + workLimit + ", but must be positive";
        options = options.withWorkLimit(workLimit);
      }
      return options;
    } catch (IllegalArgumentException wrong) {
      throw new MojoExecutionException(fault);
    }
  }
}
