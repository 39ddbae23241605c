package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines that nobody asks about are counted in bulk, which must give the same positions. */
class LineCountTest {
  /** After the line ends come code points whose units differ from theirs in the high bits only. */
  private static final List<String> PIECES =
      List.of(
          "\n", "\r", "\r\n", "a", "\t", "\u008a", "\u008d", "\u800a", "\u010d", "\ud83d\ude00");

  @ParameterizedTest
  @ValueSource(strings = {"", "%input utf8\n"})
  void positionsAfterLongSkippedText(String directive) {
    String source =
        Scanner.generate(0, directive + "%%\nx : x\nlong : \"<\" ~\">\"\nrest : [^] -> skip");
    assertThat(source).contains(" warmUp = 256;");
    Class<?> type =
        Scanner.compileSources(List.of(source.replace(" warmUp = 256;", " warmUp = 3;"))).get(0);
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      StringBuilder text = new StringBuilder();
      for (int stretch = 0; stretch < 4; stretch++) {
        // One piece over and over fills a sum to the brim, or makes a very long line.
        int first = random.nextInt(PIECES.size());
        int end = random.nextBoolean() ? first + 1 : PIECES.size();
        boolean oneToken = random.nextInt(4) == 0;
        text.append(oneToken ? "<" : "");
        random.ints(random.nextInt(30_000), first, end).forEach(i -> text.append(PIECES.get(i)));
        text.append(oneToken ? ">" : "");
      }
      String[] lines = text.append('x').toString().split("\r\n|\r|\n", -1);
      String last = lines[lines.length - 1];

      // A stream is counted as the window slides, and a text in memory when it is asked about.
      byte[] bytes = text.toString().getBytes(UTF_8);
      Scanner scanner =
          new Scanner(type, trial % 2 == 0 ? text.toString() : new ByteArrayInputStream(bytes));
      while (!scanner.call("next").toString().equals("X")) {
        assertThat((long) scanner.call("end")).isGreaterThan((long) scanner.call("start"));
      }
      assertThat(List.of(scanner.call("line"), scanner.call("column")))
          .isEqualTo(List.of(lines.length, last.codePointCount(0, last.length())));
    }
  }
}
