package dev.munch.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters that are here so that a configuration for JFlex's plugin needs no edit. */
abstract class JFlexParameters extends AbstractMojo {
  /** Specs and folders of specs, in place of the default source folders. Each must exist. */
  @Parameter @Nullable List<File> lexDefinitions;

  /** JFlex's name for {@code encoding}. It wins over that. */
  @Parameter @Nullable String encodingName;

  /** One of JFlex's own, or idea-flex.skeleton for {@code intellij}. Any other fails the build. */
  @Parameter @Nullable String skeleton;

  /** Whether a definition that no rule uses is a warning. */
  @Parameter(defaultValue = "true")
  boolean unusedWarning;

  /** Whether the class has a constructor for an InputStream. By default {@code compat} decides. */
  @Parameter @Nullable Boolean inputStreamCtor;

  /** Only logs that {@code munch explain} draws the automata. */
  @Parameter boolean dot;

  /** Only logs that {@code munch explain} prints the automata. */
  @Parameter boolean dump;

  /** Without effect. */
  @Parameter boolean verbose;

  /** Without effect: Munch always minimizes. */
  @Parameter boolean minimize;

  /** Without effect: Munch makes no backup files. */
  @Parameter boolean backup;

  /** Without effect: Munch has one layout of tables. */
  @Parameter @Nullable String generationMethod;

  /** Without effect: Munch compares contents, not times. */
  @Parameter int staleMillis;
}
