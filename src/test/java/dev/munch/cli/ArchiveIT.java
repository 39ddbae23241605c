package dev.munch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Subprocess;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.launch.Launcher;
import org.apache.tools.ant.taskdefs.Expand;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive, and uses it as someone would who has no checkout. */
class ArchiveIT {
  private static final Path BUILT = Path.of(System.getProperty("munch.jar"));
  private static final String NAME = "munch-" + Munch.version();

  @TempDir static Path folder;
  private static Path home;
  private static Path jar;

  @BeforeAll
  static void unpack() throws IOException {
    Expand unzip = new Expand();
    unzip.setSrc(BUILT.resolveSibling(NAME + ".zip").toFile());
    unzip.setDest(folder.resolve("my tools").toFile());
    unzip.execute();
    home = folder.resolve("my tools").resolve(NAME);
    jar = home.resolve("lib/munch.jar");
    Files.writeString(folder.resolve("a.flex"), "package p;\n%%\n%int\n%%\n\\p{L} { return 1; }\n");
  }

  private static Subprocess run(Object... command) throws Exception {
    ProcessBuilder process = Subprocess.command(command).directory(folder.toFile());
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().remove("JAVA_TOOL_OPTIONS");
    return Subprocess.run(process, "");
  }

  @Test
  void theLauncherRunsTheJar() throws Exception {
    Subprocess run =
        File.separatorChar == '\\'
            ? run(home.resolve("bin/munch.cmd"), "jflex", "-q", "-d", "a b", "a.flex")
            : run("sh", home.resolve("bin/munch"), "jflex", "-q", "-d", "a b", "a.flex");

    assertThat(run).isEqualTo(new Subprocess(0, "", ""));
    assertThat(folder.resolve("a b/Yylex.java")).exists();
    assertThat(Files.readString(home.resolve("bin/munch.cmd")))
        .as("cmd.exe may miss a label in a file with bare line feeds")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void theMainClassForJFlexHasItsExitStatus() throws Exception {
    Subprocess run = run(Subprocess.JAVA, "-cp", jar, JFlexMain.class.getName(), "missing.flex");

    assertThat(run.err()).contains("cannot read missing.flex");
    assertThat(run.status()).isOne();
  }

  @Test
  void antNeedsOnlyTheJar() throws Exception {
    Files.writeString(
        folder.resolve("build.xml"),
        """
        <project>
          <taskdef name="jflex" classname="dev.munch.ant.MunchTask" classpath="%s"/>
          <jflex file="a.flex" destdir="gen"/>
        </project>
        """
            .formatted(jar));
    String ant = origin(Project.class) + File.pathSeparator + origin(Launcher.class);
    Subprocess build = run(Subprocess.JAVA, "-cp", ant, "org.apache.tools.ant.Main");

    assertThat(build.status()).as(build.err()).isZero();
    assertThat(folder.resolve("gen/p/Yylex.java")).exists();
  }

  private static Path origin(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void bothJarsHaveTheModuleName() {
    for (Path each : List.of(jar, BUILT.resolveSibling(NAME + ".jar"))) {
      assertThat(ModuleFinder.of(each).find("dev.munch")).as("%s", each).isPresent();
    }
  }

  @Test
  void theNoticeNamesEachBundledLibraryAndItsLicence() throws Exception {
    try (JarFile contents = new JarFile(jar.toFile())) {
      String notice = text(contents, "META-INF/NOTICE");
      Set<String> bundled = new TreeSet<>();
      for (String name : contents.stream().map(JarEntry::getName).toList()) {
        if (name.endsWith(".class") && !name.startsWith("dev/munch/")) {
          bundled.add(":" + artifactOf(name) + "\n");
        }
      }
      assertThat(bundled).contains(":icu4j\n").allSatisfy(id -> assertThat(notice).contains(id));

      List<String> named =
          Pattern.compile("META-INF/\\S+txt|about\\S*html")
              .matcher(notice)
              .results()
              .map(MatchResult::group)
              .toList();
      assertThat(named).contains("META-INF/licenses/ICU.txt");
      for (String file : named) {
        assertThat(text(contents, file)).containsIgnoringCase("license");
      }
      assertThat(contents.getEntry("META-INF/LICENSE")).as("a licence for Munch itself").isNull();
    }
  }

  /** Finds the class among the tests' libraries, which lie in ARTIFACT/VERSION/. */
  private static String artifactOf(String classFile) throws Exception {
    JarURLConnection library =
        (JarURLConnection) ClassLoader.getSystemResource(classFile).openConnection();
    return Path.of(library.getJarFileURL().toURI())
        .getParent()
        .getParent()
        .getFileName()
        .toString();
  }

  private static String text(JarFile contents, String name) throws IOException {
    assertThat(contents.getEntry(name)).as(name).isNotNull();
    return new String(contents.getInputStream(contents.getEntry(name)).readAllBytes(), UTF_8);
  }
}
