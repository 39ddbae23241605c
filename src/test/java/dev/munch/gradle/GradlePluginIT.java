package dev.munch.gradle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.munch.Munch;
import dev.munch.Programs;
import dev.munch.Subprocess;
import dev.munch.cli.Invocation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the plugin in the oldest and the newest Gradle that it supports. Gradle is slow to start, so
 * each version gets one daemon and one project, which goes through a series of edits.
 *
 * <p>It needs the profile {@code gradle}, and the properties {@code gradle.oldest} and {@code
 * gradle.newest} for the two commands and {@code jdk8} for a JDK's home.
 */
class GradlePluginIT {
  private static final String MAIN = "build/generated/sources/munch/main/";
  private static final String TASK = "> Task :generateScanners";
  private static final Pattern DAEMON_LOG = Pattern.compile("daemon-(\\d+)\\.out\\.log");
  private static final String A =
      "%package p.q\n%include \"../../../defs.inc\"\n%%\nnumber : {digit}+\n";

  /** Valid in both of Gradle's languages. */
  private static final String SETTINGS =
      """
      pluginManagement { repositories { mavenLocal() } }
      rootProject.name = "trial"
      """;

  private static final String BUILD =
      """
      plugins { id("dev.munch") version "%s" }
      java {
        toolchain.languageVersion.set(JavaLanguageVersion.of(8))
        withSourcesJar()
      }
      tasks.generateTestScanners { outputDirectory.set(file("gen")) }
      munch {
        encoding.set("ISO-8859-1")
        compat.set("1.4")
        intellij.set(true)
      }
      """
          .formatted(Munch.version());

  @TempDir Path temporary;
  private Path project;
  private String gradle;

  @Test
  void theOldestWithGroovy() throws Exception {
    if (Runtime.version().feature() > 17) {
      String reason = "Skipped: the oldest Gradle runs on no JDK after 17.";
      System.err.println(reason);
      abort(reason);
    }
    followsTheSpecs(
        "gradle.oldest",
        "",
        """
        sourceSets.test.munch { srcDir 'grammar'; exclude '**/draft*' }
        generateTestScanners { failOnWarning = true }
        afterEvaluate { sourceSets.main.java.srcDirs += 'more' }
        sourceSets.main.jflex { include '**/*.l' }
        """);
  }

  @Test
  void theNewestWithKotlin() throws Exception {
    followsTheSpecs(
        "gradle.newest",
        ".kts",
        """
        sourceSets.test { munch { srcDir("grammar"); exclude("**/draft*") } }
        tasks.generateTestScanners { failOnWarning = true }
        sourceSets.main { java.setSrcDirs(listOf("src/main/java")); jflex { include("**/*.l") } }
        tasks.javadoc { dependsOn(tasks.generateJflex) }
        """);
  }

  private void followsTheSpecs(String version, String extension, String more) throws Exception {
    gradle = required(version);
    String jdk8 = required("jdk8");
    project = temporary.toRealPath().resolve("a project");
    write("gradle.properties", "org.gradle.java.installations.paths=" + jdk8.replace('\\', '/'));
    write("settings.gradle" + extension, SETTINGS);
    write("build.gradle" + extension, BUILD + more);
    write("defs.inc", "digit = [0-9]\n");
    write("src/main/lex/a.lex", A);
    write("src/main/lex/fragment.lex", "letter = [a-z\u00e9]\n");
    write("src/main/lex/b.lex", "%include \"fragment.lex\"\nunused = x\n%%\nword : {letter}+\n");
    write("src/main/jflex/C.l", "%%\n%class C\n%int\n%%\n. { return 1; }\n");
    write("src/main/java/User.java", "class User { BScanner scanner; C other; }");
    write("grammar/t.lex", "%%\nx : x\n");
    write("grammar/draft.lex", "no spec");

    buildsEverySourceSet();
    followsIncludesUnderTheConfigurationCache();
    aCopyTakesItsScannersFromTheBuildCache();
    anErrorChangesNoFile();
    aDeletedSpecLeavesNothing();
  }

  private void buildsEverySourceSet() throws Exception {
    assertThat(succeeds("assemble", "testClasses").out()).contains("b.lex:2:1: warning: ");
    assertThat(file("build/classes/java/test/TScanner.class")).exists();
    byte[] classFile = Files.readAllBytes(file("build/classes/java/main/p/q/AScanner.class"));
    assertThat(classFile[7]).as("the class file version of Java 8").isEqualTo((byte) 52);
    Path spec = file("src/main/jflex/C.l");
    Invocation.of("jflex", "--compat", "1.4", "--intellij", "-d", temporary, spec);
    assertThat(file(MAIN + "C.java")).hasSameTextualContentAs(temporary.resolve("C.java"));
    try (ZipFile sources = new ZipFile(file("build/libs/trial-sources.jar").toFile())) {
      assertThat(sources.stream().map(ZipEntry::getName))
          .contains("p/q/AScanner.java", "BScanner.java", "C.java", "User.java");
    }
  }

