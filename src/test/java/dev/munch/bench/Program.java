package dev.munch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A program, by its path or its name on the PATH. */
record Program(String name) {
  static final Program JAVA = java(Path.of(System.getProperty("java.home")));

  /** Returns the jar or folder that holds a class, for a class path. */
  static Path homeOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  static Program java(Path home) {
    return new Program(home.resolve("bin/java").toAbsolutePath().toString());
  }

  boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
  }

  /** Runs it in a folder and returns what it printed. A status other than 0 is an exception. */
  String run(Path folder, String... arguments) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of(name), Stream.of(arguments)).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(name + " failed in " + folder + ":\n" + output);
    }
    return output;
  }
}
