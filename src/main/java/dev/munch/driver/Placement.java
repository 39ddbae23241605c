package dev.munch.driver;

import dev.munch.emit.EmittedFile;
import dev.munch.pipeline.Run;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where the files of a spec go. */
@FunctionalInterface
public interface Placement {
  Path of(Path spec, EmittedFile file);

  /** Returns the text of each of a run's files, by its place. */
  default Map<Path, String> outputs(Path spec, Run run) {
    Map<Path, String> outputs = new LinkedHashMap<>();
    for (EmittedFile file : run.files()) {
      outputs.put(of(spec, file), file.text());
    }
    return outputs;
  }

  /** Into the package's folder under {@code root}, as javac does. */
  static Placement inPackages(Path root) {
    return (spec, file) -> root.resolve(file.path());
  }

  /** Into {@code folder} itself, as JFlex's {@code -d} does. */
  static Placement flat(Path folder) {
    return (spec, file) -> folder.resolve(name(file));
  }

  /** Into the spec's folder, as JFlex does by default. */
  static Placement besideSpec() {
    return (spec, file) -> spec.resolveSibling(name(file));
  }

  private static String name(EmittedFile file) {
    return file.path().substring(file.path().lastIndexOf('/') + 1);
  }
}
