package dev.munch.ant;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.munch.cli.Invocation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jflex.anttask.JFlexTask;
import jflex.core.OptionUtils;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.DefaultLogger;
import org.apache.tools.ant.IntrospectionHelper;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs build files in Ant, inside the test's JVM. */
class MunchTaskTest {
  private static final String SPEC =
      "package p.q;\n%%\n%class A\n%int\n%caseless\n%include defs\n%%\n{X} . { return 1; }\n";
  private static final FileTime OLD = FileTime.fromMillis(1_000_000_000_000L);

  @TempDir Path folder;

  @BeforeEach
  void writeTheSpec() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("a.flex"), SPEC);
    Files.writeString(folder.resolve("in/defs"), "X = [x]\n");
  }

  @AfterEach
  void resetJFlexsStaticOptions() {
    OptionUtils.setDefaultOptions();
  }

  /** Returns the log. */
  private String ant(Class<?> task, String attributes) throws IOException {
    String xml = "<project><taskdef name='jflex' classname='%s'/><jflex %s/></project>";
    Path file =
        Files.writeString(folder.resolve("b.xml"), xml.formatted(task.getName(), attributes));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    DefaultLogger logger = new DefaultLogger();
    logger.setMessageOutputLevel(Project.MSG_INFO);
    logger.setOutputPrintStream(new PrintStream(log, true, ISO_8859_1));
    logger.setErrorPrintStream(new PrintStream(log, true, ISO_8859_1));
    Project project = new Project();
    project.addBuildListener(logger);
    project.init();
    // Surefire sets the system property of this name.
    project.setUserProperty("basedir", folder.toString());
    ProjectHelper.configureProject(project, file.toFile());
    return log.toString(ISO_8859_1);
  }

  private String munch(String attributes) throws IOException {
    return ant(MunchTask.class, "file='in/a.flex' " + attributes);
  }

  private List<Path> classes() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  private static Set<String> attributes(Class<?> task) {
    return IntrospectionHelper.getHelper(task).getAttributeMap().keySet();
  }

  @Test
  void hasEveryAttributeOfJFlexsTask() {
    assertThat(attributes(JFlexTask.class)).contains("destdir", "nobak");
    assertThat(attributes(MunchTask.class)).containsAll(attributes(JFlexTask.class));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "verbose='off', in/A.java",
        "destdir='gen', gen/p/q/A.java",
        "outdir='gen', gen/A.java",
        "outdir='gen' destdir='other', gen/A.java",
        "nobak='true' nomin='on' skipMinimization='on' pack='on' time='off', in/A.java"
      })
  void writesWhereJFlexDoes(String attributes, String place) throws IOException {
    ant(JFlexTask.class, "file='in/a.flex' " + attributes);
    assertThat(classes()).containsExactly(folder.resolve(place));

    assertThat(munch(attributes)).contains("Wrote " + folder.resolve(place));
    assertThat(classes()).singleElement().satisfies(f -> assertThat(f).content().contains("Munch"));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "jlex='true', --jlex",
        "legacydot='true', --legacydot",
        "compat='1.4', --compat=1.4",
        "inputStreamCtor='true', --inputstreamctor",
        "intellij='true', --intellij",
        "skeleton='tools/idea-flex.skeleton' charat='true' intellij='false', --intellij"
      })
  void anAttributeMeansWhatItsFlagDoes(String attribute, String flags) throws IOException {
    munch("");
    String plain = Files.readString(folder.resolve("in/A.java"));
    munch(attribute);
    Invocation.of("jflex", flags, "-d", folder, folder.resolve("in/a.flex"));

    assertThat(Files.readString(folder.resolve("in/A.java")))
        .isEqualTo(Files.readString(folder.resolve("A.java")))
        .isNotEqualTo(plain);
  }

  @Test
  void saysThatItDoesNotReadJFlexsOwnSkeleton() throws IOException {
    munch("");

    assertThat(munch("skeleton='lib/skeleton.nested'"))
        .contains("does not read skeleton.nested")
        .doesNotContain("Wrote");
  }

  @Test
  void writesOnlyWhatChanged() throws IOException {
    munch("");
    Path scanner = Files.setLastModifiedTime(folder.resolve("in/A.java"), OLD);
    assertThat(munch("")).isEmpty();
    assertThat(Files.getLastModifiedTime(scanner)).isEqualTo(OLD);

    Files.setLastModifiedTime(Files.writeString(folder.resolve("in/defs"), "X = y\n"), OLD);
    assertThat(munch("")).contains("Wrote");
  }

  @Test
  void takesAnEncodingAndReportsWarnings() throws IOException {
    Files.writeString(
        folder.resolve("in/a.flex"), "%%\nX = \u00e9\n%%\n[^] { return null; }", ISO_8859_1);

    assertThatThrownBy(() -> munch("")).hasMessageContaining("a.flex:2:5: error: ");
    assertThatThrownBy(() -> munch("encoding='latin1' failOnWarning='true'"))
        .hasMessageContaining("a.flex:2:1: error: ");
    assertThat(classes()).isEmpty();
    assertThat(munch("encoding='latin1' dot='on'"))
        .contains("a.flex:2:1: warning: ", "munch explain");
    assertThat(munch("encoding='latin1' failOnWarning='true' unusedWarning='false'")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "destdir='gen', Name the spec",
        "file='missing.flex', missing.flex is no file",
        "file='in/a.flex' encoding='klingon', encoding is klingon",
        "file='in/a.flex' dialect='flex', dialect is flex",
        "file='in/a.flex' dialect='munch', a.flex:1:",
        "file='in/a.flex' compat='2.0', compat is 2.0",
        "file='in/a.flex' workLimit='0', workLimit is 0",
        "file='in/a.flex' skel='my.skeleton', takes no skeleton",
        "file='in/a.flex' skeleton='my.skeleton', takes no skeleton",
        "file='in/a.flex' outdir='in/defs', cannot read or write"
      })
  void aWrongAttributeFailsTheBuild(String attributes, String message) {
    assertThatThrownBy(() -> ant(MunchTask.class, attributes))
        .isInstanceOf(BuildException.class)
        .hasMessageContaining(message);
  }
}
