package dev.munch.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One case of a {@code .cases} file: a title, a spec and one or more parts.
 *
 * <pre>
 * === title
 * the spec
 * --- file NAME               a file beside the spec, followed by its text
 * --- input "a JSON string"   followed by the tokens: LINE:COLUMN KIND "text"
 * --- error LINE [TEXT]       an error on a line that the expression LINE matches; TEXT is printed
 * --- warning LINE [TEXT]     the same for a warning, with no error
 * --- report                  followed by all that is printed
 * --- mended [N]              followed by the spec after the Nth replacement of the first diagnostic
 *                             that has one, then the first of each next one; that spec is clean, and scans the inputs
 * --- followed                followed by the spec after doing as the fix says; the same holds for it
 * --- clean                   nothing is printed
 * </pre>
 */
record Case(String title, String spec, List<Part> parts) {
  static final Path FOLDER = Path.of("src/test/resources/dev/munch/corpus");

  record Part(String verb, String argument, String body) {}

  static List<Case> all() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        Stream.of(Files.readString(file).split("(?m)^=== ", -1))
            .skip(1)
            .map(Case::parse)
            .forEach(cases::add);
      }
    }
    return cases;
  }

  private static Case parse(String text) {
    String[] pieces = text.split("(?m)^--- ", -1);
    List<Part> parts = new ArrayList<>();
    for (int i = 1; i < pieces.length; i++) {
      String[] lines = pieces[i].split("\n", 2);
      String[] words = lines[0].split(" ", 2);
      if (!words[0].matches("file|input|error|warning|report|clean|mended|followed")) {
        throw new IllegalArgumentException("unknown part: " + lines[0]);
      }
      parts.add(new Part(words[0], words.length > 1 ? words[1] : "", lines[1]));
    }
    String[] head = pieces[0].split("\n", 2);
    return new Case(head[0], head[1], parts);
  }

  List<Part> parts(String... verbs) {
    return parts.stream().filter(part -> List.of(verbs).contains(part.verb())).toList();
  }

  /** Returns the case with the spec that its fixes lead to, if it gives one. */
  Case mended() {
    List<Part> ends = parts("mended", "followed");
    return ends.isEmpty() ? this : new Case(title, ends.get(0).body(), parts);
  }

  /** Writes the case's files, with {@code directives} before the spec, and returns the spec's. */
  Path writeTo(Path folder, String directives) throws IOException {
    Files.createDirectories(folder);
    for (Part part : parts("file")) {
      Path file = folder.resolve(part.argument());
      Files.createDirectories(file.getParent());
      Files.writeString(file, part.body(), UTF_8);
    }
    return Files.writeString(folder.resolve("case.lex"), directives + spec, UTF_8);
  }

  /** Returns the text of a JSON string. */
  static String unquote(String json) {
    StringBuilder text = new StringBuilder();
    int at = 1;
    while (at < json.length() - 1) {
      char c = json.charAt(at++);
      if (c != '\\') {
        text.append(c);
      } else if (json.charAt(at) == 'u') {
        text.append((char) Integer.parseInt(json, at + 1, at + 5, 16));
        at += 5;
      } else {
        text.append("\n\r\t\f\b\"\\/".charAt("nrtfb\"\\/".indexOf(json.charAt(at++))));
      }
    }
    return text.toString();
  }
}
