package dev.munch.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links, permissions and the case of names, as {@code generate} meets them. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "needs symbolic links, and names that keep case")
class OutputFilesTest {
  @TempDir Path root;
  private Path out;

  @BeforeEach
  void makeTheOutputFolder() throws IOException {
    out = Files.createDirectory(root.resolve("out"));
  }

  private Path spec(String file, String className) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    return Files.writeString(root.resolve(file), "%class " + className + "\n%%\nword : [a-z]+\n");
  }

  private Path link(String name, String target) throws IOException {
    return Files.createSymbolicLink(root.resolve(name), Path.of(target));
  }

  @ParameterizedTest
  @ValueSource(strings = {"r--r--r--", "rw-------", "rwxrwxrwx"})
  void aFileKeepsItsPermissions(String permissions) throws IOException {
    Path file = Files.writeString(out.resolve("A.java"), "older");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));

    assertThat(Invocation.of("generate", spec("a.lex", "A"), "-d", out).status()).isZero();
    assertThat(file).content().contains("class A");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo(permissions);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aChainOfLinksIsWrittenThrough(boolean targetExists) throws IOException {
    Path file = root.resolve("kept/Real.java");
    if (targetExists) {
      Files.createDirectory(file.getParent());
      Files.writeString(file, "older");
    }
    Path second = link("second", "kept/Real.java");
    Path first = link("out/A.java", "../second");

    assertThat(Invocation.of("generate", spec("a.lex", "A"), "-d", out).status()).isZero();
    assertThat(first).isSymbolicLink();
    assertThat(second).isSymbolicLink();
    assertThat(file).content().contains("class A");
  }

  @Test
  void aLoopOfLinksIsAnErrorAndStays() throws IOException {
    Path loop = link("out/A.java", "A.java");
    Invocation run = Invocation.of("generate", spec("a.lex", "A"), "-d", out);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("munch: cannot write " + loop).hasLineCount(1);
    assertThat(loop).isSymbolicLink();
  }

  @Test
  void aLinkToTheSpecIsNotWrittenThrough() throws IOException {
    Path spec = spec("a.lex", "A");
    link("out/A.java", "../a.lex");
    Invocation run = Invocation.of("generate", spec, "-d", out);

    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("would destroy " + spec + " [output-is-input]");
    assertThat(spec).content().startsWith("%class A");
  }

  @Test
  void twoOutputsThatAreLinkedClash() throws IOException {
    link("out/B.java", "A.java");
    Invocation run = Invocation.of("generate", spec("a.lex", "A"), spec("b.lex", "B"), "-d", out);

    assertThat(run.err())
        .contains("the same file as " + out.resolve("A.java"), "[duplicate-class]");
    assertThat(out.resolve("A.java")).doesNotExist();
  }

  @Test
  void specsAreToldApartAsTheSystemDoes() throws IOException {
    Path top = spec("a.lex", "Top");
    Path deep = spec("x/a.lex", "Deep");
    Files.createDirectory(root.resolve("x/y"));
    Path sameAsDeep = link("short", "x/y").resolve("../a.lex");

    assertThat(Invocation.of("generate", "-q", top, sameAsDeep, deep, "-d", out))
        .isEqualTo(new Invocation(0, "", ""));
    assertThat(out.toFile().list()).containsOnly("Top.java", "Deep.java");
  }

  @ParameterizedTest
  @CsvSource({"Lexer, LEXER", "'A\n%package p', 'A\n%package P'"})
  void namesThatDifferInCaseAreAWarningHere(String first, String second) throws IOException {
    Path a = spec("a.lex", first);
    Path b = spec("b.lex", second);
    assertThat(Invocation.of("generate", "--werror", a, b, "-d", out).status()).isOne();
    assertThat(out).isEmptyDirectory();

    Invocation run = Invocation.of("generate", a, b, "-d", out);
    assertThat(run.err()).startsWith(b + ":1:1: warning: ").contains("macOS [class-case]");
    assertThat(run.out()).hasLineCount(2);
    assertThat(run.status()).isZero();
  }

  /** The link makes the folder answer to both spellings, as it does on Windows and macOS. */
  @Test
  void theyAreAnErrorWhereCaseIsIgnored() throws IOException {
    link("OUT", "out");
    Invocation run = Invocation.of("generate", spec("a.lex", "Ab"), spec("b.lex", "AB"), "-d", out);

    assertThat(run.err()).contains(":1:1: error: ", "[class-case]");
    assertThat(run.status()).isOne();
    assertThat(out).isEmptyDirectory();
  }
}
