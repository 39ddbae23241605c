package dev.munch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Subprocess;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tries a copy of {@code munch.jar}, which has lost classes and data that unit tests still see. */
class CommandJarIT {
  private static final Path CALC = Path.of("grammars/calc.lex").toAbsolutePath();

  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void copyTheJar() throws IOException {
    jar = Files.copy(Path.of(System.getProperty("munch.jar")), folder.resolve("a copy.jar"));
  }

  private static ProcessBuilder munch(Object... arguments) {
    ProcessBuilder command =
        Subprocess.command(Subprocess.JAVA, "-XX:TieredStopAtLevel=1", "-jar", jar);
    Stream.of(arguments).map(String::valueOf).forEach(command.command()::add);
    command.environment().put("LC_ALL", "C");
    command.environment().put("TERM", "xterm");
    command.environment().remove("JAVA_TOOL_OPTIONS");
    return command.directory(folder.toFile());
  }

  private static ProcessBuilder with(String javaOption, ProcessBuilder command) {
    command.command().add(1, javaOption);
    return command;
  }

  @Test
  void writesUtf8AndNoColourIntoAPipe() throws Exception {
    Files.writeString(folder.resolve("e.lex"), "unused = \u00e9\n%%\ne : \\p{Lowercase}\n");

    Subprocess run = Subprocess.run(munch("scan", "e.lex"), "\u00e9");

    assertThat(run.out()).isEqualTo("1:1\tE\t\"\u00e9\"\n");
    assertThat(run.err()).contains("unused = \u00e9").doesNotContain("\u001b");
  }

  @Test
  void drawsAsTheLibraryDoes() throws Exception {
    Path page = folder.resolve("library.html");
    Invocation.of("explain", CALC, "--html", page);

    Subprocess run = Subprocess.run(munch("explain", CALC, "--html", "jar.html"), "");

    assertThat(run).isEqualTo(new Subprocess(0, "wrote jar.html\n", ""));
    assertThat(Files.mismatch(folder.resolve("jar.html"), page)).isEqualTo(-1);
  }

  @Test
  void generateLoadsNothingThatExplains() throws Exception {
    Subprocess run = Subprocess.run(with("-verbose:class", munch("generate", CALC)), "");

    assertThat(run.out())
        .contains("dev.munch.cli.GenerateCommand")
        .doesNotContain("dev.munch.explain", "org.eclipse");
  }

  /** Each of these costs a small run from 1% to 10% of its time. */
  @ParameterizedTest
  @ValueSource(strings = {"grammars/calc.lex", "src/test/resources/dev/munch/bench/calc.flex"})
  void aSmallSpecLoadsNothingThatIsSlowToStart(String spec) throws Exception {
    String path = Path.of(spec).toAbsolutePath().toString();
    Subprocess run = Subprocess.run(with("-verbose:class", munch("generate", path)), "");

    assertThat(run.out())
        .contains("wrote ")
        .doesNotContain("runtime.ObjectMethods", "DecimalFormatSymbols", "text.Normalizer");
  }

  /** Arabic has digits of its own, and Turkish other cases of i. */
  @ParameterizedTest
  @ValueSource(strings = {"ar-EG", "tr-TR"})
  void theLocaleDoesNotChangeAClass(String locale) throws Exception {
    Path spec = folder.resolve("list.lex");
    Files.writeString(
        spec, "%input utf8\n%restart\n%cursor\n%%\nid : ^ [a-z]+ / \"(\"\nindent : (?i: if)\n");
    String[] tag = locale.split("-", -1);
    ProcessBuilder command = munch("generate", spec.toString(), "-d", ".");

    Subprocess.run(
        with("-Duser.language=" + tag[0], with("-Duser.country=" + tag[1], command)), "");

    assertThat(folder.resolve("ListScanner.java"))
        .hasContent(Munch.generate(spec, Options.defaults()).files().get(0).text());
  }

