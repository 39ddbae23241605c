package dev.munch.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.pipeline.Settings;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Each test starts from a built project, whose output has been given an old time. */
class RegenerationTest {
  private static final FileTime OLD = FileTime.fromMillis(1_000_000_000_000L);
  private static final String A = "p/AScanner.java";
  private static final String B = "BScanner.java";

  @TempDir Path temporary;
  private Path project;
  private Settings settings = Settings.DEFAULTS;
  private String version = "1";
  private String folder = "out";
  private List<Diagnostic> errors = List.of();

  /** The calls to Maven's log and to the IDE during the last build. */
  private final List<String> calls = new ArrayList<>();

  @BeforeEach
  void buildOnce() throws IOException {
    project = temporary.resolve("my project");
    write("lex/a.lex", "%package p\n%include \"digits.inc\"\n%%\nnumber : {digit}+\n");
    write("lex/digits.inc", "digit = [0-9]\n");
    write("lex/b.lex", "%%\nword : [a-z]+\n");
    assertThat(build()).containsExactly(B, A);
  }

  @Test
  void leavesCurrentOutputAlone() throws IOException {
    Files.setLastModifiedTime(
        project.resolve("lex/a.lex"), FileTime.fromMillis(Long.MAX_VALUE / 2));

    assertThat(build()).isEmpty();
    assertThat(output()).containsExactly(B, A);
  }

  @Test
  void followsASpecEvenIfItsTimeGoesBack() throws IOException {
    Files.setLastModifiedTime(write("lex/b.lex", "%%\nname : [a-z]+\n"), FileTime.fromMillis(0));

    assertThat(build()).containsExactly(B);
    assertThat(project.resolve("out/" + B)).content().contains("NAME");
  }

