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

/** Generates a scanner from each spec, and adds the output to the project's test sources. */
@Mojo(
    name = "test-generate",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class TestGenerateMojo extends ScannerMojo {
  private static final String SOURCES = "src/test/lex,src/test/jflex";

  /** Specs, and folders that hold specs. Each but the defaults must exist. */
  @Parameter(defaultValue = SOURCES)
  private List<File> sourceDirectories;

  /** Where the scanners go, each in its package's folder. */
  @Parameter(defaultValue = "${project.build.directory}/generated-test-sources/munch")
  private File outputDirectory;

  @Inject
  public TestGenerateMojo(BuildContext context) {
    super(context);
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    project().addTestCompileSourceRoot(outputDirectory.getPath());
    generate(sourceDirectories, SOURCES, outputDirectory);
  }
}
