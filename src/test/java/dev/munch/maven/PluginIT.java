package dev.munch.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Subprocess;
import dev.munch.cli.Invocation;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged plugin in a real Maven. {@link RegenerationTest} has the finer rules. */
class PluginIT {
  private static final Path REPOSITORY = Path.of(System.getProperty("it.directory"), "repository");
  private static final String GOAL = "dev.munch:munch:generate";
  private static final FileTime OLD = FileTime.fromMillis(1_000_000_000_000L);

  @TempDir Path temporary;

  @Test
  void theDocumentedSnippetFollowsTheSpecs() throws Exception {
    Matcher snippet =
        Pattern.compile("(?s)```xml\n(.*?)```").matcher(Files.readString(Path.of("docs/build.md")));
    assertThat(snippet.find()).isTrue();
    use(snippet.group(1));
    write("src/main/lex/a.lex", "%include \"digits.inc\"\n%%\nnumber : {digit}+\n");
    write("src/main/lex/digits.inc", "digit = [0-9]\n");
    write("src/main/lex/deep/b.lex", "%%\nword : [a-z]+\n");
    write("src/main/jflex/C.flex", "%%\n%class C\n%int\n%%\n[^] { return 1; }\n");
    Path out = file("target/generated-sources/munch");

    succeeds("generate-sources");
    assertThat(out.toFile().list()).containsOnly("AScanner.java", "BScanner.java", "C.java");

    Files.setLastModifiedTime(out.resolve("AScanner.java"), OLD);
    Files.setLastModifiedTime(out.resolve("C.java"), OLD);
    write("src/main/lex/digits.inc", "digit = [0-7]\n");
    Files.delete(file("src/main/lex/deep/b.lex"));
    succeeds("generate-sources");
    assertThat(out.toFile().list()).containsOnly("AScanner.java", "C.java");
    assertThat(Files.getLastModifiedTime(out.resolve("AScanner.java"))).isGreaterThan(OLD);
    assertThat(Files.getLastModifiedTime(out.resolve("C.java"))).isEqualTo(OLD);

    Path faulty = write("src/main/lex/a.lex", "%%\nnumber : {digt}+\n");
    Subprocess failed = maven("generate-sources");
    assertThat(failed.status()).isOne();
    assertThat(failed.out().lines().map(line -> line.replaceFirst("^\\[ERROR] ", "")))
        .containsSequence(Invocation.of("check", faulty).err().lines().toList());
    succeeds("generate-sources", "-Dmunch.skip");
  }

  @Test
  void theTestGoalTakesItsParameters() throws Exception {
    use(
        """
        <plugin>
          <groupId>dev.munch</groupId><artifactId>munch</artifactId><version>%s</version>
          <executions><execution><goals><goal>test-generate</goal></goals></execution></executions>
          <configuration>
            <excludes><exclude>**/draft*</exclude></excludes>
            <encoding>ISO-8859-1</encoding>
            <intellij>true</intellij>
          </configuration>
        </plugin>
        """
            .formatted(Munch.version()));
    write("src/test/lex/draft.lex", "no spec");
    write("src/test/jflex/I.flex", "%%\n%class I\n%int\n%%\n[^] { return 1; }\n");
    Files.writeString(file("src/test/lex/t.lex"), "unused = x\n%%\ne : \"\u00e9\"\n", ISO_8859_1);

    assertThat(succeeds("test-compile").out()).contains("t.lex:1:1: warning: ");
    assertThat(file("target/test-classes/TScanner.class")).exists();
    assertThat(file("target/generated-test-sources/munch/I.java"))
        .content()
        .contains("getTokenStart");

    Subprocess strict = maven("generate-test-sources", "-Dmunch.failOnWarning");
    assertThat(strict.out()).contains("t.lex:1:1: error: ");
    assertThat(strict.status()).isOne();
  }