  @Test
  void followsAnIncludedFile() throws IOException {
    write("lex/digits.inc", "digit = [0-7]\n");

    assertThat(build()).containsExactly(A);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it resolves .. before links")
  void followsAnIncludeAboveALinkedFolder() throws IOException {
    write("lex/a.lex", "%package p\n%include \"../defs.inc\"\n%%\nnumber : {digit}+\n");
    write("defs.inc", "not what the spec includes");
    write("shared/defs.inc", "digit = [0-9]\n");
    Files.move(project.resolve("lex"), project.resolve("shared/lex"));
    Files.createSymbolicLink(project.resolve("lex"), Path.of("shared/lex"));
    assertThat(build()).containsExactly(A);
    assertThat(build()).isEmpty();

    write("shared/defs.inc", "digit = [0-7]\n");
    assertThat(build()).containsExactly(A);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
  void followsALinkThatComesToPointElsewhere() throws IOException {
    Path link = project.resolve("lex/digits.inc");
    Files.createSymbolicLink(link, Files.move(link, project.resolve("decimal.inc")));
    assertThat(build()).isEmpty();

    Files.delete(link);
    Files.createSymbolicLink(link, write("octal.inc", "digit = [0-7]\n"));
    assertThat(build()).containsExactly(A);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
  void aFragmentMayBeIncludedThroughALink() throws IOException {
    Files.createSymbolicLink(project.resolve("lex/letters.inc"), write("lex/l.lex", "l = [a-z]\n"));
    write("lex/b.lex", "%include \"letters.inc\"\n%%\nword : {l}+ x\n");

    assertThat(build()).containsExactly(B);
  }

  @Test
  void warnsOfAClassThatDiffersFromACurrentOneInCase() throws IOException {
    settings = settings.withWarningsAsErrors(true);
    build();
    write("lex/c.lex", "%class Bscanner\n%%\nx : x\n");

    assertThat(build()).isEmpty();
    assertThat(errors).extracting(Diagnostic::code).containsExactly("class-case");
  }

  @Test
  void failsWhenAnIncludedFileIsGone() throws IOException {
    Files.delete(project.resolve("lex/digits.inc"));

    assertThat(build()).isEmpty();
    assertThat(errors.toString()).contains("a.lex:2:", "digits.inc");
  }

  @Test
  void followsEachOption() throws IOException {
    settings = settings.withEncoding(StandardCharsets.ISO_8859_1);
    assertThat(build()).containsExactly(B, A);
    settings = settings.withWarningsAsErrors(true);
    assertThat(build()).containsExactly(B, A);
    assertThat(build()).isEmpty();
  }

  @Test
  void theSettingsReadAlikeInEveryJvm() {
    assertThat(settings.withSilenced(Set.of("b", "a")).toString())
        .contains("[a, b]")
        .doesNotContainPattern("@\\p{XDigit}+");
  }

  @Test
  void followsTheVersion() throws IOException {
    version = "2";

    assertThat(build()).containsExactly(B, A);
  }

  @Test
  void restoresOutputThatIsGoneOrEdited() throws IOException {
    Files.delete(project.resolve("out/" + A));
    assertThat(build()).containsExactly(A);

    Files.setLastModifiedTime(write("out/" + B, "class Edited {}"), OLD);
    assertThat(build()).containsExactly(B);
  }

  @Test
  void removesTheOutputOfADeletedSpecAndNothingElse() throws IOException {
    write("out/p/Mine.java", "class Mine {}");
    Files.delete(project.resolve("lex/a.lex"));

    build();

    assertThat(output()).containsExactly(B, "p/Mine.java");
  }

  @Test
  void removesTheOutputOfARenamedSpecOrClass() throws IOException {
    Files.move(project.resolve("lex/b.lex"), project.resolve("lex/c.lex"));
    write("lex/a.lex", "%class Other\n%%\nx : x\n");

    build();

    assertThat(output()).containsExactly("CScanner.java", "Other.java");
  }

  @Test
  void letsTwoSpecsSwapTheirClasses() throws IOException {
    write("lex/a.lex", "%class BScanner\n%%\nx : x\n");
    write("lex/b.lex", "%package p\n%class AScanner\n%%\ny : y\n");

    assertThat(build()).containsExactly(B, A);
    assertThat(errors).isEmpty();
  }

  @Test
  void removesAnAdapterThatIsNoLongerAskedFor() throws IOException {
    write("lex/b.lex", "%antlr\n%%\nword : [a-z]+\n");
    assertThat(build()).containsExactly(B, "BScanner.tokens", "BScannerForAntlr.java");

    write("lex/b.lex", "%%\nword : [a-z]+\n");
    build();

    assertThat(output()).containsExactly(B, A);
  }

  @Test
  void keepsAnOrphanThatSomeoneEdited() throws IOException {
    write("out/" + B, "class NowMine {}");
    Files.delete(project.resolve("lex/b.lex"));

    build();

    assertThat(project.resolve("out/" + B)).hasContent("class NowMine {}");
    assertThat(calls).anyMatch(call -> call.startsWith("warn") && call.contains(B));
  }

  @Test
  void movesWithTheOutputFolder() throws IOException {
    folder = "elsewhere";

    assertThat(build()).containsExactly(B, A);
    assertThat(project.resolve("out/" + B)).doesNotExist();
  }

  @Test
  void twoSpecsForOneClassAreAnErrorThatNamesBoth() throws IOException {
    write("lex/c.lex", "%class BScanner\n%%\nx : x\n");

    assertThat(build()).isEmpty();
    assertThat(errors)
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("b.lex", "c.lex", B);
  }

  @Test
  void anErrorChangesNoFileAndFailsEveryBuildUntilMended() throws IOException {
    write("lex/digits.inc", "digit = [0-7]\n");
    write("lex/b.lex", "%%\nword : {leter}\n");

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(build()).isEmpty();
      assertThat(errors).singleElement().asString().contains("b.lex:2:8: error: ");
    }

    write("lex/b.lex", "%%\nword : [a-z]+\n");
    assertThat(build()).containsExactly(A);
  }

  @Test
  void anIncludedFileMayEndInLex() throws IOException {
    write("lex/letters.lex", "letter = [a-z]\n");
    write("lex/b.lex", "%include \"letters.lex\"\n%%\nword : {letter}+\n");

    assertThat(build()).containsExactly(B);
    assertThat(build()).isEmpty();
    assertThat(errors).isEmpty();
  }

  @Test
  void tellsTheIdeOfErrorsAndOfFiles() throws IOException {
    File spec = write("lex/b.lex", "%%\nword : {leter}\n").toFile();
    build();
    assertThat(calls).anyMatch(call -> call.startsWith("addMessage " + spec + " 2 8 "));

    write("lex/b.lex", "%%\nword : x\n");
    build();
    assertThat(calls).contains("removeMessages " + spec, "refresh " + project.resolve("out/" + B));
  }

  @Test
  void executionsShareAFolderInPeace() throws IOException {
    Path other = write("more/c.lex", "%%\nx : x\n");

    assertThat(build("second", List.of(other))).containsExactly("CScanner.java");
    assertThat(build()).isEmpty();
    assertThat(output()).containsExactly(B, "CScanner.java", A);

    write("more/c.lex", "%class BScanner\n%%\nx : x\n");
    assertThat(build("second", List.of(other))).isEmpty();
    assertThat(errors).extracting(Diagnostic::code).containsExactly("duplicate-class");
  }

  @Test
  void aMovedProjectIsStillCurrent() throws IOException {
    project = Files.move(project, temporary.resolve("moved"));

    assertThat(build()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0.job=first", "\\uXYZ"})
  void aDamagedLedgerCostsOneRegeneration(String damage) throws IOException {
    write("ledger", damage);

    assertThat(build()).containsExactly(B, A);
    assertThat(build()).isEmpty();
  }

  private Path write(String name, String text) throws IOException {
    Path file = project.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private List<String> build() throws IOException {
    try (Stream<Path> files = Files.list(project.resolve("lex"))) {
      return build("first", files.filter(f -> f.toString().endsWith(".lex")).sorted().toList());
    }
  }

  /** Returns the files whose time changed, and makes them old again. */
  private List<String> build(String name, List<Path> specs) throws IOException {
    calls.clear();
    BuildReport report = new BuildReport(spy(Log.class), spy(BuildContext.class), project);
    Job job = new Job(name, project.resolve(folder), settings, version);
    new Regeneration(Ledger.read(project.resolve("ledger"), project), job, report).run(specs);
    errors = report.errors();

    List<String> written = new ArrayList<>();
    for (String file : output()) {
      if (!Files.getLastModifiedTime(job.folder().resolve(file)).equals(OLD)) {
        written.add(file);
        Files.setLastModifiedTime(job.folder().resolve(file), OLD);
      }
    }
    return written;
  }

  private List<String> output() throws IOException {
    Path root = project.resolve(folder);
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  private <T> T spy(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              StringBuilder call = new StringBuilder(method.getName());
              Stream.of(arguments).forEach(argument -> call.append(' ').append(argument));
              calls.add(call.toString());
              return method.getReturnType() == boolean.class ? true : null;
            }));
  }
}
