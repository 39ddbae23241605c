package dev.munch.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples of the README and the docs, each page in a folder with a copy of grammars/.
 *
 * <ul>
 *   <li>A fence whose language is followed by a file name is saved under that name.
 *   <li>A {@code lex} or {@code jflex} fence is a whole spec, and must generate.
 *   <li>In a {@code console} fence, bash runs each line after {@code $}, and the lines below it
 *       must be what it prints, on both streams.
 * </ul>
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the examples are written for bash")
class DocsExamplesTest {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*) *([^\\s`]*)\\n(.*?)^```$");

  private static final String LAUNCHER =
      """
      #!/bin/sh
      exec "$MUNCH_JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$MUNCH_CLASSES" %s "$@"
      """
          .formatted(Main.class.getName());

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> examples(@TempDir Path root) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      Path folder = checkout(root.resolve(page.getFileName()));
      String text = Files.readString(page);
      for (Matcher fence = FENCE.matcher(text); fence.find(); ) {
        String language = fence.group(1);
        String name = fence.group(2);
        String body = fence.group(3);
        String place = page + ":" + (text.substring(0, fence.start()).lines().count() + 1);
        if (!name.isEmpty() || language.matches("lex|jflex|console")) {
          tests.add(dynamicTest(place, () -> check(language, name, body, folder)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static Path checkout(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("docs"));
    Path launcher = Files.createDirectories(folder.resolve("bin")).resolve("munch");
    assertThat(Files.writeString(launcher, LAUNCHER).toFile().setExecutable(true)).isTrue();
    try (Stream<Path> grammars = Files.walk(Path.of("grammars"))) {
      for (Path file : grammars.toList()) {
        Files.copy(file, folder.resolve(file));
      }
    }
    return folder;
  }

  private static void check(String language, String name, String body, Path folder)
      throws IOException, InterruptedException {
    if (language.equals("console")) {
      assertThat(body).startsWith("$ ");
      for (String step : body.substring(2).split("(?m)^\\$ ", -1)) {
        String[] parts = step.split("(?<!\\\\)\n", 2);
        assertThat(run(parts[0], folder)).as(parts[0]).isEqualTo(parts[1].stripTrailing());
      }
      return;
    }
    Path file = folder.resolve(name.isEmpty() ? "example." + language : name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, body);
    if (language.matches("lex|jflex")) {
      Result result = Munch.generate(file, Options.defaults());
      assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
    }
  }

  private static String run(String command, Path folder) throws IOException, InterruptedException {
    Path output = folder.resolve(".output");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-s")
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve(".command"), command).toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    List<String> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .toList();
    builder.environment().put("MUNCH_CLASSES", String.join(File.pathSeparator, classPath));
    builder.environment().put("MUNCH_JAVA", System.getProperty("java.home") + "/bin/java");
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder
        .environment()
        .put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    // With these set, the JVM prints a line of its own.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return Files.readString(output).stripTrailing();
  }
}
