package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.unicode.JsonString;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Does what an editor does after an edit, and compares the result with a fresh scan. */
class RestartPropertyTest {
  private static final long SEED = Long.getLong("munch.seed", 1);
  private static final int SPECS = Integer.getInteger("munch.specs", 60);

  private record Mark(Token token, Object state, long lookahead) {}

  private int resumed;
  private int reused;

  @Test
  void rescanningWhatAnEditTouchedEqualsScanningAfresh() {
    Random random = new Random(SEED);
    List<RandomSpec> specs = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < SPECS; i++) {
      RandomSpec some = RandomSpec.of(random);
      RandomSpec any = i % 3 == 0 ? some.withHardTokens(random, /* mayAskPlace= */ false) : some;
      specs.add(new RandomSpec(any.rules(), any.modes(), any.utf8(), RandomSpec.UNLIMITED));
      String source = Scanner.generate(i, "%restart\n" + specs.get(i).text());
      sources.add(i % 2 == 0 ? source : ScannerPropertyTest.withTinyWindow(source));
    }
    List<Class<?>> types = Scanner.compileSources(sources);
    for (int i = 0; i < 60 * SPECS; i++) {
      tryEdit(specs.get(i % SPECS), types.get(i % SPECS), random);
    }
    assertThat(resumed).as("edits that kept tokens before them").isGreaterThan(20 * SPECS);
    assertThat(reused).as("edits that kept tokens after them").isGreaterThan(20 * SPECS);
  }

  private void tryEdit(RandomSpec spec, Class<?> type, Random random) {
    String before = spec.input(random);
    String after = spec.input(random).replace("\ufeff", "");
    String old = before + (random.nextBoolean() ? "" : spec.letter(random)) + after;
    String edited = before + (random.nextBoolean() ? "" : spec.letter(random)) + after;
    long editStart = length(spec, before);
    long shift = length(spec, edited) - length(spec, old);
    long editEnd = length(spec, edited) - length(spec, after);
    List<Mark> marks = marks(new Scanner(type, old));
    List<Token> fresh = new Scanner(type, edited).all();
    String description =
        spec.text() + "\nfrom " + JsonString.quote(old) + " to " + JsonString.quote(edited);

    int kept = (int) marks.stream().takeWhile(mark -> mark.lookahead() <= editStart).count();
    List<Token> tokens = new ArrayList<>(marks.stream().limit(kept).map(Mark::token).toList());
    Scanner scanner = new Scanner(type, edited);
    if (kept > 0) {
      Mark last = marks.get(kept - 1);
      scanner.call("resume", Scanner.argument(type, edited), last.token().end(), last.state());
      assertThat(scanner.call("state")).isEqualTo(last.state()).hasSameHashCodeAs(last.state());
      resumed++;
    }
    while (tokens.isEmpty() || !tokens.get(tokens.size() - 1).isLast()) {
      Token token = scanner.next();
      tokens.add(token);
      int same =
          token.end() < editEnd || token.isLast()
              ? -1
              : find(marks, token.end() - shift, scanner.call("state"));
      if (same >= 0) {
        assertThat(tokens).as(description).isEqualTo(fresh.subList(0, tokens.size()));
        assertThat(marks.stream().skip(same + 1).map(mark -> shifted(mark.token(), shift)))
            .as(description)
            .isEqualTo(fresh.stream().skip(tokens.size()).map(rest -> shifted(rest, 0)).toList());
        reused++;
        return;
      }
    }
    assertThat(tokens).as(description).isEqualTo(fresh);
  }

  private static List<Mark> marks(Scanner scanner) {
    List<Mark> marks = new ArrayList<>();
    do {
      marks.add(new Mark(scanner.next(), scanner.call("state"), (long) scanner.call("lookahead")));
    } while (!marks.get(marks.size() - 1).token().isLast());
    return marks;
  }

  private static int find(List<Mark> marks, long end, Object state) {
    for (int i = 0; i < marks.size() - 1; i++) {
      if (marks.get(i).token().end() == end && marks.get(i).state().equals(state)) {
        return i;
      }
    }
    return -1;
  }

  private static String shifted(Token token, long shift) {
    return token.brief() + " at " + (token.start() + shift);
  }

  private static long length(RandomSpec spec, String text) {
    return spec.utf8() ? text.getBytes(UTF_8).length : text.length();
  }
}
