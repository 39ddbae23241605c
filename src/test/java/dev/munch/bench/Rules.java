package dev.munch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** The specs of a workload, and how their scanners are called. */
sealed interface Rules permits TwinRules, Highlighter, GivenSpec {
  /** Tells whether the contender can run these rules. */
  default boolean suits(Contender contender) {
    return contender == Contender.JFLEX || contender == Contender.DIALECT;
  }

  /** Returns the contender's spec, which is written into the folder unless it is a file already. */
  Path spec(Contender contender, Path folder) throws IOException;

  Driver driver(Contender contender) throws IOException;

  /** Returns the jars that the spec's Java needs. */
  List<Path> classPath();

  static String resource(String name) throws IOException {
    try (InputStream in = Rules.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
