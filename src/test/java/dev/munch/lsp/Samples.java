package dev.munch.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The specs that the project ships, in both dialects. */
final class Samples {
  private Samples() {}

  static List<Path> in(String... folders) throws IOException {
    List<Path> specs = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files.filter(file -> file.toString().matches(".*\\.f?lex")).sorted().forEach(specs::add);
      }
    }
    return specs;
  }
}
