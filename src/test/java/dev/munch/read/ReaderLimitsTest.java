package dev.munch.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Specs at and past each limit. The texts leave out the source lines, which are huge here. */
class ReaderLimitsTest {
  private static final String TOO_DEEP =
      "this pattern nests more than 250 deep, its definitions included [nesting-too-deep]"
          + " write sequences and choices side by side, not one inside the other";

  @ParameterizedTest
  @CsvSource({"(, )", "[, ]", "!, ''", "~, ''", "(?i:, )", "'', ' ?'", "[^, ]", "'(a|', )"})
  void refusesDeepNesting(String open, String close) {
    String pattern = open.repeat(100_000) + "x" + close.repeat(100_000);

    assertThat(said("%%\na : " + pattern)).containsExactly(TOO_DEEP);
  }

  @ParameterizedTest
  @CsvSource({"(, )", "[, ]", "'(a|', )", "(a, )", "(, )+"})
  void takesNestingBelowTheLimit(String open, String close) {
    assertThat(said("%%\na : " + open.repeat(240) + "x" + close.repeat(240))).isEmpty();
  }

  @Test
  void countsDefinitionsAsNesting() {
    String chain = lines(50_000, i -> "d" + (i + 1) + " = x {d" + i + "}");

    assertThat(said("d0 = x\n" + chain + "%%\na : {d50000}")).containsExactly(TOO_DEEP);
  }

  @Test
  void followsALongChainOfAliases() {
    String chain = lines(50_000, i -> "d" + i + " = {d" + (i + 1) + "}");

    assertThat(said(chain + "d50000 = x\n%%\na : {d0}")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"''", "|"})
  void refusesDefinitionsThatDouble(String operator) {
    String chain = lines(40, i -> "d" + (i + 1) + " = {d" + i + "}" + operator + "{d" + i + "}");
    Result result = generate("d0 = x\n" + chain + "%%\nsmall : y\nhuge : {d40}");

    assertThat(result.diagnostics())
        .extracting(d -> d.code() + " " + d.span().text())
        .containsExactly("pattern-too-large {d40}");
  }

  @Test
  void refusesADfaThatExplodes() {
    String spec = "%%\nsmall : y\nhuge : [01]* 1 [01]{40}";
    Result result = Munch.generate("test.lex", spec, Options.defaults().withWorkLimit(5));

    assertThat(result.diagnostics().get(0).span().line()).isEqualTo(3);
    assertThat(said(result))
        .containsExactly(
            "the DFA grows past the work limit of 5, and this rule adds most to it [too-much-work]"
                + " a count after a loop over the same characters doubles the states at each step:"
                + " lower it, or match more loosely and check in an action; if the spec is just"
                + " large, give Java more memory and try --work-limit 20");
  }

  @Test
  void takesARuleOfThirtyThousandWords() {
    String words = lines(30_000, i -> "  | w" + Integer.toString(i * 7919, 36));

    assertThat(said("%%\nword : w\n" + words)).isEmpty();
  }

  @Test
  void refusesMoreKindsThanAnEnumHolds() {
    assertThat(said("%allow many-names\n%%\n" + lines(3000, i -> "k" + i + " : w" + i))).isEmpty();
    assertThat(said("%kind extra\n%%\n" + lines(3000, i -> "k" + i + " : w" + i)))
        .containsExactly(
            "the enum Kind has room for 3000 names, and this is one more [too-many-names]"
                + " let rules share a name, and tell their tokens apart by text");
  }

  @Test
  void refusesMoreModesThanAnEnumHolds() {
    assertThat(said("%%\n" + lines(5000, i -> "<m" + i + "> a : x -> begin(m" + i + ")")))
        .containsExactly(
            "the enum Mode has room for 3000 names, and this is one more [too-many-names]"
                + " keep some of the state in a field");
  }

  @Test
  void refusesMoreActionsThanAClassHolds() {
    assertThat(said("%%\n" + lines(10_001, i -> "a : w" + i + " -> { n = " + i + "; }")))
        .containsExactly(
            "a Java class has no room for more than 10,000 actions [too-many-actions] join rules"
                + " that do the same with |, or look the text up in a map inside one action");
  }

  @Test
  void refusesAHugeSpec() {
    assertThat(said(" ".repeat(SourceLoader.MAX_CHARS + 1)))
        .containsExactly(
            "the spec, with the files that it includes, has more than 4194304 chars"
                + " [spec-too-large] check that this is the right file; look long word lists up in"
                + " an action");
  }

  @Test
  void refusesClassesThatWouldFillTheHeap() {
    assertThat(said("letter = \\p{L}\n%%\na : " + "{letter}".repeat(20_000))).isEmpty();
    assertThat(said("%%\na : " + "\\P{L}".repeat(20_000)))
        .containsExactly(
            "up to here, the spec's classes hold more than 10000000 ranges [spec-too-large] give a"
                + " large class a name, and use that: a definition is worked out only once");
  }

  @Test
  void refusesListsOfModesThatWouldFillTheHeap() {
    assertThat(said("%%\n" + lines(2900, i -> "<m" + i + "> {")))
        .containsExactly(
            "with the blocks around them, the lists up to here name more than 4000000 modes"
                + " [spec-too-large] use fewer modes, and keep some of the state in a field");
  }

  @Test
  void refusesIncludesThatDouble(@TempDir Path folder) throws IOException {
    for (int i = 0; i < 40; i++) {
      Files.writeString(
          folder.resolve(i + ".lex"), ("%include \"" + (i + 1) + ".lex\"\n").repeat(2));
    }
    Files.writeString(folder.resolve("40.lex"), "a : x");
    Path main = Files.writeString(folder.resolve("main.lex"), "%%\n%include \"0.lex\"");

    assertThat(Munch.generate(main, Options.defaults()).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("spec-too-large");
  }

  @Test
  void stopsAfterAThousandErrors() {
    assertThat(said("%%\n" + "a : [z-a]\n".repeat(5000)))
        .hasSize(1001)
        .endsWith(
            "reading stops here, after 1000 errors [too-many-errors] check that this file is a"
                + " spec, and in the right dialect");
  }

  @Test
  void namesTheOptionForALegacyCodePage(@TempDir Path folder) throws IOException {
    Path spec = Files.writeString(folder.resolve("old.lex"), "%%\na : \"é\"\n", ISO_8859_1);
    Result result = Munch.generate(spec, Options.defaults());

    assertThat(result.diagnostics().get(0).span().toString()).endsWith("old.lex:2:6");
    assertThat(said(result))
        .containsExactly(
            "the byte 0xE9 is not valid UTF-8 here [encoding] save the file as UTF-8, or name its"
                + " charset, as in --encoding windows-1252");
    assertThat(said(Munch.generate(spec, Options.defaults().withEncoding(ISO_8859_1)))).isEmpty();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }

  private static Result generate(String spec) {
    return Munch.generate("test.lex", spec, Options.defaults());
  }

  private static List<String> said(String spec) {
    return said(generate(spec));
  }

  private static List<String> said(Result result) {
    return result.diagnostics().stream()
        .map(d -> d.message() + " [" + d.code() + "] " + d.fix())
        .toList();
  }
}
