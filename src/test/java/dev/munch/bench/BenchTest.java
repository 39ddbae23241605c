package dev.munch.bench;

import static dev.munch.bench.Contender.ANTLR;
import static dev.munch.bench.Contender.DIALECT;
import static dev.munch.bench.Contender.JFLEX;
import static dev.munch.bench.Contender.MUNCH;
import static dev.munch.bench.Contender.MUNCH_BYTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds the benchmark's scanners and runs them on small texts. No time is asserted. */
class BenchTest {
  private static final String JAVA = "/** Doc. */ class A { long b = 0x1FL >>> 'c'; } // \"End\n";
  private static final String JSON = "{\"a\\n\": [1.5e3, true, null]}\n";

  @TempDir private Path folder;

  /** Puts a text in the cache in place of the real one, and builds scanners that agree on it. */
  private Arena prepare(String name, String text, Contender... contenders) throws Exception {
    Workload workload = Workload.named(name, folder);
    Files.writeString(folder.resolve(workload.text() + ".txt"), text);
    Arena arena = new Arena(folder, workload, new Cache(folder));
    arena.generate(List.of(contenders));
    arena.compile(List.of(contenders));
    return arena;
  }

  private static Object count(Arena arena, Contender contender) throws Exception {
    return ((Callable<?>) arena.load(contender, Files.readString(arena.textFile()))).call();
  }

  @Test
  void everyScannerBuildsAndStartsAfresh() throws Exception {
    Arena arena = prepare("short", "a := 1.5\n(b)\n?", Contender.values());

    for (Contender contender : Contender.values()) {
      assertThat(count(arena, contender)).as("%s", contender).isEqualTo(7L);
    }
  }

  static Stream<Arguments> samples() {
    return Stream.of(
        Arguments.of("java", JAVA, 11),
        Arguments.of("words", "Καλή μέρα, 42 世界", 5),
        Arguments.of("csv", "a b,-1.5,\"c,\"\"d\"\r\n\"", 7),
        Arguments.of("log", "[2026-01-02T03:04:05.678+0000][info] a.b/C 0x1F 2.5 \"s\" =\n", 12),
        Arguments.of("html", "<!DOCTYPE x><a b=\"c\" d='e'>f &amp; <!-- g --></a>", 17),
        Arguments.of("sql", "Select x'1F', 'it''s' /* a /* b */ */ FROM t; -- c\n/* open", 8),
        Arguments.of("python", "if a:\n    b(f'c{d!r:>{e}}{{', 1.5)\n  f # g", 33));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void jflexHasTheSameRules(String name, String text, long tokens) throws Exception {
    assertThat(count(prepare(name, text, MUNCH, JFLEX), JFLEX)).isEqualTo(tokens);
  }

  @Test
  void tokensOfAnotherKindAreNoticed() throws Exception {
    Arena arena = prepare("json", JSON, MUNCH, JFLEX, ANTLR);
    Path scanner = arena.folder(JFLEX).resolve("Scanner.java");
    Files.writeString(scanner, Files.readString(scanner).replace("return 9;", "return 7;"));

    assertThatThrownBy(() -> arena.compile(List.of(MUNCH, JFLEX)))
        .hasMessageContaining("the tokens of json differ");
  }

  @Test
  void aSpecPassedByPathIsTimedWarmAndCold() throws Exception {
    Files.writeString(
        folder.resolve("w.flex"),
        """
        package a.b;
        %%
        %class W
        %function word
        %type String
        %ctorarg int n
        %%
        [a-z]+ { return yytext(); }
        [^]    { }
        """);
    Files.writeString(
        folder.resolve("mine.properties"), "spec=w.flex\ntext=english\narguments=reader, 1\n");
    Arena arena = prepare("mine", "one, two, three", JFLEX, DIALECT);

    Timings timings =
        new Stopwatch(Program.JAVA, List.of(), folder, 0, 1)
            .time(arena, List.of(JFLEX, DIALECT), List.of());

    assertThat(timings.tokens()).isEqualTo(3);
    assertThat(Report.of(List.of(timings)))
        .contains("Real JFlex specs", "A cold JVM on 200 KB, JFlex specs")
        .doesNotContain("The same `.flex` file");
  }

  @Test
  void smallFilesEndAtBoundariesAndLoseNothing() {
    String text = JAVA.repeat(100);

    List<String> files = Text.JAVA.smallFiles(text);

    assertThat(files).hasSize(3).allMatch(file -> file.startsWith("/**"));
    assertThat(String.join("", files)).isEqualTo(text);
  }

  @ParameterizedTest
  @EnumSource
  void groupsAndRegexesFindTheSameFields(LogFormat format) throws Exception {
    String log =
        format.text == Text.ACCESS
            ? MadeUpText.requests(20_000)
            : "[2026-01-02T03:04:05.678+0000][info ][gc,heap ] Größe\t[1]\n".repeat(300);

    assertThat(format.scanner(true).applyAsLong(log))
        .isNotZero()
        .isEqualTo(format.regexOnLines(true).applyAsLong(log))
        .isEqualTo(format.regexOnText(false).applyAsLong(log));
  }

  @Test
  void theLargeDfaKnowsLibraryNames() throws Exception {
    TwinRules rules = new TwinRules("java", true);

    assertThat(rules.lex()).containsPattern("(?s)\"ArrayList\".*\nidentifier :");
    assertThat(rules.flex("")).containsPattern("(?s)\"ArrayList\".*\n\\(\\{Letter}");
    assertThat(rules.antlr()).containsPattern("(?s)'ArrayList'.*\nIDENTIFIER ");
  }

  @ParameterizedTest
  @EnumSource
  void theCScannersAgree(NativePeer peer) throws Exception {
    assumeTrue(peer.canRun(Workload.named("json", folder)), "needs gcc and the generator");
    Arena arena = prepare("json", JSON.repeat(100), MUNCH_BYTES);
    peer.build(arena);

    assertThat(peer.time(arena, (Long) count(arena, MUNCH_BYTES), 0)).isPositive();
  }

  @Test
  void theSummaryHasTheGeometricMeanAndTheWorstOfAllWorkloads() throws IOException {
    String table = Report.of(List.of(timings("java", 8), timings("json", 8), timings("sql", 1)));

    assertThat(table)
        .containsPattern("through a `Reader` \\| +4.00 \\| +1.00 \\| sql \\| +3 \\|")
        .contains("sql (held out)")
        .doesNotContain("re2c");
  }

  private Timings timings(String name, double theirTime) throws IOException {
    return new Timings(
        Workload.named(name, folder), 100, 10, Map.of(MUNCH, 1.0, JFLEX, theirTime), Map.of());
  }
}
