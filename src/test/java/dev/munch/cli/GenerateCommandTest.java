package dev.munch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
  private static final String GOOD = "%%\nword : [a-z]+\n";
  private static final String DOUBTFUL = "unused = x\n" + GOOD;
  private static final String FAULTY = "%%\nword : {leter}\n";

  @TempDir Path folder;
  @TempDir Path out;

  private Path spec(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void writesIntoThePackagesFolderAndSaysSo() {
    Path scanner = out.resolve("new/com/example/calc/CalcScanner.java");

    Invocation run = Invocation.of("generate", "grammars/calc.lex", "-d", out.resolve("new"));

    assertThat(run).isEqualTo(new Invocation(0, "wrote " + scanner + "\n", ""));
    assertThat(scanner.getParent().toFile().list()).containsExactly("CalcScanner.java");
  }

  @Test
  void aFaultySpecKeepsItsOlderFileAndStopsNoOtherSpec() throws IOException {
    Path older = Files.writeString(out.resolve("AScanner.java"), "older");

    Invocation run =
        Invocation.of("generate", spec("a.lex", FAULTY), spec("b.lex", GOOD), "-d", out);

    assertThat(run.status()).isOne();
    assertThat(run.err()).startsWith(folder.resolve("a.lex") + ":2:8: error: ");
    assertThat(older).hasContent("older");
    assertThat(out.toFile().list()).containsOnly("AScanner.java", "BScanner.java");
  }

  @Test
  void aWarningFailsOnlyWithWerror() throws IOException {
    Path spec = spec("a.lex", DOUBTFUL);

    assertThat(Invocation.of("generate", "--werror", spec, "-d", out).status()).isOne();
    assertThat(out).isEmptyDirectory();

    Invocation lenient = Invocation.of("generate", spec, "-d", out);
    assertThat(lenient.status()).isZero();
    assertThat(lenient.err()).contains(":1:1: warning: ");
    assertThat(Invocation.of("generate", "-q", spec, "-d", out))
        .isEqualTo(new Invocation(0, "", ""));
  }

  @Test
  void twoSpecsForOneClassWriteNothing() throws IOException {
    Path first = spec("a.lex", "%class Same\n" + GOOD);
    Path second = spec("b.lex", "%class Same\n" + GOOD);

    Invocation run = Invocation.of("generate", first, second, "-d", out);

    assertThat(run.status()).isOne();
    assertThat(run.err())
        .contains(first + " and " + second + " would both write " + out.resolve("Same.java"));
    assertThat(out).isEmptyDirectory();
    assertThat(Invocation.of("generate", first, first, "-d", out).status()).isZero();
  }

  @Test
  void aFailedWriteLeavesNoDraft() throws IOException {
    Files.createDirectories(out.resolve("AScanner.java/in the way"));

    Invocation run = Invocation.of("generate", spec("a.lex", GOOD), "-d", out);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("munch: cannot write " + out.resolve("AScanner.java"));
    assertThat(out.toFile().list()).containsExactly("AScanner.java");
  }

  /** A second name for the older file would show any write in place. */
  @Test
  void replacesAnOlderFileAsAWhole() throws IOException {
    Path target = Files.writeString(out.resolve("AScanner.java"), "older");
    Path secondName = Files.createLink(out.resolve("link"), target);

    Invocation.of("generate", spec("a.lex", GOOD), "-d", out);

    assertThat(secondName).hasContent("older");
    assertThat(target).content().contains("class AScanner");
  }

  @Test
  void statsGoToStandardError() {
    Invocation run = Invocation.of("generate", "--stats", "grammars/calc.lex", "-d", out);

    assertThat(run.err())
        .containsPattern("read +10 rules +[0-9.]+ ms")
        .containsPattern("minimal DFA +[0-9]+ states +[0-9.]+ ms")
        .contains("input UTF-16", "without failure memo: no attempt can fail far past a token");
    assertThat(run.out().lines()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, LF, UTF-8",
    "UTF-8, false, CRLF, UTF-8",
    "UTF-16LE, true, CRLF, UTF-8",
    "UTF-16BE, true, CR, windows-1252",
    "windows-1252, false, LF, windows-1252"
  })
  void howASpecIsSavedDoesNotMatter(Charset charset, boolean mark, String ends, String flag)
      throws IOException {
    String text = "%%\neuro : \"\u20ac\"\nword : [a-z\u00e9]+\n";
    Path spec = spec("a.lex", text);
    Invocation.of("generate", spec, "-d", out);
    String clean = Files.readString(out.resolve("AScanner.java"));
    String lineEnd = ends.replace("CR", "\r").replace("LF", "\n");
    Files.writeString(
        spec, (mark ? "\uFEFF" : "") + text.strip().replace("\n", " " + lineEnd), charset);

    Invocation.of("generate", spec, "--encoding", flag, "-d", out.resolve("saved"));

    assertThat(out.resolve("saved/AScanner.java")).hasContent(clean);
  }
}
