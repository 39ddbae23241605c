package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks trivia, positions, ranges and the cursor on random texts, against plain oracles. */
class ParserPropertyTest {
  private static final long SEED = Long.getLong("munch.seed", 1);
  private static final int ROUNDS = Integer.getInteger("munch.texts", 150);
  private static final String RULES =
      """
      %cursor
      %value Integer
      %%
      first   : ^ "b"
      last    : "b" $
      word    : (?<head> [ab\\u{E9}]) [ab\\u{E9}\\u{1F600}]* -> { setValue(slice().length()); }
      blank   : [ \\t]+ -> hidden
      cr      : \\r
      lf      : \\n -> hidden
      comment : "#" ~"#" -> hidden
      open    : "'" -> more, push(quoted)
      <quoted> part   : [^'] -> more { setValue(slice().length()); }
      <quoted> back   : "#" [^'] -> more { slice().length(); giveBack(1); }
      <quoted> string : "'" -> pop
      """;
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "b",
          "\u00e9",
          "\uD83D\uDE00",
          " ",
          "\t",
          "\r",
          "\n",
          "\r\n",
          "#",
          "'",
          "?",
          "\u4e16");

  record Form(boolean bytes, int tabWidth, Class<?> type) {
    Object input(String text) {
      return bytes ? text.getBytes(UTF_8) : text;
    }

    int length(String text) {
      return bytes ? text.getBytes(UTF_8).length : text.length();
    }

    /** Returns the line and column at each offset where a code point starts, and at the end. */
    String[] places(String text) {
      String[] places = new String[length(text) + 1];
      int line = 1;
      int column = 1;
      int offset = 0;
      for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
        int c = text.codePointAt(i);
        places[offset] = line + ":" + column;
        offset += length(Character.toString(c));
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
          line++;
          column = 1;
        } else if (c == '\t') {
          column = (column + tabWidth - 1) / tabWidth * tabWidth + 1;
        } else if (c != 0xFEFF || i > 0) {
          column++;
        }
      }
      places[offset] = line + ":" + column;
      return places;
    }
  }

  private static final List<Class<?>> TYPES =
      Scanner.compileSources(
          List.of(
              Scanner.generate(0, RULES),
              Scanner.generate(1, "%tab-width 4\n%restart\n" + RULES),
              Scanner.generate(2, "%input utf8\n%tab-width 3\n%malformed replace\n" + RULES),
              Scanner.generate(3, "%optimize size\n%tab-width 8\n" + RULES)));

  static List<Form> forms() {
    return List.of(
        new Form(false, 1, TYPES.get(0)),
        new Form(false, 4, TYPES.get(1)),
        new Form(true, 3, TYPES.get(2)),
        new Form(false, 8, TYPES.get(3)));
  }

  private final Random random = new Random(SEED);

  /** Now and then a text is longer than the window. */
  private String text(int round) {
    StringBuilder text = new StringBuilder();
    for (int left = round % 75 == 0 ? 12_000 : random.nextInt(24); left > 0; left--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  /** Returns the tokens up to and with EOF. */
  private static List<Dynamic> tokens(Dynamic scanner) {
    List<Dynamic> tokens = new ArrayList<>();
    String kind;
    do {
      kind = scanner.get("next").toString();
      Dynamic token = scanner.call("token");
      CharSequence slice = (CharSequence) scanner.get("slice");
      assertThat(slice.subSequence(0, slice.length())).isEqualTo(token.get("text"));
      assertThat(place(scanner, "endLine", "endColumn"))
          .isEqualTo(place(token, "endLine", "endColumn"));
      tokens.add(token);
    } while (!kind.equals("EOF"));
    return tokens;
  }

  private static String place(Dynamic token, String line, String column) {
    return token.get(line) + ":" + token.get(column);
  }

  private static void assertPlaces(List<Dynamic> tokens, String[] places) {
    assertThat(
            tokens.stream()
                .map(t -> place(t, "line", "column") + "-" + place(t, "endLine", "endColumn"))
                .toList())
        .isEqualTo(
            tokens.stream()
                .map(
                    t ->
                        places[(int) (long) t.get("start")]
                            + "-"
                            + places[(int) (long) t.get("end")])
                .toList());
  }

  private ByteArrayInputStream chunked(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 1 + random.nextInt(3)));
      }
    };
  }

  @ParameterizedTest
  @MethodSource("forms")
  void triviaAndTokensGiveBackTheInput(Form form) {
    for (int round = 0; round < ROUNDS; round++) {
      String text = text(round);
      Dynamic in = Dynamic.create(form.type(), chunked(text)).cursor();
      StringBuilder joined = new StringBuilder();
      Dynamic token;
      do {
        for (Object hidden : (List<?>) in.get("trivia")) {
          assertThat(new Dynamic(hidden).call("kind").get("isHidden")).isEqualTo(true);
          joined.append(new Dynamic(hidden).get("text"));
        }
        token = in.call("next");
        assertThat(token.call("kind").get("isHidden")).isEqualTo(false);
        joined.append(token.get("text"));
      } while (!token.get("kind").toString().equals("EOF"));
      assertThat(joined).hasToString(text);
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void positionsAgreeWithTheOracle(Form form) {
    for (int round = 0; round < ROUNDS; round++) {
      String text = (round % 7 == 0 ? "\uFEFF" : "") + text(round);
      Object input = random.nextBoolean() ? form.input(text) : chunked(text);
      assertPlaces(tokens(Dynamic.create(form.type(), input)), form.places(text));
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aRangeGivesTheTokensOfItsTextAtTheWholeTextsPositions(Form form) {
    for (int round = 0; round < ROUNDS; round++) {
      String text = text(round).replace("?", round % 5 == 1 ? "\uFEFF" : "?");
      String[] places = form.places(text);
      Object whole = anyText(form, text);
      Dynamic scanner = Dynamic.create(form.type(), whole, 0, 0);
      for (int left = text.length() > 100 ? 2 : 5; left > 0; left--) {
        int[] cuts =
            random
                .ints(2, 0, text.codePointCount(0, text.length()) + 1)
                .map(count -> text.offsetByCodePoints(0, count))
                .sorted()
                .toArray();
        String part = text.substring(cuts[0], cuts[1]);
        int from = form.length(text.substring(0, cuts[0]));

        scanner.get("reset", whole, from, from + form.length(part));

        List<Dynamic> tokens = tokens(scanner);
        assertThat(describe(tokens, 0))
            .isEqualTo(describe(tokens(Dynamic.create(form.type(), form.input(part))), from));
        assertPlaces(tokens, places);
      }
    }
  }

  @Test
  void aRangeOfMalformedBytesGivesItsOwnTokensAndSlices() {
    byte[] pieces = HexFormat.of().parseHex("612327c3a9eda080f09fbf");
    for (int round = 0; round < 4 * ROUNDS; round++) {
      byte[] whole = new byte[16];
      IntStream.range(0, 16).forEach(i -> whole[i] = pieces[random.nextInt(pieces.length)]);
      int from = random.nextInt(4);
      int to = 16 - random.nextInt(4);
      Object part = Arrays.copyOfRange(whole, from, to);

      assertThat(describe(tokens(Dynamic.create(TYPES.get(2), whole, from, to)), 0))
          .isEqualTo(describe(tokens(Dynamic.create(TYPES.get(2), part)), from));
    }
  }

  private Object anyText(Form form, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    List<Object> choices =
        form.bytes()
            ? List.of(
                bytes,
                ByteBuffer.wrap(bytes).asReadOnlyBuffer(),
                ByteBuffer.allocateDirect(bytes.length).put(bytes))
            : List.of(text, text, CharBuffer.wrap(text));
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> describe(List<Dynamic> tokens, long shift) {
    Object head =
        Dynamic.nested(tokens.get(0).value().getClass().getEnclosingClass(), "Group")
            .getEnumConstants()[0];
    List<String> rows = new ArrayList<>();
    for (Dynamic token : tokens) {
      long start = (long) token.get("start");
      long groupEnd = (long) token.get("groupEnd", head);
      rows.add(
          Arrays.asList(
                  token.get("kind"),
                  token.get("text"),
                  token.get("value"),
                  start + shift,
                  (long) token.get("end") + shift,
                  token.get("group", head),
                  groupEnd < 0 ? -1 : groupEnd + shift)
              .toString());
    }
    return rows;
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aRangeLiesInItsText(Form form) {
    for (int[] range : new int[][] {{-1, 1}, {2, 1}, {0, 4}}) {
      assertThatThrownBy(() -> Dynamic.create(form.type(), form.input("abc"), range[0], range[1]))
          .isInstanceOf(IndexOutOfBoundsException.class)
          .hasMessage("no range %d to %d in the text", range[0], range[1]);
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void peeksMarksAndRewindsAgreeWithAList(Form form) {
    for (int round = 1; round < ROUNDS; round++) {
      String text = text(1) + text(1);
      List<Object> list = new ArrayList<>();
      List<List<Object>> trivia = new ArrayList<>(List.of(new ArrayList<>()));
      for (Dynamic token : tokens(Dynamic.create(form.type(), form.input(text)))) {
        if (token.call("kind").get("isHidden").equals(true)) {
          trivia.get(list.size()).add(token.value());
        } else {
          list.add(token.value());
          trivia.add(new ArrayList<>());
        }
      }
      walk(Dynamic.create(form.type(), chunked(text)).cursor(), list, trivia);
    }
  }

  private void walk(Dynamic in, List<Object> list, List<List<Object>> trivia) {
    record Saved(Object mark, int index) {}
    List<Saved> marks = new ArrayList<>();
    int last = list.size() - 1;
    int index = 0;
    for (int step = 0; step < 80; step++) {
      int ahead = random.nextInt(6);
      Object there = list.get(Math.min(index + ahead, last));
      switch (random.nextInt(8)) {
        case 0 -> assertThat(in.get("peek")).isEqualTo(list.get(index));
        case 1, 2 -> assertThat(in.get("peek", ahead)).isEqualTo(there);
        case 3 -> assertThat(in.get("trivia")).isEqualTo(trivia.get(index));
        case 4 -> marks.add(new Saved(in.get("mark"), index));
        case 5 -> {
          Object kind = new Dynamic(there).get("kind");
          boolean fits = new Dynamic(list.get(index)).get("kind").equals(kind);
          assertThat(in.get("accept", kind)).isEqualTo(fits);
          index = Math.min(index + (fits ? 1 : 0), last);
        }
        default -> {
          if (!marks.isEmpty() && ahead < 2) {
            Saved saved = marks.get(random.nextInt(marks.size()));
            in.get("rewind", saved.mark());
            index = saved.index();
          } else {
            assertThat(in.get("next")).isEqualTo(list.get(index));
            index = Math.min(index + 1, last);
          }
        }
      }
    }
  }
}
