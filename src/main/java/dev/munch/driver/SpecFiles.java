package dev.munch.driver;

import dev.munch.emit.RealPath;
import dev.munch.pipeline.Run;
import dev.munch.pipeline.Settings;
import dev.munch.pipeline.Stage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which of the files that a build finds are specs. */
public final class SpecFiles {
  /** Which files of a source folder are taken, as Ant patterns. */
  public static final String PATTERNS = "**/*.lex,**/*.flex,**/*.jflex,**/*.jlex";

  private SpecFiles() {}

  /**
   * Keeps the first of the paths that lead to one spec. A link to a spec under another name, or in
   * another folder, is another spec: its class name and its includes may differ.
   */
  public static List<Path> distinct(List<Path> specs) {
    Set<Path> seen = new HashSet<>();
    return specs.stream().filter(spec -> seen.add(RealPath.ofFolder(spec))).toList();
  }

  /** Reads the specs and builds nothing, to list the files that they include, found or not. */
  public static List<Path> includedBy(List<Path> specs, Settings settings) {
    List<Path> included = new ArrayList<>();
    for (Path spec : specs) {
      try {
        List<Path> inputs = Run.of(spec, Map.of(), settings, Stage.READ).inputs();
        included.addAll(inputs.subList(1, inputs.size()));
      } catch (IOException unreadable) {
        // Generating it will say so.
      }
    }
    return included;
  }

  /**
   * Removes the fragments: a file that is no spec by itself is not at fault if a spec includes it.
   * Files that only include each other keep their errors.
   *
   * @param alsoIncluded the inputs of specs that were not generated again
   */
  public static void dropFragments(Map<Path, Run> runs, Collection<Path> alsoIncluded) {
    Set<Path> includedByAny = new HashSet<>();
    runs.forEach((spec, run) -> includedByAny.addAll(includes(spec, run)));
    Set<Path> fragments = new HashSet<>();
    alsoIncluded.forEach(file -> fragments.add(RealPath.of(file)));
    runs.forEach(
        (spec, run) -> {
          if (run.succeeded() || !includedByAny.contains(RealPath.of(spec))) {
            fragments.addAll(includes(spec, run));
          }
        });
    runs.entrySet()
        .removeIf(e -> !e.getValue().succeeded() && fragments.contains(RealPath.of(e.getKey())));
  }

  private static List<Path> includes(Path spec, Run run) {
    Path self = RealPath.of(spec);
    return run.inputs().stream().map(RealPath::of).filter(file -> !file.equals(self)).toList();
  }
}