  @Test
  void hasTheDataOfEveryPropertyThatTheLibraryKnows() throws Exception {
    List<String> patterns =
        Stream.concat(
                Stream.of("\\p{Age=6.0}", "\\p{scx=Greek}", "\\p{L}", "(?i: \u017f)"),
                IntStream.range(UProperty.BINARY_START, UProperty.INT_START + 100)
                    .boxed()
                    .flatMap(CommandJarIT::pattern))
            .filter(p -> Munch.generate("p.lex", "%%\np : " + p, Options.defaults()).succeeded())
            .toList();
    // The letters keep the rules apart, so that the DFA shows each set.
    String spec =
        IntStream.range(0, patterns.size())
            .mapToObj(i -> "p" + i + " : \"" + i + ":\" " + patterns.get(i) + "\n")
            .collect(Collectors.joining("", "%%\n", ""));
    Path file = Files.writeString(folder.resolve("p.lex"), spec);

    Subprocess run = Subprocess.run(munch("generate", "-q", file), "");

    assertThat(patterns).hasSizeGreaterThan(80);
    assertThat(run).isEqualTo(new Subprocess(0, "", ""));
    assertThat(folder.resolve("PScanner.java"))
        .hasContent(Munch.generate(file, Options.defaults()).files().get(0).text());
  }

  private static Stream<String> pattern(int property) {
    try {
      String name = UCharacter.getPropertyName(property, UProperty.NameChoice.LONG);
      String value = UCharacter.getPropertyValueName(property, 1, UProperty.NameChoice.LONG);
      return Stream.of("\\p{" + name + (property < UProperty.INT_START ? "" : "=" + value) + "}");
    } catch (IllegalArgumentException noSuchProperty) {
      return Stream.empty();
    }
  }

  @Test
  @Timeout(value = 120, threadMode = SEPARATE_THREAD)
  void scanAnswersEachLineAndEndsQuietlyOnAClosedPipe() throws Exception {
    Path err = folder.resolve("pipe.err");
    Process scan = munch("scan", CALC).redirectError(err.toFile()).start();
    try (OutputStream in = scan.getOutputStream()) {
      try (BufferedReader out = scan.inputReader(UTF_8)) {
        in.write("one\n".getBytes(UTF_8));
        in.flush();
        assertThat(out.readLine()).isEqualTo("1:1\tID\t\"one\"");
      }
      in.write("two\n".getBytes(UTF_8));
      in.flush();

      assertThat(Subprocess.statusOf(scan)).isZero();
      assertThat(err).isEmptyFile();
    } finally {
      scan.destroyForcibly();
    }
  }

  @Test
  void anActionThatExitsLosesNoOutput() throws Exception {
    Files.writeString(
        folder.resolve("x.lex"),
        "%%\na : a\nx : x -> { System.out.print(\"bye\"); System.exit(7); }\n");

    assertThat(Subprocess.run(munch("scan", "x.lex"), "axa"))
        .isEqualTo(new Subprocess(7, "1:1\tA\t\"a\"\nbye", ""));
  }

  @Test
  void onlyScanNeedsACompiler() throws Exception {
    String jre = "--limit-modules=java.se";

    Subprocess scan = Subprocess.run(with(jre, munch("scan", CALC)), "");

    assertThat(scan.err()).contains("run Munch with a full JDK").hasLineCount(1);
    assertThat(scan.status()).isEqualTo(2);
    assertThat(Subprocess.run(with(jre, munch("generate", CALC)), "").status()).isZero();
  }

  @Test
  void aTinyHeapGetsAMessage() throws Exception {
    Files.writeString(folder.resolve("big.lex"), "%%\na : [01]* 1 [01]{18}\n");

    Subprocess run = Subprocess.run(with("-Xmx16m", munch("generate", "big.lex")), "");

    assertThat(run.err()).contains("-Xmx").hasLineCount(1);
    assertThat(folder.resolve("BigScanner.java")).doesNotExist();
  }

  @Test
  void dropsWhatNoCommandUses() throws IOException {
    try (JarFile contents = new JarFile(jar.toFile())) {
      assertThat(contents.stream().map(JarEntry::getName))
          .noneMatch(name -> name.endsWith(".res") || name.startsWith("dev/munch/maven/"));
    }
  }
}
