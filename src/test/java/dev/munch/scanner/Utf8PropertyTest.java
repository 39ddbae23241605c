package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * The shortcuts that a scanner of bytes takes, against the JDK's decoder and a scanner of chars.
 */
class Utf8PropertyTest {
  /** The bytes on either side of each boundary in UTF-8's table of well-formed sequences. */
  private static final int[] EDGES = {
    0x00, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xEC, 0xED,
    0xEE, 0xEF, 0xF0, 0xF1, 0xF4, 0xF5, 0xFF
  };

  @Test
  void exactlyTheWellFormedSequencesAreText() {
    Random random = new Random(1);
    ByteArrayOutputStream input = new ByteArrayOutputStream();
    random.ints(60_000, 0, EDGES.length).forEach(i -> input.write(EDGES[i]));
    byte[] bytes = input.toByteArray();

    List<String> expected = new ArrayList<>();
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    while (rest.hasRemaining()) {
      int from = rest.position();
      CoderResult result = UTF_8.newDecoder().decode(rest, chars.clear(), true);
      if (rest.position() > from) {
        expected.add(from + "-" + rest.position());
      }
      rest.position(rest.position() + (result.isError() ? result.length() : 0));
    }

    assertThat(Scanner.of("%input utf8\n%%\ntext : [^]+", bytes).all())
        .filteredOn(token -> token.kind().equals("TEXT"))
        .map(token -> token.start() + "-" + token.end())
        .isEqualTo(expected);
  }

  @Test
  void runsEndWhereTheyDoForChars() {
    String rules =
        """
        %%
        string  : \\" ([^"\\\\\\x00-\\x1F] | \\\\ [^])* \\"
        line    : "#" .*
        block   : "<" ~"]>" -> skip
        quoted  : "'" [^'\\x7F\\u00E9]* "'"
        """;
    String bytes = Scanner.generate(0, "%input utf8\n" + rules);
    assertThat(bytes.split("return findStop", -1)).hasSize(5);
    List<Class<?>> types =
        Scanner.compileSources(
            List.of(bytes.replace(" WINDOW = 8192;", " WINDOW = 40;"), Scanner.generate(1, rules)));
    // Each stop comes with its neighbours in ASCII.
    int[] pieces = "\"!#\\[]^<>'&(\0\t\n\r\u000e\u001f ~\u007f\u00e9\u4e2d".codePoints().toArray();
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < 40; i++) {
        text.appendCodePoint(pieces[random.nextInt(pieces.length)]);
        text.append("x".repeat(random.nextBoolean() ? 0 : random.nextInt(20)));
      }
      assertThat(new Scanner(types.get(0), text.toString()).briefs())
          .isEqualTo(new Scanner(types.get(1), text.toString()).briefs());
    }
  }
}