  /** The configuration holds each parameter of JFlex's plugin, from 1.4.3 to 1.9.1. */
  @Test
  void takesTheParametersOfJFlexsPlugin() throws Exception {
    String configuration =
        """
        <lexDefinitions>
          <lexDefinition>grammar/one.spec</lexDefinition>
          <lexDefinition>more</lexDefinition>
        </lexDefinitions>
        <outputDirectory>gen</outputDirectory>
        <encodingName>ISO-8859-1</encodingName>
        <unusedWarning>false</unusedWarning>
        <jlex>true</jlex>
        <legacyDot>true</legacyDot>
        <compat>1.6</compat>
        <skeleton>tools/skeleton.nested</skeleton>
        <dot>true</dot>
        <dump>true</dump>
        <verbose>true</verbose>
        <minimize>false</minimize>
        <backup>false</backup>
        <generationMethod>pack</generationMethod>
        <staleMillis>10</staleMillis>
        <inputStreamCtor>true</inputStreamCtor>
        """;
    use(plugin(configuration));
    String spec = "%%\n%class One\n%caseless\nUnused = x\n%%\n[\u00e9] . { return null; }\n";
    Path one = Files.writeString(write("grammar/one.spec", ""), spec, ISO_8859_1);
    write("more/deep/two.jflex", "%%\n%class Two\n%%\nx { return null; }\n");
    write("src/main/jflex/unnamed.flex", "no spec");

    assertThat(succeeds(GOAL, "-Dmunch.failOnWarning").out())
        .contains("munch explain", "does not read skeleton.nested");
    assertThat(file("gen").toFile().list()).containsOnly("One.java", "Two.java");
    Invocation.of(
        "jflex",
        "--jlex",
        "--legacydot",
        "--compat=1.6",
        "--inputstreamctor",
        "--encoding=latin1",
        one);
    assertThat(file("gen/One.java")).hasSameTextualContentAs(file("grammar/One.java"));

    // Maven before 3.9 passes over an unknown parameter in silence.
    try (InputStream descriptor = Munch.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
      assertThat(new String(descriptor.readAllBytes(), UTF_8))
          .contains(
              Pattern.compile("(?m)^<(\\w+)>")
                  .matcher(configuration)
                  .results()
                  .map(tag -> "<name>" + tag.group(1) + "</name>")
                  .toList());
    }
  }

  /** Each fault gets a module, so that one start of Maven meets them all. */
  @Test
  void aWrongParameterFailsTheBuild() throws Exception {
    Map<String, String> modules =
        Map.of(
            "skeleton", "<skeleton>old.skeleton</skeleton>",
            "definitions", "<lexDefinitions><d>src/main/jflex</d></lexDefinitions>",
            "directories", "<sourceDirectories><d>grammar</d></sourceDirectories>",
            "encoding", "<encodingName>klingon</encodingName>");
    StringBuilder reactor = new StringBuilder("<packaging>pom</packaging><modules>");
    for (Map.Entry<String, String> module : modules.entrySet()) {
      write(module.getKey() + "/pom.xml", pom(module.getKey(), build(plugin(module.getValue()))));
      reactor.append("<module>").append(module.getKey()).append("</module>");
    }
    write("pom.xml", pom("all", reactor + "</modules>" + build(plugin(""))));
    Subprocess refused = maven(GOAL, "--fail-at-end");

    assertThat(refused.out())
        .containsPattern("project skeleton: <skeleton>: .* takes no skeleton")
        .containsPattern("project definitions: <lexDefinitions> names .* no such file or folder")
        .containsPattern("project directories: <sourceDirectories> names .* no such file or folder")
        .contains("project encoding: <encodingName> is klingon");
    assertThat(refused.status()).isOne();
  }

  /** The examples have resolved the plugin into a repository that was empty before. */
  @Test
  void thePluginNeedsNoneOfTheCommandsLibraries() {
    assertThat(REPOSITORY.resolve("com/palantir/javapoet")).exists();
    assertThat(REPOSITORY.resolve("org/eclipse/elk")).doesNotExist();
    assertThat(REPOSITORY.resolve("info/picocli")).doesNotExist();
  }

  private static String plugin(String configuration) {
    return """
        <plugin>
          <groupId>dev.munch</groupId><artifactId>munch</artifactId><version>%s</version>
          <configuration>%s</configuration>
        </plugin>
        """
        .formatted(Munch.version(), configuration);
  }

  private static String build(String plugin) {
    return """
        <build><plugins>
          %s
          <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
        </plugins></build>
        """
        .formatted(plugin);
  }

  private static String pom(String name, String content) {
    return """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.example</groupId><artifactId>%s</artifactId><version>1</version>
          <properties><maven.compiler.release>17</maven.compiler.release></properties>
          %s
        </project>
        """
        .formatted(name, content);
  }

  private void use(String plugin) throws IOException {
    write("pom.xml", pom("trial", build(plugin)));
  }

  private Path file(String name) throws IOException {
    return temporary.toRealPath().resolve("a project").resolve(name);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    return Files.writeString(file(name), text);
  }

  private Subprocess succeeds(String... arguments) throws Exception {
    Subprocess build = maven(arguments);
    assertThat(build.status()).as(build.out()).isZero();
    return build;
  }

  private Subprocess maven(String... arguments) throws Exception {
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    ProcessBuilder maven =
        Subprocess.command(
            Path.of(System.getProperty("maven.home"), "bin", script),
            "--batch-mode",
            "--offline",
            // Use what the examples resolved, whichever repository it came from.
            "-Daether.enhancedLocalRepository.trackingFilename=untracked",
            "-Dmaven.repo.local=" + REPOSITORY);
    maven.command().addAll(List.of(arguments));
    maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return Subprocess.run(maven.directory(file("").toFile()), "");
  }
}
