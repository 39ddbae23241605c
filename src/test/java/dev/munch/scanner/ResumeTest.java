package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Positions after {@code resume} are right, and cost no more far into a text than at its start. */
class ResumeTest {
  private static final String RULES = "%restart\n%%\nword : [a-z]+\nrest : [^] -> skip";
  private static final Class<?> CHARS = Scanner.compile(RULES);
  private static final Class<?> BYTES = Scanner.compile("%input utf8\n" + RULES);
  private static final String LINE = "\u00e9 word\r\n";
  private static final int LINES = 2000;

  @ParameterizedTest
  @ValueSource(strings = {"forward", "backward", "shuffled"})
  void resumingReadsLittle(String order) {
    CountedText text = new CountedText(LINE.repeat(LINES));
    Scanner scanner = new Scanner(CHARS, text);
    Object state = scanner.call("state");
    List<Integer> lines = new ArrayList<>(IntStream.range(0, LINES).boxed().toList());
    if (order.equals("backward")) {
      Collections.reverse(lines);
    } else if (order.equals("shuffled")) {
      Collections.shuffle(lines, new Random(1));
    }
    for (int line : lines) {
      scanner.call("resume", text, (long) line * LINE.length(), state);
      assertThat(scanner.next())
          .extracting(Token::line, Token::column)
          .containsExactly(line + 1, 3);
    }
    assertThat(text.reads).isLessThan(1000L * LINES);
  }

  @Test
  void typingAtTheEndReadsLittle() {
    StringBuilder typed = new StringBuilder();
    CountedText text = new CountedText(typed);
    Scanner scanner = new Scanner(CHARS, text);
    Object state = scanner.call("state");
    for (int line = 0; line < LINES; line++) {
      typed.append(LINE);
      scanner.call("resume", text, (long) line * LINE.length(), state);
      assertThat(scanner.next().line()).isEqualTo(line + 1);
    }
    assertThat(text.reads).isLessThan(1000L * LINES);
  }

  /** An array cannot count its reads, so a change that nobody announced shows what is not read. */
  @Test
  void bytesFarBeforeTheOffsetAreReadOnce() {
    byte[] text = LINE.repeat(LINES).getBytes(UTF_8);
    Scanner scanner = new Scanner(BYTES, text);
    Object state = scanner.call("state");
    for (int time = 0; time < 2; time++) {
      scanner.call("resume", text, text.length - 7L, state);
      assertThat(scanner.next().line()).isEqualTo(LINES);
      Arrays.fill(text, 0, text.length - 1000, (byte) ' ');
    }
  }

  @Test
  void positionsFollowEditsInPlace() {
    Random random = new Random(1);
    List<String> pieces = List.of("\n", "\r", "a", "bc ", " ", "\ud83d\ude00", "\u00e9");
    StringBuilder text = new StringBuilder();
    random.ints(2000, 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
    Scanner scanner = new Scanner(CHARS, text);
    Object state = scanner.call("state");
    for (int edit = 0; edit < 1500; edit++) {
      int at = random.nextInt(text.length() - 3);
      String piece = pieces.get(random.nextInt(pieces.size()));
      if (random.nextBoolean()) {
        text.replace(at, at + (random.nextBoolean() ? piece.length() : random.nextInt(3)), piece);
      }
      scanner.call("resume", text, text.lastIndexOf(" ", at - 1) + 1L, state);
      Token token;
      do {
        token = scanner.next();
        String[] lines = text.substring(0, (int) token.start()).split("\r\n|\r|\n", -1);
        String last = lines[lines.length - 1];
        assertThat(List.of(token.line(), token.column()))
            .isEqualTo(List.of(lines.length, last.codePointCount(0, last.length()) + 1));
      } while (token.end() <= at + piece.length() && !token.isLast());
    }
  }

  @Test
  void anotherTextOrOneThatHasMovedIsCountedAfresh() {
    StringBuilder text = new StringBuilder(LINE.repeat(LINES));
    Scanner scanner = new Scanner(CHARS, text);
    Object state = scanner.call("state");
    for (int added = 0; added < 3; added++) {
      scanner.call("resume", text, text.length() - 7L, state);
      assertThat(scanner.next().line()).isEqualTo(LINES + added);
      text.insert(0, '\n');
    }
    scanner.call("resume", text.toString().replaceFirst("\n", " "), text.length() - 7L, state);
    assertThat(scanner.next().line()).isEqualTo(LINES + 2);
  }
}
