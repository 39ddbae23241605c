package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.plan.Technique;
import dev.munch.unicode.JsonString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Batches are only a cache: a scanner gives the same tokens with and without them. */
class BatchPropertyTest {
  private static final long SEED = Long.getLong("munch.seed", 1);
  private static final int SPECS = Integer.getInteger("munch.specs", 20);
  private static final String CALL = "batch.nextMatch()";

  /** Makes batches start, end and pause, and the window slide under them, within short inputs. */
  private static String shrunk(String source) {
    assertThat(source).containsPattern(" BATCH = \\d+;");
    return source
        .replaceFirst(" BATCH = \\d+;", " BATCH = 16;")
        .replaceFirst(" WINDOW = \\d+;", " WINDOW = 50;");
  }

  @Test
  void smallBatchesGiveTheOraclesTokens() {
    Random random = new Random(SEED);
    List<RandomSpec> specs = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    while (specs.size() < SPECS) {
      RandomSpec spec = RandomSpec.of(random);
      String source = spec.modes() == 1 ? Scanner.generate(specs.size(), spec.text()) : "";
      if (source.contains(CALL)) {
        specs.add(spec);
        sources.add(shrunk(source));
      }
    }
    List<Class<?>> types = Scanner.compileSources(sources);
    for (int i = 0; i < SPECS; i++) {
      RandomSpec spec = specs.get(i);
      Scanner scanner = new Scanner(types.get(i), "");
      for (int trial = 0; trial < 10; trial++) {
        String input = spec.input(random) + spec.input(random) + spec.input(random);
        Object stream =
            spec.utf8()
                ? Unsteady.stream(input.getBytes(UTF_8), () -> random.nextInt(30))
                : Unsteady.reader(input, () -> random.nextInt(30));
        scanner.reset(spec.input(random)).next();
        assertThat(scanner.reset(trial % 2 == 0 ? input : stream).all())
            .as("%s\non %s", spec.text(), JsonString.quote(input))
            .isEqualTo(Oracle.scan(spec, input));
      }
    }
  }

  @Test
  void fullBatchesGiveThePlainLoopsTokens() throws IOException {
    String rules =
        Files.readString(Path.of("grammars/java.lex")).replaceAll("(?m)^%(package|class).*", "");
    String[] pieces =
        "a;if; ; ;\n;\r\n;(;);.;..;1;1e;0x;+;=;\"s t\";';\";/*;*/;//;#;\u00e9;\ud83d\ude00;\uffff"
            .split(";", -1);
    Random random = new Random(SEED);
    StringBuilder text = new StringBuilder("+-".repeat(5000));
    while (text.length() < 200_000) {
      // Stretches of the first few pieces are dense, and keep batches going.
      int choice = 1 + random.nextInt(pieces.length);
      random.ints(1000, 0, choice).forEach(piece -> text.append(pieces[piece]));
    }
    for (String spec : List.of(rules, "%input utf8\n" + rules)) {
      List<Class<?>> types =
          Scanner.compileSources(
              List.of(Scanner.generate(0, spec), Scanner.generate(1, spec, Technique.BATCHES)));
      assertThat(new Scanner(types.get(0), text.toString()).all())
          .hasSizeGreaterThan(20_000)
          .isEqualTo(new Scanner(types.get(1), text.toString()).all());
    }
  }
}
