package dev.munch.grammars;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the JDKs and Pythons to compare with. */
final class Installations {
  private Installations() {}

  /** Returns -Dmunch.jdk, or else each JDK of 17 or later with a src.zip, in this one's folder. */
  static List<Path> jdks() throws IOException {
    String named = System.getProperty("munch.jdk");
    if (named != null) {
      return List.of(Path.of(named));
    }
    List<Path> found = new ArrayList<>();
    for (Path home : children(Path.of(System.getProperty("java.home")).resolve(".."))) {
      if (Files.isRegularFile(home.resolve("lib/src.zip"))
          && release(home) >= 17
          && !found.contains(home.toRealPath())) {
        found.add(home.toRealPath());
      }
    }
    return found;
  }

  private static int release(Path home) throws IOException {
    Path file = home.resolve("release");
    List<String> lines = Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
    return lines.stream()
        .filter(line -> line.matches("JAVA_VERSION=\"\\d.*"))
        .mapToInt(line -> Integer.parseInt(line.replaceFirst("\\D*(\\d+).*", "$1")))
        .findFirst()
        .orElse(0);
  }

  /** Returns -Dmunch.python, or else one Python 3.12 and one 3.13, from pyenv or the path. */
  static List<Path> pythons() throws IOException, InterruptedException {
    String named = System.getProperty("munch.python");
    if (named != null) {
      return List.of(Path.of(named));
    }
    String pyenv =
        Objects.requireNonNullElse(
            System.getenv("PYENV_ROOT"), System.getProperty("user.home") + "/.pyenv");
    List<Path> folders = new ArrayList<>();
    children(Path.of(pyenv, "versions")).forEach(version -> folders.add(version.resolve("bin")));
    Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
        .forEach(folder -> folders.add(Path.of(folder)));

    Map<String, Path> found = new TreeMap<>();
    for (Path folder : folders) {
      for (String name : List.of("python3.12", "python3.13")) {
        if (!found.containsKey(name) && runs(folder.resolve(name))) {
          found.put(name, folder.resolve(name));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** A version manager may keep a stand-in on the path that only fails. */
  private static boolean runs(Path python) throws IOException, InterruptedException {
    return Files.isExecutable(python)
        && new ProcessBuilder(python.toString(), "-c", "pass").start().waitFor() == 0;
  }

  private static List<Path> children(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }
}
