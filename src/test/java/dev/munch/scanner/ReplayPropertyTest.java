package dev.munch.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.diagnostic.DiagnosticException;
import dev.munch.explain.Method;
import dev.munch.explain.Replay;
import dev.munch.explain.Subject;
import dev.munch.explain.Subjects;
import dev.munch.unicode.JsonString;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@code diff} and {@code explain} make of whole specs, against the scanners' oracle. */
class ReplayPropertyTest {
  private final Random random = new Random(Long.getLong("munch.seed", 1));

  private List<RandomSpec> specsWithoutJava(int count) {
    return Stream.generate(() -> RandomSpec.of(random))
        .filter(s -> s.rules().stream().flatMap(r -> r.steps().stream()).noneMatch(e -> e.inJava()))
        .map(spec -> new RandomSpec(spec.rules(), spec.modes(), false, RandomSpec.UNLIMITED))
        .limit(count)
        .toList();
  }

  @Test
  void aReplayGivesTheScannersTokens() {
    for (RandomSpec spec : specsWithoutJava(400)) {
      Replay replay = new Replay(Subjects.stages(Subjects.spec(spec.text()), Method.THOMPSON));
      for (int trial = 0; trial < 10; trial++) {
        String input = spec.input(random);
        List<Replay.Token> expected =
            Oracle.scan(spec, input).stream()
                .filter(token -> !token.isLast())
                .map(
                    t -> new Replay.Token(t.kind(), index(input, t.start()), index(input, t.end())))
                .toList();

        assertThat(replay.run(input.codePoints().toArray(), Replay.Origin.START, true).tokens())
            .as("%s\non %s", spec.text(), JsonString.quote(input))
            .isEqualTo(expected);
      }
    }
  }

  private static int index(String input, long offset) {
    return input.codePointCount(0, (int) offset);
  }

  @Test
  void bothMethodsGiveASpecTheSameMinimalDfa() {
    int compared = 0;
    for (RandomSpec spec : specsWithoutJava(400)) {
      Subject subject = Subjects.spec(spec.text());
      try {
        assertThat(Subjects.minimal(subject, Method.DIRECT))
            .as(spec.text())
            .isEqualTo(Subjects.minimal(subject, Method.THOMPSON));
        compared++;
      } catch (DiagnosticException refusal) {
        assertThat(refusal.diagnostic().code()).isEqualTo("not-expressible");
      }
    }
    assertThat(compared).isGreaterThan(100);
  }
}
