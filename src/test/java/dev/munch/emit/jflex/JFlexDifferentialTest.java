package dev.munch.emit.jflex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import dev.munch.spec.JFlexVersion;
import dev.munch.unicode.JsonString;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random specs go through a real JFlex or JLex, and through Munch with the matching {@code
 * --compat}. Both scanners must log the same.
 */
class JFlexDifferentialTest {
  private static final int FIRST_SEED = Integer.getInteger("jflex.seed", 0);

  private static final int INPUTS = 40;

  private record Trial(String name, String spec, RandomSpec random) {}

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"1.9, 50", "1.8, 4", "1.7, 4", "1.6, 12", "1.5, 6", "1.4, 20", "jlex, 20"})
  void bothGiveTheSameTokensStatesAndPositions(String compat, int specs) throws Exception {
    assumeTrue(compat.matches(System.getProperty("jflex.compat", ".*")));
    JFlexVersion version = JFlexVersion.named(compat);
    try (Peer peer = new Peer(version)) {
      compare(peer, version, Integer.getInteger("jflex.specs", specs));
    }
  }

  private void compare(Peer generator, JFlexVersion version, int specs) throws Exception {
    Map<String, String> theirs = new HashMap<>();
    Map<String, String> ours = new HashMap<>();
    List<Trial> trials = new ArrayList<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + specs; seed++) {
      RandomSpec random =
          version == JFlexVersion.JLEX
              ? new RandomJLexSpec(seed)
              : new RandomJFlexSpec(seed, version);
      String name = "Seed" + seed;
      String head = "%%\n%class " + name + "\n";
      String body = random.spec();
      String flag = random.flag();
      for (Map.Entry<String, String> included : random.includes().entrySet()) {
        Files.writeString(folder.resolve(included.getKey()), included.getValue());
      }
      Optional<String> peer;
      try {
        peer =
            generator.generate(
                Files.writeString(folder.resolve(name + ".flex"), head + "\n" + body), flag);
      } catch (Peer.Crash crash) {
        continue;
      }
      // JFlex fails on a surrogate pair at its buffer's end, so only Munch gets small buffers.
      String spec = head + random.buffer().strip() + "\n" + body;
      Options options =
          Options.defaults()
              .withCompat(version.toString())
              .withJlex(flag.equals("--jlex"))
              .withLegacyDot(flag.contains("dot"));
      Result result =
          Munch.generate(Files.writeString(folder.resolve(name + ".flex"), spec), options);
      if (peer.isEmpty() && version != JFlexVersion.DEFAULT) {
        // Munch also takes what only later versions do.
        continue;
      }
      assertThat(result.files().isEmpty())
          .as("whether Munch refuses%n%s%n%s", spec, result.diagnostics())
          .isEqualTo(peer.isEmpty());
      if (peer.isPresent()) {
        theirs.put(name + ".java", peer.get());
        ours.put(name + ".java", result.files().get(0).text());
        trials.add(
            new Trial(
                name,
                flag + "\n" + spec.replaceAll("(?s)%\\{.*%}", "") + random.includes(),
                random));
      }
    }
    assertThat(trials.size()).as("specs that both take").isGreaterThan(specs / 2);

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

  private static String log(Class<?> type, String input, int chunk)
      throws ReflectiveOperationException {
    Object scanner = type.getConstructor(Reader.class).newInstance(reader(input, chunk));
    type.getField("patience").setInt(scanner, 40 + input.length());
    try {
      Method run = type.getMethod("run", Reader.class);
      return JsonString.quote((String) run.invoke(scanner, reader("ab\n" + input, chunk)));
    } catch (InvocationTargetException thrown) {
      return thrown.getCause().toString();
    }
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
