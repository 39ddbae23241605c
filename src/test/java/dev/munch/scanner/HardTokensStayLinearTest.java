package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Inputs on which quadratic work would take hours, in memory and through a stream of single bytes.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HardTokensStayLinearTest {
  private static final int N = 500_000;

  private static final String RULES =
      """
      %%
      text    : <<ELSE>>
      comment : "/*" ~"*/"
      mark    : "!" -> when { column() < 0 }
      long    : "[" (?<level> "="*) "[" -> { extendThrough("=" + group(Group.LEVEL) + "]"); }
      pair    : "<" (?<first> (a | a a)*) (?<second> a*) ">" -> when { group(Group.SECOND).isEmpty() }
      """;

  @Test
  void elseExtendThroughAndGroups() {
    List<Class<?>> types =
        Scanner.compileSources(
            List.of(
                Scanner.generate(0, RULES),
                Scanner.generate(1, "%input utf8\n%malformed replace\n" + RULES)));
    for (Class<?> type : types) {
      check(type, "/* \u00e9".repeat(N / 4), Map.of("TEXT", 1));
      check(type, "!".repeat(N), Map.of("TEXT", 1));
      check(type, "/*<a>".repeat(N / 5), Map.of("TEXT", N / 5, "PAIR", N / 5));
      check(type, "[" + "=".repeat(N / 2) + "[" + "=".repeat(N) + "]", Map.of("LONG", 1));
      check(type, "<" + "a".repeat(N) + ">", Map.of("PAIR", 1));
    }
  }

  @Test
  void aDivisionInJavaScriptReadsNoFurther() throws IOException {
    String spec = Files.readString(Path.of("grammars/javascript.lex"));
    Class<?> type = Scanner.compile(spec.replaceAll("(?m)^%(package|class) .*", ""));

    check(
        type,
        "a/[".repeat(N) + "]/",
        Map.of("NAME", N, "LBRACKET", N, "RBRACKET", 1, "OPERATOR", N + 1));
  }

  private static void check(Class<?> type, String text, Map<String, Integer> expected) {
    for (Object input : List.of(text, Unsteady.stream(text.getBytes(UTF_8), () -> 1))) {
      Scanner scanner = new Scanner(type, input);
      Map<String, Integer> counts = new TreeMap<>();
      Stream.generate(() -> scanner.call("next").toString())
          .takeWhile(kind -> !kind.equals("EOF"))
          .forEach(kind -> counts.merge(kind, 1, Integer::sum));
      assertThat(counts).isEqualTo(expected);
    }
  }
}
