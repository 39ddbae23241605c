package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a scanner reads: the window's edge, bad bytes, and sources that misbehave. */
class InputTest {
  private static final String RULES =
      """
      %%
      word  : [a-z]+
      end   : ";"
      blank : " " -> skip
      break : \\r \\n? | \\n
      other : [^]
      """;
  private static final Class<?> CHARS = Scanner.compile(RULES);
  private static final Class<?> BYTES = Scanner.compile("%input utf8\n" + RULES);

  @ParameterizedTest
  @ValueSource(strings = {"\ud83d\ude00", "\r\n", "\uffff"})
  void aTokenAcrossTheWindowsEdgeIsWhole(String text) {
    boolean breaks = text.equals("\r\n");
    for (int edge : new int[] {8192, 16_384}) {
      for (int before = edge - 12; before < edge + 4; before++) {
        String input = " ".repeat(before) + text + "z";
        int end = before + text.length();
        List<Token> expected =
            List.of(
                new Token(breaks ? "BREAK" : "OTHER", text, before, end, 1, before + 1),
                new Token("WORD", "z", end, end + 1, breaks ? 2 : 1, breaks ? 1 : before + 2));
        for (Object source : List.of(input, CharBuffer.wrap(input), new StringReader(input))) {
          assertThat(new Scanner(CHARS, source).all().subList(0, 2)).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void inputMayEndInHalfAPair() {
    String input = "one two\uD83D";
    for (Object source : List.of(input, new StringReader(input))) {
      assertThat(new Scanner(CHARS, source).briefs())
          .containsExactly("WORD one", "WORD two", "OTHER \uD83D");
    }
  }

  @Test
  void noReadIsMadeOnceATokenCannotGrow() {
    for (Class<?> type : List.of(CHARS, BYTES)) {
      AtomicInteger reads = new AtomicInteger();
      String text = "ab;\u00e9\ncd";
      Object source =
          type == CHARS
              ? Unsteady.reader(text, () -> Math.min(reads.incrementAndGet(), 1))
              : Unsteady.stream(text.getBytes(UTF_8), () -> Math.min(reads.incrementAndGet(), 1));
      Scanner scanner = new Scanner(type, source);
      assertThat(reads).hasValue(0);
      assertThat(scanner.next().text()).isEqualTo("ab");
      assertThat(reads).hasValue(3);
      for (String expected : List.of(";", "\u00e9", "\n")) {
        Token token = scanner.next();
        assertThat(token.text()).isEqualTo(expected);
        assertThat(reads).hasValue((int) token.end());
      }
    }
  }

  @Test
  void eofRepeatsWithoutReading() {
    AtomicInteger reads = new AtomicInteger();
    Scanner scanner = new Scanner(CHARS, Unsteady.reader("a\n", reads::incrementAndGet));
    scanner.all();
    int before = reads.get();
    assertThat(List.of(scanner.next(), scanner.next()))
        .containsOnly(new Token("EOF", "", 2, 2, 2, 1));
    assertThat(reads).hasValue(before);
  }

  @Test
  void aReaderThatNeverGivesAnythingIsAnErrorAndNoHang() {
    AtomicInteger size = new AtomicInteger();
    Scanner scanner = new Scanner(CHARS, Unsteady.reader("ab", size::get));
    assertThatThrownBy(scanner::next)
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage("line 1, column 1: the input gives nothing, but has not ended");
    size.set(5);
    assertThat(scanner.briefs()).containsExactly("WORD ab");
  }

  @ParameterizedTest
  @CsvSource({"ff", "c0af", "e282", "eda080", "f4908080", "80"})
  void malformedUtf8InAStreamThrowsWithItsPlace(String bad) {
    byte[] bytes = HexFormat.of().parseHex("610ac3a93b" + bad);
    Scanner scanner = new Scanner(CHARS, new ByteArrayInputStream(bytes));
    assertThat(List.of(scanner.next(), scanner.next(), scanner.next(), scanner.next()))
        .extracting(Token::text)
        .containsExactly("a", "\n", "\u00e9", ";");
    assertThatThrownBy(scanner::next)
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage("line 2, column 3: malformed UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"ff,1", "c0af,2", "e282,1", "eda080,3", "f4908080,4", "80,1", "f09f98,1", "e080af,3"})
  void aScannerOfBytesMakesErrorsOfMalformedUtf8(String bad, int errors) {
    for (String tail : List.of("", "7a")) {
      byte[] bytes = HexFormat.of().parseHex("61" + bad + tail);
      for (Object source : List.of(bytes, Unsteady.stream(bytes, () -> 1))) {
        List<Token> tokens = new Scanner(BYTES, source).all();
        assertThat(tokens.subList(1, 1 + errors))
            .extracting(Token::brief)
            .containsOnly("ERROR \ufffd");
        Token after = tokens.get(1 + errors);
        assertThat(after.kind()).isEqualTo(tail.isEmpty() ? "EOF" : "WORD");
        assertThat(after.start()).isEqualTo(1 + bad.length() / 2);
        assertThat(after.column()).isEqualTo(2 + errors);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\r\nb\rc\r\r\n", "\ud83d\ude00\r\n\u00e9\r\u20ac"})
  void askingForThePlaceAfterAFailedReadChangesNoPosition(String text) {
    for (String directive : List.of("", "%input utf8\n")) {
      Class<?> type = Scanner.compile(directive + "%%\nany : [^]");
      AtomicInteger reads = new AtomicInteger();
      IntSupplier sizes = () -> reads.incrementAndGet() % 2 == 0 ? -1 : 1;
      Scanner scanner = new Scanner(type, Unsteady.stream(text.getBytes(UTF_8), sizes));
      List<Token> tokens = new ArrayList<>();
      while (tokens.isEmpty() || !tokens.get(tokens.size() - 1).isLast()) {
        try {
          tokens.add(scanner.next());
        } catch (UncheckedIOException e) {
          assertThat((int) scanner.call("line")).isPositive();
        }
      }
      assertThat(tokens).isEqualTo(new Scanner(type, text).all());
    }
  }

  @Test
  void iteratorsShareTheTokenThatOneHasSeen() {
    for (Class<?> type : List.of(CHARS, BYTES)) {
      Scanner scanner = new Scanner(type, "a ; b c d");
      Iterable<?> tokens = (Iterable<?>) scanner.call("tokens");
      Iterator<?> first = tokens.iterator();
      assertThat(first.hasNext()).isTrue();
      assertThat(scanner.next().brief()).isEqualTo("END ;");
      assertThat(first.next()).hasToString("1:1 WORD a");
      assertThat(first.hasNext()).isTrue();
      assertThat(tokens.iterator().next()).hasToString("1:5 WORD b");
      assertThat(first.next()).hasToString("1:7 WORD c");
      assertThat(first.hasNext()).isTrue();
      scanner.reset("z");
      assertThat(first.next()).hasToString("1:1 WORD z");
      assertThat(first.hasNext()).isFalse();
    }
  }

  @Test
  void anIteratorLosesNoTokenToAFailedRead() {
    AtomicInteger reads = new AtomicInteger();
    Reader in = Unsteady.reader("\r\n\ra", () -> reads.incrementAndGet() % 2 == 0 ? -1 : 1);
    Iterator<?> tokens = ((Iterable<?>) Scanner.of("%%\nany : [^]", in).call("tokens")).iterator();
    List<String> seen = new ArrayList<>();
    while (seen.size() < 4) {
      try {
        seen.add(tokens.next().toString());
      } catch (UncheckedIOException e) {
        assertThat(e).hasMessageEndingWith("hiccup");
      }
    }
    assertThat(seen).containsExactly("1:1 ANY \r", "1:2 ANY \n", "2:1 ANY \r", "3:1 ANY a");
  }

  @Test
  void tokensStayValidAndCompareByValue() {
    List<Object> tokens = new ArrayList<>();
    Iterator<?> iterator = ((Iterable<?>) new Scanner(CHARS, "ab\n c").call("tokens")).iterator();
    iterator.forEachRemaining(tokens::add);
    assertThat(tokens)
        .map(token -> Scanner.read(Scanner.callOn(token, "kind"), token))
        .isEqualTo(new Scanner(CHARS, "ab\n c").all().subList(0, 3));
    assertThatThrownBy(iterator::next).isInstanceOf(NoSuchElementException.class);

    Object again = ((Iterable<?>) new Scanner(CHARS, "ab").call("tokens")).iterator().next();
    assertThat(again)
        .isEqualTo(tokens.get(0))
        .hasSameHashCodeAs(tokens.get(0))
        .isNotEqualTo(tokens.get(2));
  }
}
