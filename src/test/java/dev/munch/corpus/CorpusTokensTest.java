package dev.munch.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import dev.munch.unicode.JsonString;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each input of the corpus through each kind of scanner and source. javac runs once. */
class CorpusTokensTest {
  /** A way to hand an input to a scanner. Readers and streams give one unit at a time. */
  private enum Feed {
    STRING("chars", CharSequence.class),
    READER("chars", Reader.class),
    STREAM("chars", InputStream.class),
    UTF8_ARRAY("bytes", byte[].class),
    UTF8_STREAM("bytes", InputStream.class);

    final String scanner;
    final Class<?> parameter;

    Feed(String scanner, Class<?> parameter) {
      this.scanner = scanner;
      this.parameter = parameter;
    }

    Object of(String input) {
      return switch (this) {
        case STRING -> input;
        case UTF8_ARRAY -> input.getBytes(UTF_8);
        case READER ->
            new StringReader(input) {
              @Override
              public int read(char[] into, int offset, int length) throws IOException {
                return super.read(into, offset, Math.min(length, 1));
              }
            };
        case STREAM, UTF8_STREAM ->
            new ByteArrayInputStream(input.getBytes(UTF_8)) {
              @Override
              public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1));
              }
            };
      };
    }
  }

  @TestFactory
  List<DynamicTest> tokens(@TempDir Path root) throws IOException {
    List<Case> cases = Case.all().stream().filter(c -> !c.parts("input").isEmpty()).toList();
    Map<String, String> sources = new HashMap<>();
    for (int i = 0; i < cases.size(); i++) {
      generate(cases.get(i), root, "%package chars" + i + "\n", sources);
      generate(cases.get(i), root, "%package bytes" + i + "\n%input utf8\n", sources);
    }
    Compilation compiled =
        InMemoryCompiler.isolated(List.of()).withOptions("-Xlint:all").compile(sources);
    assertThat(compiled.messages()).isEmpty();

    List<DynamicTest> tests = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Case c = cases.get(i);
      for (Feed feed : Feed.values()) {
        Class<?> scanner = compiled.load(feed.scanner + i + ".CaseScanner");
        tests.add(dynamicTest(c.title() + ", " + feed, () -> check(c, scanner, feed)));
      }
    }
    return tests;
  }

  private static void generate(Case c, Path folder, String directives, Map<String, String> sources)
      throws IOException {
    Result result = Munch.generate(c.writeTo(folder, directives), Options.defaults());
    assertThat(result.files()).as("%s: %s", c.title(), result.diagnostics()).isNotEmpty();
    for (GeneratedFile file : result.files()) {
      sources.put(file.path(), file.text());
    }
  }

  private static void check(Case c, Class<?> type, Feed feed) throws ReflectiveOperationException {
    for (Case.Part part : c.parts("input")) {
      List<String> expected =
          part.body()
              .lines()
              .filter(line -> !line.isBlank())
              .map(line -> line.split(" ", 3))
              .map(row -> row[0] + " " + row[1] + " " + JsonString.quote(Case.unquote(row[2])))
              .toList();
      Object scanner =
          type.getConstructor(feed.parameter).newInstance(feed.of(Case.unquote(part.argument())));
      List<String> tokens = new ArrayList<>();
      for (String kind = call(scanner, "next");
          !kind.equals("EOF") && tokens.size() <= expected.size();
          kind = call(scanner, "next")) {
        String place = call(scanner, "line") + ":" + call(scanner, "column");
        tokens.add(place + " " + kind + " " + JsonString.quote(call(scanner, "text")));
      }
      assertThat(tokens).as(part.argument()).isEqualTo(expected);
    }
  }

  private static String call(Object scanner, String method) throws ReflectiveOperationException {
    return String.valueOf(scanner.getClass().getMethod(method).invoke(scanner));
  }
}
