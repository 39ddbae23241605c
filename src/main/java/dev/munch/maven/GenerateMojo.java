package dev.munch.maven;

import java.io.File;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Generates a scanner from each spec, and adds the output to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateMojo extends ScannerMojo {
  private static final String SOURCES = "src/main/lex,src/main/jflex";

  /** Specs, and folders that hold specs. Each but the defaults must exist. */
  @Parameter(defaultValue = SOURCES)
  private List<File> sourceDirectories;

  /** Where the scanners go, each in its package's folder. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/munch")
  private File outputDirectory;

  @Inject
  public GenerateMojo(BuildContext context) {
    super(context);
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    project().addCompileSourceRoot(outputDirectory.getPath());
    generate(sourceDirectories, SOURCES, outputDirectory);
  }
}
