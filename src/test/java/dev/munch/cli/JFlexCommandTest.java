package dev.munch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jflex.core.OptionUtils;
import jflex.exceptions.GeneratorException;
import jflex.exceptions.SilentExit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JFlexCommandTest {
  private static final String SPEC = "package p.q;\n%%\n%class A\n%int\n%%\n[^] { return 1; }\n";

  @TempDir Path temporary;

  /** Returns the words of a command line, in which {@code @} is a new folder with some specs. */
  private List<String> words(String line, String folderName) throws IOException {
    Path folder = Files.createDirectories(temporary.resolve(folderName + "/in")).getParent();
    Files.writeString(folder.resolve("in/a.flex"), SPEC);
    Files.writeString(folder.resolve("nameless"), SPEC.replace("%class A\n", ""));
    Files.writeString(folder.resolve("faulty.flex"), SPEC.replace("[^]", "{missing}"));
    Files.writeString(
        folder.resolve("doubtful.flex"), SPEC.replace("%int", "%int\nX = x") + "a { }\n");
    return Stream.of(line.split(" ", -1)).map(word -> word.replace("@", folder + "/")).toList();
  }

  private Invocation munch(String line) throws IOException {
    return Invocation.of(
        Stream.concat(Stream.of("jflex"), words(line, "munch").stream()).toArray());
  }

  /** Returns the status with which JFlex's {@code main} would exit. */
  private int jflex(String line) throws IOException {
    try {
      OptionUtils.setDefaultOptions();
      jflex.Main.generate(words("-q " + line, "jflex").toArray(String[]::new));
      return 0;
    } catch (SilentExit exit) {
      return exit.exitCode();
    } catch (GeneratorException failure) {
      return 1;
    }
  }

  @AfterEach
  void resetJFlexsStaticOptions() {
    OptionUtils.setDefaultOptions();
  }

  private List<Path> classes(String folderName) throws IOException {
    Path folder = temporary.resolve(folderName);
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(f -> f.toString().endsWith(".java")).map(folder::relativize).toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "@in/a.flex, 0, 1",
    "@in/a.flex @nameless, 0, 2",
    "-d @new/deep @in/a.flex, 0, 1",
    "@in/a.flex -d @first --outdir @second, 0, 1",
    "-nobak -nomin -pack -jlex -legacydot -quiet @in/a.flex, 0, 1",
    "--nobak --nomin --pack --jlex --legacydot --quiet @in/a.flex, 0, 1",
    "-v -verbose --verbose -time --time -q @in/a.flex, 0, 1",
    "--encoding ISO-8859-1 --warn-all --no-warn-never-match --warn-ctor-debug @in/a.flex, 0, 1",
    "--no-warn-all @doubtful.flex, 0, 1",
    "-version @in/a.flex, 0, 0",
    "--info, 0, 0",
    "/h, 0, 0",
    "@in/a.flex @faulty.flex, 1, 1",
    "@missing.flex, 1, 0",
    "@in, 1, 0",
    "-d @nameless @in/a.flex, 1, 0",
    "@in/a.flex -d, 1, 0",
    "--frobnicate @in/a.flex, 1, 0",
    "--warn-nothing @in/a.flex, 1, 0",
    "--encoding klingon @in/a.flex, 1, 0",
    "-skel @missing.skeleton @in/a.flex, 1, 0",
    "--uniprops 0, 1, 0"
  })
  void endsAndWritesAsJFlexDoes(String line, int status, int classes) throws IOException {
    Invocation run = munch(line);

    assertThat(run.status()).as(run.err()).isEqualTo(jflex(line)).isEqualTo(status);
    assertThat(classes("munch"))
        .containsExactlyInAnyOrderElementsOf(classes("jflex"))
        .hasSize(classes);
    assertThat(run.err()).doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-switch", "--table", "--q", "-werror"})
  void takesOlderFlagsAndEitherNumberOfDashes(String flag) throws IOException {
    assertThat(munch(flag + " -encoding UTF-8 @in/a.flex").status()).isZero();
  }

  @Test
  void aFlagThatChangesTheSpecsMeaningIsHeeded() throws IOException {
    Path spec = Files.writeString(temporary.resolve("dot.flex"), "%%\n%int\n%%\n. { return 1; }");
    Invocation.of("jflex", "-legacydot", spec);
    Invocation.of("generate", "--legacydot", spec, "-d", temporary.resolve("legacy"));
    Invocation.of("generate", spec, "-d", temporary.resolve("plain"));

    assertThat(Files.readString(temporary.resolve("Yylex.java")))
        .isEqualTo(Files.readString(temporary.resolve("legacy/Yylex.java")))
        .isNotEqualTo(Files.readString(temporary.resolve("plain/Yylex.java")));
  }

  @ParameterizedTest
  @CsvSource({
    "-compat 1.5, true",
    "-compat 1.5 --noinputstreamctor, false",
    "-compat 1.6, false",
    "-compat 1.6 --noinputstreamctor -inputstreamctor, true",
    "--inputstreamctor, true"
  })
  void aFlagForTheInputStreamConstructorBeatsTheVersion(String flags, boolean has)
      throws IOException {
    assertThat(munch(flags + " @in/a.flex").status()).isZero();
    String scanner = Files.readString(temporary.resolve("munch/in/A.java"));

    assertThat(scanner.contains("InputStream in)")).isEqualTo(has);
  }

  @Test
  void takesTheLineThatGrammarKitGives() throws IOException {
    assertThat(munch("-sliceandcharat -skel idea-flex.skeleton -d @out @in/a.flex").status())
        .isZero();
    assertThat(temporary.resolve("munch/out/A.java")).content().contains("getTokenStart");
  }

  @ParameterizedTest
  @ValueSource(strings = {"skeleton.default", "skeleton.nested"})
  void saysThatItDoesNotReadJFlexsOwnSkeletons(String name) throws IOException {
    munch("@in/a.flex");

    assertThat(munch("-skel lib\\" + name + " -d @out @in/a.flex").err())
        .contains("does not read " + name);
    assertThat(temporary.resolve("munch/out/A.java"))
        .hasSameTextualContentAs(temporary.resolve("munch/in/A.java"));
    assertThat(munch("-intellij -skel my-" + name + " @in/a.flex").err())
        .contains("takes no skeleton");
  }

  @Test
  void theLastFlagForAWarningWins() throws IOException {
    assertThat(munch("@doubtful.flex").err()).contains("[unused-definition]", "[shadowed-rule]");
    assertThat(munch("--no-warn-all -warn-unused @doubtful.flex").err())
        .contains("[unused-definition]")
        .doesNotContain("[shadowed-rule]");
    assertThat(munch("--werror --warn-unused --no-warn-all @doubtful.flex").status()).isZero();
  }

  @Test
  void pointsToExplainForDumps() throws IOException {
    Invocation run = munch("-dot --dump @in/a.flex");

    assertThat(run.err()).contains("munch explain");
    assertThat(classes("munch")).containsExactly(Path.of("in/A.java"));
  }

  @Test
  void classesOfTwoPackagesClashInOneFolder() throws IOException {
    Path other = Files.writeString(temporary.resolve("o.flex"), SPEC.replace("p.q", "other"));

    assertThat(munch("@in/a.flex " + other).status()).isZero();
    assertThat(munch("-d @out @in/a.flex " + other).err()).contains("[duplicate-class]");
  }

  @Test
  void withNoSpecItSaysSo() {
    assertThat(Invocation.of("jflex").err()).contains("name a spec");
    assertThat(Invocation.of("jflex", "--version").out()).startsWith("munch " + Munch.version());
  }

  @Test
  void theMainClassReturnsToABuildThatCallsIt() throws IOException {
    JFlexMain.main(words("-q -d @out @in/a.flex", "munch").toArray(String[]::new));

    assertThat(classes("munch")).containsExactly(Path.of("out/A.java"));
  }
}
