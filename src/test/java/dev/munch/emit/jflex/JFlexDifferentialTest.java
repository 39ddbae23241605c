package dev.munch.emit.jflex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import dev.munch.unicode.JsonString;
import java.io.FilterReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jflex.core.OptionUtils;
import jflex.exceptions.GeneratorException;
import jflex.exceptions.SilentExit;
import jflex.logging.Out;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random specs go through JFlex 1.9.1 and Munch, and both scanners must log the same. */
class JFlexDifferentialTest {
  private static final int FIRST_SEED = Integer.getInteger("jflex.seed", 0);
  private static final int SPECS = Integer.getInteger("jflex.specs", 80);
  private static final int INPUTS = 40;

  private record Trial(String name, String spec, RandomSpec random) {}

  @TempDir private Path folder;

  @Test
  void bothGiveTheSameTokensStatesAndPositions() throws Exception {
    Map<String, String> theirs = new HashMap<>();
    Map<String, String> ours = new HashMap<>();
    List<Trial> trials = new ArrayList<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SPECS; seed++) {
      RandomSpec random = new RandomSpec(seed);
      String name = "Seed" + seed;
      String head = "%%\n%class " + name + "\n";
      String body = random.spec();
      String flag = random.flag();
      for (Map.Entry<String, String> included : random.includes().entrySet()) {
        Files.writeString(folder.resolve(included.getKey()), included.getValue());
      }
      Optional<String> peer;
      try {
        peer = jflex(name, head + "\n" + body, flag);
      } catch (GeneratorException crash) {
        continue;
      }
      // JFlex fails on a surrogate pair at its buffer's end, so only Munch gets small buffers.
      String spec = head + random.buffer().strip() + "\n" + body;
      Options options =
          Options.defaults().withJlex(flag.equals("--jlex")).withLegacyDot(flag.contains("dot"));
      Result result =
          Munch.generate(Files.writeString(folder.resolve(name + ".flex"), spec), options);
      assertThat(result.files().isEmpty())
          .as("whether Munch refuses%n%s%n%s", spec, result.diagnostics())
          .isEqualTo(peer.isEmpty());
      if (peer.isPresent()) {
        theirs.put(name + ".java", peer.get());
        // Batches of the usual size would never start on these short inputs.
        ours.put(
            name + ".java",
            result.files().get(0).text().replaceFirst("_BATCH = \\d+;", "_BATCH = 16;"));
        trials.add(
            new Trial(
                name,
                flag + "\n" + spec.replaceAll("(?s)%\\{.*%}", "") + random.includes(),
                random));
      }
    }
    assertThat(trials).hasSizeGreaterThan(SPECS * 3 / 4);

    Compilation expected = InMemoryCompiler.isolated(List.of()).compile(theirs);
    Compilation actual =
        InMemoryCompiler.isolated(List.of()).withOptions("-Xlint:all").compile(ours);
    assertThat(actual.messages()).isEmpty();
    List<String> differences = new ArrayList<>();
    for (Trial trial : trials) {
      difference(trial, expected.load(trial.name()), actual.load(trial.name()))
          .ifPresent(differences::add);
    }
    assertThat(differences).isEmpty();
  }

  private static Optional<String> difference(Trial trial, Class<?> theirs, Class<?> ours)
      throws ReflectiveOperationException {
    for (int count = 0; count < INPUTS; count++) {
      String input = trial.random().input(count == 0);
      int chunk = count % 2 == 0 ? Integer.MAX_VALUE : 1 + count % 3;
      String expected = log(theirs, input, Integer.MAX_VALUE);
      String actual = log(ours, input, chunk);
      int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
      if (at >= 0) {
        int from = Math.max(0, at - 60);
        return Optional.of(
            String.format(
                "%s%non %.200s in chunks of %d%nJFlex: %.120s%nMunch: %.120s%n",
                trial.spec(),
                JsonString.quote(input),
                chunk,
                expected.substring(from),
                actual.substring(from)));
      }
    }
    return Optional.empty();
  }

  /** Returns nothing if JFlex finds a fault, and throws if it crashes, as on some negations. */
  private Optional<String> jflex(String name, String spec, String flag)
      throws IOException, SilentExit {
    Path file = Files.writeString(folder.resolve(name + ".flex"), spec);
    OptionUtils.setDefaultOptions();
    Out.setOutputStream(OutputStream.nullOutputStream());
    try {
      String quiet = "-q";
      jflex.Main.generate(
          new String[] {flag.isEmpty() ? quiet : flag, "--encoding", "UTF-8", file.toString()});
      return Optional.of(Files.readString(folder.resolve(name + ".java")));
    } catch (GeneratorException refused) {
      if (refused.getCause() instanceof NullPointerException) {
        throw refused;
      }
      return Optional.empty();
    }
  }

  private static String log(Class<?> type, String input, int chunk)
      throws ReflectiveOperationException {
    Object scanner = type.getConstructor(Reader.class).newInstance(reader(input, chunk));
    type.getField("patience").setInt(scanner, 40 + input.length());
    Object log = type.getMethod("run", Reader.class).invoke(scanner, reader("ab\n" + input, chunk));
    return JsonString.quote((String) log);
  }

  private static Reader reader(String input, int chunk) {
    return new FilterReader(new StringReader(input)) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, chunk));
      }
    };
  }
}
