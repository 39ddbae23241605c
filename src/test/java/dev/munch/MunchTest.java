package dev.munch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.munch.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library, as its users see it. */
class MunchTest {
  private static final Options DEFAULTS = Options.defaults();

  @TempDir Path folder;

  @Test
  void textAndFileGiveTheSameSource() throws IOException {
    Path calc = Path.of("grammars/calc.lex");

    Result fromFile = Munch.generate(calc, DEFAULTS);
    Result fromText = Munch.generate("calc.lex", Files.readString(calc), DEFAULTS);

    assertThat(fromFile.files())
        .extracting(GeneratedFile::path)
        .containsExactly("com/example/calc/CalcScanner.java");
    assertThat(fromText.files().get(0).writeTo(folder)).hasContent(fromFile.files().get(0).text());
    assertThat(fromFile.inputs()).containsExactly(calc);
    assertThat(calc).hasContent(fromFile.source().orElseThrow().text());
    assertThat(fromText.inputs()).isEmpty();
  }

  @Test
  void faultsAreValuesInOrderOfPlace() {
    Result result = Munch.generate("a.lex", "%%\na : {x}\nb : {y}\n", DEFAULTS);

    assertThat(result.succeeded()).isFalse();
    assertThat(result.files()).isEmpty();
    assertThat(result.diagnostics())
        .extracting(d -> d.span().toString())
        .containsExactly("a.lex:2:5", "a.lex:3:5");
  }

  @Test
  void aWarningStopsNothingUnlessAskedTo() {
    String spec = "unused = x\n%%\na : a\n";

    Result lenient = Munch.generate("a.lex", spec, DEFAULTS);
    Result strict = Munch.generate("a.lex", spec, DEFAULTS.withWarningsAsErrors(true));

    assertThat(lenient.diagnostics()).extracting(Diagnostic::isError).containsExactly(false);
    assertThat(lenient.files()).hasSize(1);
    assertThat(strict.diagnostics()).extracting(Diagnostic::isError).containsExactly(true);
    assertThat(strict.files()).isEmpty();
  }

  @Test
  void onlyAnUnreadableSpecIsThrown() throws IOException {
    Path spec = folder.resolve("a.lex");
    assertThatThrownBy(() -> Munch.generate(spec, DEFAULTS))
        .isInstanceOf(NoSuchFileException.class);

    Result result =
        Munch.generate(Files.writeString(spec, "%include \"b.inc\"\n%%\na : a\n"), DEFAULTS);

    assertThat(result.succeeded()).isFalse();
    assertThat(result.inputs()).containsExactly(spec, folder.resolve("b.inc"));
  }

  @Test
  void linesOfTheUsersJavaLeadBackToTheSpec() {
    GeneratedFile file =
        Munch.generate("a.lex", "%%\na : a -> {\n  mine();\n}\n", DEFAULTS).files().get(0);
    List<String> lines = file.text().lines().toList();
    int line =
        IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).contains("mine();"))
                .findFirst()
                .orElseThrow()
            + 1;

    assertThat(file.origin(line).orElseThrow().line()).isEqualTo(3);
    assertThat(file.origin(1)).isEmpty();
  }

  @Test
  void eachOptionMakesACopyThatABuildCanTellApart() {
    Stream<Options> variants =
        Stream.of(
            DEFAULTS,
            DEFAULTS.withEncoding(StandardCharsets.UTF_16),
            DEFAULTS.withDialect(Dialect.MUNCH),
            DEFAULTS.withDialect(Dialect.JFLEX),
            DEFAULTS.withWarningsAsErrors(true),
            DEFAULTS.withJlex(true),
            DEFAULTS.withLegacyDot(true),
            DEFAULTS.withCompat("1.4"),
            DEFAULTS.withCompat("jlex"),
            DEFAULTS.withIntellij(true),
            DEFAULTS.withWorkLimit(1));

    assertThat(variants.map(Options::toString)).doesNotHaveDuplicates();
  }

  @Test
  void reportsProgress() {
    List<String> news = new ArrayList<>();

    Munch.generate("a.lex", "%%\na : a\n", DEFAULTS.withProgress(news::add));

    assertThat(news).anyMatch(line -> line.contains("DFA"));
  }

  @Test
  void callsAtOnceDoNotDisturbEachOther() throws Exception {
    Callable<String> java =
        () -> Munch.generate(Path.of("grammars/java.lex"), DEFAULTS).files().get(0).text();
    ExecutorService threads = Executors.newFixedThreadPool(4);
    List<Future<String>> results = threads.invokeAll(Collections.nCopies(8, java));
    threads.shutdown();

    String alone = java.call();
    for (Future<String> result : results) {
      assertThat(result.get()).isEqualTo(alone);
    }
  }
}