  private void followsIncludesUnderTheConfigurationCache() throws Exception {
    assertThat(succeeds("generateScanners").out()).contains(TASK + " UP-TO-DATE");
    regeneratesAfter("defs.inc", "digit = [0-7]\n");

    write("src/main/lex/one.inc", "x : x\n");
    write("src/main/lex/two.inc", "y : y\n");
    regeneratesAfter("src/main/lex/a.lex", A + "%include \"one.inc\"\n%include \"two.inc\"\n");

    write("src/main/lex/one.inc", "y : y\n");
    regeneratesAfter("src/main/lex/two.inc", "x : x\n");
  }

  private void regeneratesAfter(String edited, String text) throws Exception {
    Path scanner = file(MAIN + "p/q/AScanner.java");
    String before = Files.readString(scanner);
    write(edited, text);

    assertThat(succeeds("generateScanners").out()).contains("Reusing configuration cache");
    assertThat(Files.readString(scanner)).isNotEqualTo(before);
  }

  private void aCopyTakesItsScannersFromTheBuildCache() throws Exception {
    Path original = project;
    project = temporary.toRealPath().resolve("a copy");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path name : files.map(original::relativize).toList()) {
        if (Stream.of("build", "gen", ".gradle").noneMatch(name::startsWith)) {
          Files.copy(original.resolve(name), project.resolve(name));
        }
      }
    }
    assertThat(succeeds("generateJflex").out()).contains(TASK + " FROM-CACHE");
    assertThat(file(MAIN + "C.java")).exists();
  }

  private void anErrorChangesNoFile() throws Exception {
    Files.delete(file("src/main/lex/a.lex"));
    Path faulty = write("src/main/lex/d.lex", "%%\nnumber : {digt}+\n");
    write("grammar/t.lex", "unused = y\n%%\nx : x\n");
    Subprocess failed = run("generateScanners", "generateTestScanners", "--continue");

    assertThat(failed.status()).isOne();
    assertThat(failed.err())
        .contains(Invocation.of("check", faulty).err().lines().toList())
        .contains("t.lex:1:1: error: ");
    assertThat(file(MAIN + "p/q/AScanner.java")).exists();
    Files.delete(faulty);
  }

  private void aDeletedSpecLeavesNothing() throws Exception {
    Files.delete(file("grammar/t.lex"));
    write("grammar/u.lex", "%%\nx : x\n");
    succeeds("generateScanners", "generateTestScanners", "--continue");
    assertThat(file(MAIN).toFile().list()).containsOnly("BScanner.java", "C.java");
    assertThat(file("gen").toFile().list()).containsOnly("UScanner.java");

    Files.delete(file("grammar/u.lex"));
    succeeds("generateScanners", "generateTestScanners", "--continue");
    assertThat(file("gen")).isEmptyDirectory();
  }

  /** After {@code gradle --stop} a daemon still writes, into a folder that JUnit is deleting. */
  @AfterEach
  void endTheDaemons() throws IOException {
    Path logs = temporary.resolve("gradle-home/daemon");
    if (!Files.isDirectory(logs)) {
      return;
    }
    try (Stream<Path> files = Files.walk(logs)) {
      for (Path file : files.toList()) {
        Matcher log = DAEMON_LOG.matcher(file.getFileName().toString());
        if (log.matches()) {
          ProcessHandle.of(Long.parseLong(log.group(1)))
              .filter(process -> process.info().commandLine().orElse("").contains("gradle"))
              .ifPresent(GradlePluginIT::end);
        }
      }
    }
  }

  private static void end(ProcessHandle daemon) {
    daemon.destroyForcibly();
    // Where no process reaps orphans, as in some containers, it stays a zombie.
    daemon.onExit().completeOnTimeout(daemon, 3, TimeUnit.SECONDS).join();
  }

  private static String required(String property) {
    String value = System.getProperty(property, "");
    if (value.isEmpty()) {
      throw Programs.skipped("the Gradle plugin's test has no -D" + property);
    }
    return value;
  }

  private Path file(String name) {
    return project.resolve(name);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    return Files.writeString(file(name), text, StandardCharsets.ISO_8859_1);
  }

  private Subprocess succeeds(String... tasks) throws Exception {
    Subprocess build = run(tasks);
    assertThat(build.status()).as(build.out() + build.err()).isZero();
    return build;
  }

  private Subprocess run(String... tasks) throws Exception {
    ProcessBuilder build = Subprocess.command(gradle, "-g", temporary.resolve("gradle-home"));
    build.command().addAll(List.of(tasks));
    build
        .command()
        .addAll(
            List.of(
                "--offline",
                "--build-cache",
                "--configuration-cache",
                "--warning-mode=fail",
                "--console=plain",
                "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "-Dorg.gradle.daemon.idletimeout=120000",
                "-Dmaven.repo.local=" + Path.of(System.getProperty("it.directory"), "repository")));
    build.environment().put("JAVA_HOME", System.getProperty("java.home"));
    build.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return Subprocess.run(build.directory(project.toFile()), "");
  }
}
