package dev.munch.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Subprocess;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScanCommandTest {
  private static final String WORDS = "%%\nspace : \\s+ -> skip\nword : [a-z\u00e9]+";

  @TempDir Path folder;

  private Path spec(String text) throws IOException {
    return Files.writeString(folder.resolve("a.lex"), text + "\n");
  }

  @Test
  void printsATokenALineAndFailsOnAnErrorToken() throws IOException {
    Invocation run = Invocation.withInput("ab\n \"\uD83D\uDE00", "scan", spec(WORDS));

    assertThat(run.out())
        .isEqualTo("1:1\tWORD\t\"ab\"\n2:2\tERROR\t\"\\\"\"\n2:3\tERROR\t\"\uD83D\uDE00\"\n");
    assertThat(run.err()).isEqualTo("<stdin>:2:2: error: the ERROR token \"\\\"\", and 1 more\n");
    assertThat(run.status()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"'', 3", "%input utf8, 4"})
  void jsonHasOffsetsInTheScannersUnits(String directive, int end) throws IOException {
    Path spec = spec(directive + "\n" + WORDS);

    Invocation run = Invocation.withInput(" \u00e9a", "scan", "--format", "json", spec);

    assertThat(run.out())
        .isEqualTo(
            "{\"kind\":\"WORD\",\"text\":\"\u00e9a\",\"line\":1,\"column\":2,\"start\":1,\"end\":"
                + end
                + "}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "%input utf8"})
  void aReplacedByteStaysInItsComment(String directive) throws IOException {
    Path spec = spec(directive + "\n%malformed replace\n" + WORDS + "\ncomment : \"#\" .*");
    String comment = "1:1\tCOMMENT\t\"# \ufffd rm\"\n";
    byte[] stray = "# \u00e9 rm".getBytes(ISO_8859_1);

    assertThat(Invocation.withInput(stray, "scan", spec)).isEqualTo(new Invocation(0, comment, ""));
    assertThat(Invocation.withInput(stray, "scan", "--trace", spec).out()).endsWith(comment);
    assertThat(Invocation.withInput("\ufeffa".getBytes(UTF_16LE), "scan", spec).out())
        .isEqualTo("1:1\tWORD\t\"a\"\n");
  }

  @Test
  void aScannerOfBytesGetsThemAsTheyAre() throws IOException {
    Path spec = spec("%input bytes\n%%\nmark : \\xFF \\xFE | \\xEF \\xBB \\xBF\nrest : <<ELSE>>");
    byte[] bytes = "\u00ff\u00fe\u00e9\u00f7".getBytes(ISO_8859_1);

    assertThat(Invocation.withInput(bytes, "scan", spec).out())
        .isEqualTo("1:1\tMARK\t\"\u00ff\u00fe\"\n1:3\tREST\t\"\u00e9\u00f7\"\n");
    assertThat(Invocation.withInput("\ufeff", "scan", spec).out()).startsWith("1:1\tMARK");
    assertThat(Invocation.withInput(bytes, "scan", "--input-encoding", "UTF-8", spec).err())
        .contains("leave out --input-encoding");
  }

  @Test
  void takesEachFileInTurnAndGoesOnAfterAMissingOne() throws IOException {
    Path wide = Files.writeString(folder.resolve("wide.txt"), "\uFEFF\u00e9", UTF_16LE);

    Invocation run = Invocation.withInput("b", "scan", spec(WORDS), wide, "missing.txt", "-");

    assertThat(run.out()).isEqualTo("1:1\tWORD\t\"\u00e9\"\n1:1\tWORD\t\"b\"\n");
    assertThat(run.err()).isEqualTo("munch: cannot read missing.txt: No such file or directory\n");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void bytesThatDoNotDecodeLoseNoEarlierToken() throws IOException {
    Path spec = spec("%%\nspace : \\s+ -> skip\nword : \\p{L}+");
    byte[] input = "one\n \u00e9t\u00e9".getBytes(ISO_8859_1);

    Invocation run = Invocation.withInput(input, "scan", spec);

    assertThat(run.out()).isEqualTo("1:1\tWORD\t\"one\"\n");
    assertThat(run.err()).startsWith("<stdin>:2:2: error: ").contains("--input-encoding");
    assertThat(run.status()).isEqualTo(2);
    assertThat(Invocation.withInput(input, "scan", "--encoding", "latin1", spec).out())
        .endsWith("2:2\tWORD\t\"\u00e9t\u00e9\"\n");
  }

  @Test
  void javacErrorsPointIntoTheSpec() throws IOException {
    Path spec =
        spec(
            "%import java.util.Nope\n%{\n  int n = \"\";\n%}\n"
                + WORDS
                + " -> {\n  n++;\n\tmissing();\n}");

    Invocation run = Invocation.of("scan", spec);
    assertThat(run.err()).startsWith(spec + ":1:").contains("Nope");

    spec(Files.readString(spec).replace("Nope", "List"));
    run = Invocation.of("scan", spec);
    assertThat(run.err())
        .contains(spec + ":3:11: error: ", spec + ":9:2: error: cannot find symbol");
    assertThat(run.status()).isOne();
  }

  @Test
  void eachJavacErrorGetsItsOwnAdvice() throws IOException {
    String code = "yytext();\nMine.run();\nreturn Kind.WORD;";

    Invocation run = Invocation.of("scan", spec(WORDS + " -> { " + code + " }"));

    assertThat(run.err().lines().filter(line -> line.startsWith("  fix: ")))
        .zipSatisfy(
            List.of("text()", "--classpath", "setKind"),
            (fix, advice) -> assertThat(fix).contains(advice));
    assertThat(Invocation.of("scan", spec(WORDS + " -> { Thread.sleep(0); }")).err())
        .contains("throw an unchecked exception");
  }

  @Test
  void theClassPathSuppliesTheUsersClasses() throws IOException {
    String source =
        "package my; public class Words { public static boolean dull(String s) { return s.length() < 2; } }";
    Compilation words =
        InMemoryCompiler.sharingClassPath().compile(Map.of("my/Words.java", source));
    Files.write(
        Files.createDirectory(folder.resolve("my")).resolve("Words.class"),
        words.classes().get("my.Words"));
    Path spec = spec("%import my.Words\n" + WORDS + " -> { if (Words.dull(text())) skip(); }");

    assertThat(Invocation.withInput("a bc", "scan", spec).err()).contains("--classpath");
    assertThat(Invocation.withInput("a bc", "scan", "--classpath", folder, spec))
        .isEqualTo(new Invocation(0, "1:3\tWORD\t\"bc\"\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Integer.parseInt(text());", "throw new AssertionError();", "dive();"})
  void anActionThatThrowsGetsBothPlaces(String code) throws IOException {
    Path spec =
        spec("%{ void dive() { dive(); } %}\n" + WORDS + "\nbang : \"!\" -> { " + code + " }");

    Invocation run = Invocation.withInput("ok\n !", "scan", spec);

    assertThat(run.out()).isEqualTo("1:1\tWORD\t\"ok\"\n");
    assertThat(run.err())
        .startsWith(spec + ":")
        .contains("at <stdin>:2:2, this code threw java.lang.")
        .doesNotContain("\tat ");
    assertThat(run.status()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "static"})
  void soDoesAFieldThatThrows(String modifier) throws IOException {
    Path spec = spec("%{\n" + modifier + " int n = Integer.parseInt(\"x\");\n%}\n" + WORDS);

    Invocation run = Invocation.of("scan", spec);

    assertThat(run.err()).startsWith(spec + ":2:").contains("NumberFormatException");
    assertThat(run.status()).isOne();
  }

  @Test
  void aTokenPastTheLimitIsAnErrorWithItsPlace() throws IOException {
    Invocation run = Invocation.withInput("abcd\n  abcde", "scan", spec("%max-token 4\n" + WORDS));

    assertThat(run.out()).isEqualTo("1:1\tWORD\t\"abcd\"\n");
    assertThat(run.err()).startsWith("<stdin>:2:3: error: ").contains("%max-token").hasLineCount(1);
    assertThat(run.status()).isOne();
  }

  @Test
  void soIsAnActionThatGetsNowhere() throws IOException {
    Invocation run =
        Invocation.withInput(" a", "scan", spec(WORDS + " -> { giveBack(1); skip(); }"));

    assertThat(run.err()).startsWith("<stdin>:1:2: error: an action gives back").hasLineCount(1);
    assertThat(run.status()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format=text", "--trace"})
  @DisabledOnOs(OS.WINDOWS)
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theSpecMayComeThroughAPipe(String flag) throws Exception {
    Path pipe = folder.resolve("pipe.lex");
    assertThat(Subprocess.run(Subprocess.command("mkfifo", pipe), "").status()).isZero();
    Process writer = Subprocess.command("cp", spec(WORDS), pipe).start();

    Invocation run = Invocation.withInput("a", "scan", flag, pipe);

    assertThat(run.out()).contains("1:1\tWORD\t\"a\"\n");
    assertThat(run.status()).isZero();
    assertThat(Subprocess.statusOf(writer)).isZero();
  }

  @Test
  void aSpecForAParserNeedsNoParserToBeTried() throws IOException {
    assertThat(Invocation.withInput("a", "scan", spec("%cup\n%antlr\n" + WORDS)))
        .isEqualTo(new Invocation(0, "1:1\tWORD\t\"a\"\n", ""));
  }
}
