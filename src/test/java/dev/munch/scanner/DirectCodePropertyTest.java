package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.plan.Technique;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules like those for logs give the same tokens and groups as code as they do through tables. */
class DirectCodePropertyTest {
  private static final long SEED = Long.getLong("munch.seed", 1);
  private static final int SPECS = Integer.getInteger("munch.specs", 8);

  /** A pattern, and then texts that it matches. */
  private static final List<List<String>> PIECES =
      List.of(
          List.of("\" \"", " "),
          List.of("\"] [\"", "] ["),
          List.of("\\\\ \\' \\$", "\\'$"),
          List.of("\\d{2}", "07", "99"),
          List.of("\\d{1,3}", "1", "250"),
          List.of("[a-z]+", "a", "info"),
          List.of("\\w*", "", "A_9"),
          List.of("\\S+", "x", "\u00e9\u0001/\ud83d\ude00"),
          List.of("\\s+", " ", "\t\f "),
          List.of("[^\\]]*", "", "a \u4e2d\uffff\t\u00f7"),
          List.of("[^ ,\\n]+", "]", "\ud83d\ude00b"),
          List.of(".*", "", "a ] 07 \u00e9"),
          List.of("[^]", "a", "\ud83d\ude00"),
          List.of("[\\x00-\\x1F\\xE9]+", "\0\n", "\u00e9"),
          List.of("(\"Jan\" | \"Jun\" | \"-\")", "Jan", "Jun", "-"),
          List.of("(\",\" [a-z]+)*", "", ",a,bc"));

  private static final List<String> DIRECTIVES =
      List.of(
          "",
          "%input utf8\n",
          "%input bytes\n%restart\n",
          "%input utf8\n%malformed replace\n",
          "%max-token 40\n");
  private static final List<String> ENDS = List.of("", " \\n", " \\r? \\n", " $", " / \\n \\d*");
  private static final List<String> RIVALS =
      List.of("", "other : .+", "word : \\w+\nspace : \\s+ -> skip", "other : <<ELSE>>");

  private final Random random = new Random(SEED);

  @Test
  void codeAndTablesAgree() {
    List<List<List<String>>> lines = new ArrayList<>();
    List<String> specs = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < SPECS; i++) {
      lines.add(Stream.generate(() -> pick(PIECES)).limit(4 + random.nextInt(6)).toList());
      String pattern =
          IntStream.range(0, lines.get(i).size())
              .mapToObj(
                  k ->
                      (k == 1 || random.nextBoolean() ? "(?<g" + k + "> " : "(")
                          + lines.get(lines.size() - 1).get(k).get(0)
                          + (random.nextInt(8) == 0 ? ")?" : ")"))
              .collect(Collectors.joining(" "));
      specs.add(
          DIRECTIVES.get(i % DIRECTIVES.size())
              + "%%\nline : "
              + pattern
              + pick(ENDS)
              + "\n"
              + pick(RIVALS));
      sources.add(Scanner.generate(2 * i, specs.get(i)));
      sources.add(
          Scanner.generate(
              2 * i + 1, specs.get(i), Technique.DIRECT_MATCH, Technique.DIRECT_GROUPS));
    }
    assertThat(sources)
        .filteredOn(source -> source.contains("matchLong"))
        .hasSizeGreaterThan(SPECS / 3);
    List<Class<?>> types = Scanner.compileSources(sources);
    for (int i = 0; i < SPECS; i++) {
      byte[] input = text(lines.get(i)).getBytes(UTF_8);
      int chunk = i % 2 == 0 ? 9999 : 70;
      List<String> expected = describe(types.get(2 * i + 1), input, chunk, specs.get(i));
      assertThat(describe(types.get(2 * i), input, chunk, specs.get(i)))
          .as(specs.get(i))
          .isEqualTo(expected);
    }
  }

  /** Returns lines that match, and some that nearly do. */
  private String text(List<List<String>> line) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      for (List<String> piece : line) {
        List<String> taken = random.nextInt(30) == 0 ? pick(PIECES) : piece;
        text.append(pick(taken.subList(1, taken.size())));
      }
      text.append(random.nextInt(5) == 0 ? "\r\n" : "\n");
    }
    return text.toString();
  }

  private static List<String> describe(Class<?> type, byte[] input, int chunk, String spec) {
    Object[] groups =
        Arrays.stream(type.getClasses())
            .filter(nested -> nested.getSimpleName().equals("Group"))
            .findFirst()
            .orElseThrow()
            .getEnumConstants();
    Scanner scanner = new Scanner(type, Unsteady.stream(input, () -> chunk));
    List<String> seen = new ArrayList<>();
    Token token;
    do {
      token = scanner.next();
      seen.add(token + (spec.contains("%restart") ? " " + scanner.call("lookahead") : ""));
      for (Object group : groups) {
        seen.add(scanner.call("groupStart", group) + "-" + scanner.call("groupEnd", group));
      }
    } while (!token.isLast());
    return seen;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
