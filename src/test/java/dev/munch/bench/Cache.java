package dev.munch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;

/**
 * The folder of what is slow to get and does not depend on Munch: texts, packages, JFlex's output.
 */
record Cache(Path folder) {
  private static final String COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy";

  Cache {
    folder = folder.toAbsolutePath();
  }

  Path file(Text text) throws Exception {
    return keep(folder.resolve(text + ".txt"), () -> text.make(this));
  }

  /** Returns what JFlex made of a spec. It takes a minute over some. */
  String jflex(String spec, Callable<String> generate) throws Exception {
    return Files.readString(keep(folder.resolve("jflex/" + hash(spec) + ".java"), generate));
  }

  static String hash(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }

  private static Path keep(Path file, Callable<String> maker) throws Exception {
    if (!Files.exists(file)) {
      Files.createDirectories(file.getParent());
      Path part = file.resolveSibling(file.getFileName() + ".part");
      Files.move(Files.writeString(part, maker.call()), file);
    }
    return file;
  }

  /** Returns the jar named {@code group:artifact:version[:jar:classifier]}. */
  Path maven(String artifact) throws IOException, InterruptedException {
    String[] parts = artifact.split(":", -1);
    String classifier = parts.length > 4 ? "-" + parts[4] : "";
    Path jar = downloads().resolve(parts[1] + "-" + parts[2] + classifier + ".jar");
    if (!Files.exists(jar)) {
      new Program("mvn")
          .run(
              downloads(),
              "-B",
              COPY,
              "-Dartifact=" + artifact,
              "-DoutputDirectory=" + downloads());
    }
    return jar;
  }

  /** Returns files of the package {@code name@version}, joined. */
  String npm(String name, String... files) throws IOException, InterruptedException {
    String archive = name.replace('@', '-') + ".tgz";
    if (!Files.exists(downloads().resolve(archive))) {
      new Program("npm").run(downloads(), "pack", name);
    }
    List<String> texts = new ArrayList<>();
    for (String file : files) {
      texts.add(new Program("tar").run(downloads(), "-xzOf", archive, "package/" + file).strip());
    }
    return String.join("\n", texts) + "\n";
  }

  private Path downloads() throws IOException {
    return Files.createDirectories(folder.resolve("downloads"));
  }
}
