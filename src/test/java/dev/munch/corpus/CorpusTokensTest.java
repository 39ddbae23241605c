package dev.munch.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.munch.emit.EmittedFile;
import dev.munch.pipeline.Run;
import dev.munch.pipeline.Settings;
import dev.munch.pipeline.Stage;
import dev.munch.plan.Plan;
import dev.munch.plan.Technique;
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
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each input of the corpus through each kind of scanner and source: with the planner's choice,
 * with no technique at all, and with one technique off, each in its turn. With {@code
 * -Dmunch.thorough=true} every case runs with every technique off. javac runs once.
 */
class CorpusTokensTest {
  private static final boolean THOROUGH = Boolean.getBoolean("munch.thorough");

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
    List<Case> cases =
        Case.all().stream().filter(c -> !c.parts("input").isEmpty()).map(Case::mended).toList();
    Map<String, String> sources = new HashMap<>();
    List<Variant> variants = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      List<Set<Technique>> plans = plans(i);
      for (int plan = 0; plan < plans.size(); plan++) {
        for (String units : List.of("chars", "bytes")) {
          // The other plans take turns on the encodings.
          if (plan == 0 || THOROUGH || units.equals("chars") == ((i + plan) % 2 == 0)) {
            variants.add(new Variant(cases.get(i), units, plans.get(plan), "v" + variants.size()));
          }
        }
      }
    }
    Map<String, String> classes = new HashMap<>();
    for (Variant variant : variants) {
      EmittedFile file = variant.generate(root);
      sources.put(file.path(), file.text());
      classes.put(variant.packageName(), file.path().replace(".java", "").replace('/', '.'));
    }
    Compilation compiled =
        InMemoryCompiler.isolated(List.of()).withOptions("-Xlint:all").compile(sources);
    assertThat(compiled.messages()).isEmpty();

    List<DynamicTest> tests = new ArrayList<>();
    for (Variant variant : variants) {
      Class<?> scanner = compiled.load(classes.get(variant.packageName()));
      for (Feed feed : Feed.values()) {
        if (feed.scanner.equals(variant.units())) {
          String title = variant.of().title() + ", " + feed + ", without " + variant.off();
          tests.add(dynamicTest(title, () -> check(variant.of(), scanner, feed)));
        }
      }
    }
    return tests;
  }

  /** Returns the techniques to switch off, for each plan that a case runs under. */
  private static List<Set<Technique>> plans(int number) {
    Technique[] all = Technique.values();
    List<Set<Technique>> plans = new ArrayList<>(List.of(Set.of(), Set.of(all)));
    for (int i = 0; i < all.length; i++) {
      if (THOROUGH || i == number / 2 % all.length) {
        plans.add(Set.of(all[i]));
      }
    }
    return plans;
  }

  private record Variant(Case of, String units, Set<Technique> off, String packageName) {
    EmittedFile generate(Path folder) throws IOException {
      String input = units.equals("bytes") ? "%input utf8\n" : "";
      Path spec = of.writeTo(folder, "%package " + packageName + "\n" + input);
      Run run = Run.of(spec, Map.of(), Settings.DEFAULTS, Stage.PLAN);
      assertThat(run.succeeded()).as("%s: %s", of.title(), run.diagnostics()).isTrue();
      return run.scanner(new Plan.Overrides(off, /* traced= */ false));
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
