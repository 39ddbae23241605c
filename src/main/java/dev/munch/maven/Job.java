package dev.munch.maven;

import dev.munch.pipeline.Settings;
import java.nio.file.Path;

/**
 * One execution of a goal.
 *
 * @param name tells it from the project's other executions
 * @param folder where its output goes
 * @param version changes whenever Munch does
 */
record Job(String name, Path folder, Settings settings, String version) {
  /** Returns all that the result depends on, but for the files read. */
  String stamp() {
    return version + " " + settings;
  }
}
