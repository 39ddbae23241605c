package dev.munch.gradle;

import dev.munch.driver.SpecFiles;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.file.Directory;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.plugins.JavaLibraryPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;

/** Gives each source set a set of spec folders, and a task whose output is among its sources. */
public final class MunchPlugin implements Plugin<Project> {
  private static final String NAME = "munch";

  @Override
  public void apply(Project project) {
    project.getPluginManager().apply(JavaLibraryPlugin.class);
    MunchOptions shared = project.getExtensions().create(NAME, MunchOptions.class);
    project.getTasks().withType(MunchTask.class).configureEach(task -> inherit(task, shared));
    project.getExtensions().getByType(SourceSetContainer.class).all(set -> extend(set, project));
  }

  private static void inherit(MunchOptions task, MunchOptions shared) {
    task.getEncoding().convention(shared.getEncoding());
    task.getDialect().convention(shared.getDialect());
    task.getCompat().convention(shared.getCompat());
    task.getIntellij().convention(shared.getIntellij());
    task.getJlex().convention(shared.getJlex());
    task.getLegacyDot().convention(shared.getLegacyDot());
    task.getFailOnWarning().convention(shared.getFailOnWarning());
    task.getWorkLimit().convention(shared.getWorkLimit());
  }

  private static void extend(SourceSet set, Project project) {
    String name = set.getName();
    SourceDirectorySet specs = project.getObjects().sourceDirectorySet(NAME, name + " specs");
    specs.srcDirs("src/" + name + "/lex", "src/" + name + "/jflex");
    specs.include(SpecFiles.PATTERNS.split(",", -1));
    set.getExtensions().add(SourceDirectorySet.class, NAME, specs);

    TaskProvider<MunchTask> generate =
        project
            .getTasks()
            .register(
                set.getTaskName("generate", "Scanners"),
                MunchTask.class,
                task -> {
                  task.setGroup("build");
                  task.setDescription("Generates a scanner from each of the " + name + " specs.");
                  task.getSource().from(specs);
                  task.getOutputDirectory()
                      .convention(
                          project
                              .getLayout()
                              .getBuildDirectory()
                              .dir("generated/sources/munch/" + name));
                });
    addToSources(generate.flatMap(MunchTask::getOutputDirectory), set, project);
    addJFlexNames(specs, generate, set, project);
  }

  /**
   * Through the provider, whatever reads the sources depends on the task: javac, sourcesJar.
   *
   * <p>It is added last, since assigning {@code srcDirs} would drop the folder, and {@code +=} the
   * dependency. Other plugins do both in an afterEvaluate, and a nested one runs after those.
   */
  private static void addToSources(Provider<Directory> scanners, SourceSet set, Project project) {
    if (project.getState().getExecuted()) {
      set.getJava().srcDir(scanners);
    } else {
      project.afterEvaluate(early -> project.afterEvaluate(late -> set.getJava().srcDir(scanners)));
    }
  }

  /** Keeps a script working that was written for org.xbib.gradle.plugin.jflex. */
  private static void addJFlexNames(
      SourceDirectorySet specs, TaskProvider<MunchTask> generate, SourceSet set, Project project) {
    if (set.getExtensions().findByName("jflex") == null) {
      set.getExtensions().add(SourceDirectorySet.class, "jflex", specs);
    }
    String alias = set.getTaskName("generate", "Jflex");
    if (!project.getTasks().getNames().contains(alias)) {
      project.getTasks().register(alias, task -> task.dependsOn(generate));
    }
  }
}
