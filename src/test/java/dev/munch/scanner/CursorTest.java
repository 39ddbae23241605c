package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchRuntimeException;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks labels, values and the cursor's messages on given texts. */
class CursorTest {
  private static final String RULES =
      """
      %cursor
      %value String
      %kind endOfBlock
      %%
      assign   : ":="
      plus     : "+"
      rparen   : ")"
      newline  : \\n
      sign     : "-"
      sign     : "~"
      number   : [0-9]+ -> { setValue("#" + text()); queue(Kind.END_OF_BLOCK); }
      word     : [\\p{L}\\p{M}\\p{So}]+
      text     : "<" [^>]* ">"
      blank    : [ \\t\\r]+ -> skip { setValue("blank"); }
      note     : "#" -> hidden
      open     : "'" -> more, push(quoted) { setValue("held"); }
      <quoted> part        : [^']+ -> more
      <quoted> quotedText  : "'" -> pop
      <raw> rest : .+ -> begin(initial)
      """;
  private static final List<Class<?>> TYPES =
      Scanner.compileSources(
          List.of(
              Scanner.generate(0, "%allow unreachable-mode\n" + RULES),
              Scanner.generate(1, "%allow unreachable-mode\n%input utf8\n%tab-width 8\n" + RULES)));
  private static final Class<?> CHARS = TYPES.get(0);
  private static final Class<?> BYTES = TYPES.get(1);

  private static Dynamic cursor(Class<?> type, String text) {
    return Dynamic.create(type, Scanner.argument(type, text)).cursor();
  }

  private static RuntimeException expecting(Dynamic in, String... kinds) {
    Class<?> type = in.value().getClass().getEnclosingClass();
    return catchRuntimeException(() -> in.get("expect", Dynamic.kinds(type, kinds)));
  }

  /** Shows an error at the first plus sign. Both scanners must show the same below the message. */
  private static List<String> shown(String text) {
    List<List<String>> both = new ArrayList<>();
    for (Class<?> type : TYPES) {
      Dynamic in = cursor(type, text);
      while (!in.call("peek").get("text").toString().matches("[+]?")) {
        in.get("next");
      }
      both.add(in.call("error", "no").get("show", text).toString().lines().skip(1).toList());
    }
    assertThat(both.get(1)).isEqualTo(both.get(0));
    return both.get(0);
  }

  @Test
  void aLabelIsTheOneTextOrTheName() {
    assertThat(
            Stream.of("ASSIGN", "NEWLINE", "SIGN", "QUOTED_TEXT", "END_OF_BLOCK", "ERROR", "EOF")
                .map(kind -> new Dynamic(Dynamic.kind(CHARS, kind)).get("label")))
        .containsExactly(
            "':='", "'\\n'", "sign", "quotedText", "endOfBlock", "error", "end of input");
  }

  @Test
  void aValueBelongsToItsTokenAlone() {
    Dynamic in = cursor(CHARS, "1 + 'a' +");

    assertThat(Stream.generate(() -> in.call("next").get("value")).limit(6))
        .containsExactly("#1", null, null, "held", null, null);
  }

  @Test
  void aMessageListsWhatWasTriedAtThisToken() {
    Dynamic in = cursor(CHARS, "a # 4");
    in.get("at", Dynamic.kind(CHARS, "ASSIGN"));
    in.get("next");
    in.get("accept", Dynamic.kind(CHARS, "PLUS"));

    assertThat(expecting(in, "RPAREN")).hasMessage("1:5: expected '+' or ')', found number \"4\"");
    RuntimeException again = expecting(in, "PLUS", "EOF");
    assertThat(again).hasMessage("1:5: expected '+', ')' or end of input, found number \"4\"");
    assertThat(new Dynamic(again).get("token")).isEqualTo(in.get("peek"));
  }

  @Test
  void whatWasTriedOutlivesARewind() {
    Dynamic in = cursor(CHARS, "a :=");
    Object mark = in.get("mark");
    in.get("next");
    expecting(in, "PLUS");
    in.get("rewind", mark);
    in.get("next");

    assertThat(expecting(in, "WORD")).hasMessage("1:3: expected '+' or word, found ':='");
  }

  @Test
  void aTokensTextIsEscapedAndCut() {
    assertThat(expecting(cursor(CHARS, "<\u001b[2J\"\\\t\n\u202e\ud800>"), "PLUS"))
        .hasMessage("1:1: expected '+', found text \"<\\u001b[2J\\\"\\\\\\t\\n\\u202e\\ud800>\"");
    assertThat(expecting(cursor(CHARS, "\uD83D\uDE00".repeat(99)), "PLUS"))
        .hasMessage("1:1: expected '+', found word \"" + "\uD83D\uDE00".repeat(40) + "...\"");
    assertThat(expecting(cursor(CHARS, "\n"))).hasMessage("1:1: unexpected '\\n'");
    assertThat((Throwable) cursor(CHARS, "").get("error", "no \u0007"))
        .hasMessage("1:1: no \\u0007");
  }

  @Test
  void theCaretStandsUnderItsToken() {
    assertThat(shown("a\r\nb\r\tc\t+ d\r\ne")).containsExactly("\tc\t+ d", "\t \t^");
    assertThat(shown("\uFEFF\u4e16\uD83D\uDE00e\u0301+"))
        .containsExactly("\u4e16\uD83D\uDE00e\u0301+", "     ^");
    assertThat(shown("<\u001b>+")).containsExactly("<\\u001b>+", "        ^");
    assertThat(shown("a\n")).containsExactly("", "^");
    assertThat(shown("a".repeat(999) + "+" + "b".repeat(999)))
        .containsExactly(
            "..." + "a".repeat(80) + "+" + "b".repeat(79) + "...", " ".repeat(83) + "^");
  }

  @Test
  void aParserMaySwitchModes() {
    Dynamic scanner = Dynamic.create(CHARS, ":= a + b\n+");
    Dynamic in = scanner.cursor();
    in.get("expect", Dynamic.kinds(CHARS, "ASSIGN"));

    scanner.get("begin", Dynamic.nested(CHARS, "Mode").getEnumConstants()[2]);

    assertThat(in.call("next").get("text")).isEqualTo(" a + b");
    assertThat(in.call("peek", 1).get("text")).isEqualTo("+");
    assertThat(in.call("peek", Integer.MAX_VALUE).get("kind")).hasToString("EOF");
  }

  @Test
  void refusesWhatMakesNoSense() {
    Dynamic in = cursor(CHARS, "a");

    assertThatThrownBy(() -> in.get("peek", -1)).hasMessage("cannot peek back: -1");
    assertThatThrownBy(() -> in.get("rewind", cursor(CHARS, "a").get("mark")))
        .hasMessage("the mark is another cursor's");
  }

  @Test
  void aBufferIsScannedFromItsPositionAndLeftAlone() {
    ByteBuffer buffer = ByteBuffer.wrap("a\n bc de".getBytes(UTF_8), 2, 3);

    Dynamic in = Dynamic.create(BYTES, buffer).cursor();

    assertThat(in.get("next")).hasToString("2:2 WORD bc");
    assertThat(in.call("next").get("start")).isEqualTo(5L);
    assertThat(List.of(buffer.position(), buffer.limit())).containsExactly(2, 5);
  }
}
