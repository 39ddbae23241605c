package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.plan.Technique;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each shape's loop gives the tokens of the plain walk, wherever a window or a read ends. The plain
 * walk is tested against the oracle in {@link ScannerPropertyTest}.
 */
class ShapesPropertyTest {
  private static final long SEED = Long.getLong("munch.seed", 1);

  /** A blank, final states, words with and without a trie, both kinds of run, and backing up. */
  private static final String RULES =
      """
      space   : [ \\t\\r\\n]+ -> skip
      punct   : [;()] | "+" | "++" | "." | "..."
      keyword : "if" | "int" | "\u00e9t\u00e9"
      name    : \\p{L} [\\p{L}0-9]*
      number  : [0-9]+ ("." [0-9]+)?
      string  : \\" ([^"\\\\\\n] | \\\\ [^])* \\"
      comment : "#" .* | "/*" ~"*/"
      """;

  private static final String MODES =
      """
      open : "<" -> push(tag)
      <tag> space : " "+ -> skip
      <tag> key   : [a-z]+ / "="
      <tag> word  : [a-z0-9]+
      <tag> text  : "'" [^']* "'"
      <tag> close : [>;\\n] -> pop
      """;

  private static final List<String> PIECES =
      List.of(
          (" |\t|\n|\r\n|;|(|+|.|if|int|i|x|7|\"|\\|#|/*|*/|*|<|>|=|'|\u00e9t\u00e9|\u4e2d|\uffff"
                  + "|\ud835\udc00")
              .split("\\|"));

  @ParameterizedTest
  @ValueSource(strings = {"", "%input utf8\n", "%restart\n"})
  void shapesGiveTheTokensOfThePlainWalk(String directive) {
    List<String> sources = new ArrayList<>();
    for (String rules : List.of(RULES, RULES + MODES, RULES.replaceFirst("keyword .*", ""))) {
      String spec = directive + "%%\n" + rules;
      String fast = Scanner.generate(sources.size(), spec);
      assertThat(fast).contains("== BLANK", ">= FIRST_WORD", "< FIRST_FINAL", "isRun(state)");
      assertThat(fast.contains("wordEnd(")).isNotEqualTo(rules.contains("keyword"));
      sources.add(fast);
      String plain = Scanner.generate(sources.size(), spec, Technique.values());
      sources.add(plain);
      String small = Scanner.generate(sources.size(), "%optimize size\n" + spec);
      assertThat(List.of(plain, small)).noneMatch(source -> source.contains("FIRST_WORD"));
      sources.add(small);
    }
    List<Class<?>> types = Scanner.compileSources(sources);
    Random random = new Random(SEED);
    for (int first = 0; first < types.size(); first += 3) {
      for (int trial = 0; trial < 4; trial++) {
        String text = text(random);
        List<Token> expected = new Scanner(types.get(first + 1), text).all();
        assertThat(expected).hasSizeGreaterThan(200);
        int most = trial == 0 ? 20_000 : 1 << (2 * trial);
        for (Class<?> type : List.of(types.get(first), types.get(first + 2))) {
          assertThat(new Scanner(type, text).all()).isEqualTo(expected);
          Object stream = Unsteady.stream(text.getBytes(UTF_8), () -> 1 + random.nextInt(most));
          assertThat(new Scanner(type, stream).all()).isEqualTo(expected);
        }
      }
    }
  }

  /** Returns several windows of text, with tokens of each shape that are longer than one. */
  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (String start : List.of(" ", "in", "1", "\"", "#", "/*", "<'", "<")) {
      random.ints(600, 0, PIECES.size()).forEach(piece -> text.append(PIECES.get(piece)));
      String filler = start.matches("[ 1]") ? start : random.nextBoolean() ? "t" : "t\u4e2d";
      text.append("*/'\n").append(start).append(filler.repeat(8000 + random.nextInt(400)));
    }
    return text.toString();
  }
}
