package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * {@code %input bytes} and {@code %malformed replace} against the {@link Oracle}, which gets chars.
 * Letters of the random specs stand for the bytes that are hard, in the spec as in the input.
 */
class ByteInputPropertyTest {
  private static final long SEED = Long.getLong("munch.seed", 1);
  private static final int SPECS = Integer.getInteger("munch.specs", 12);

  /** None of them goes on with another's bytes, unless it is a lone continuation byte. */
  private static final List<String> MALFORMED =
      List.of("E9", "E4B8", "F09F98", "FF", "C0", "ED", "80", "A0", "EFBFBD");

  enum Form {
    /** Two letters become the sentinel and the largest byte. */
    BYTES("%input bytes\n", '\u00f7', '\u00ff'),
    UTF_8_REPLACED("%input utf8\n%malformed replace\n", '\ufffd', '\u4e2d'),
    CHARS_REPLACED("%malformed replace\n", '\ufffd', '\u4e2d');

    final String directives;
    final char sign;
    final char letter;

    Form(String directives, char sign, char letter) {
      this.directives = directives;
      this.sign = sign;
      this.letter = letter;
    }

    String spec(String text) {
      return directives
          + text.replace("\\uFFFF", "\\u%04X".formatted((int) sign))
              .replaceAll("\\\\u4[eE]2[dD]", "\\\\u%04X".formatted((int) letter))
              .replace("\\u{1F600}", this == BYTES ? "\\x80" : "\\u{1F600}");
    }

    String text(String text) {
      return text.replace('\uffff', sign).replace('\u4e2d', letter);
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesTheOraclesTokensUnderAnyChunkingAndAfterAnyRestart(Form form) {
    Random random = new Random(SEED + form.directives.length());
    List<RandomSpec> specs = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < (form == Form.CHARS_REPLACED ? 2 : SPECS); i++) {
      RandomSpec any = RandomSpec.of(random).withHardTokens(random, /* mayAskPlace= */ true);
      int maxToken = form == Form.BYTES ? any.maxToken() : RandomSpec.UNLIMITED;
      specs.add(new RandomSpec(any.rules(), any.modes(), false, maxToken));
      String spec = (i % 3 == 2 ? "%restart\n" : "") + form.spec(specs.get(i).text());
      sources.add(ScannerPropertyTest.withTinyWindow(Scanner.generate(i, spec)));
    }
    List<Class<?>> types = Scanner.compileSources(sources);
    for (int i = 0; i < 60 * specs.size(); i++) {
      RandomSpec spec = specs.get(i / 60);
      String text = spec.input(random).replace("\0", "\uffff");
      text = text.replaceAll(form == Form.BYTES ? "[^\\x00-\\xFF\u4e2d\uffff]" : "\\p{Cs}", "");
      int[] offsets = new int[text.length() + 1];
      byte[] bytes = encode(form, text, random, offsets);
      List<Token> expected =
          Oracle.scan(spec, text).stream().map(it -> moved(form, it, offsets)).toList();
      String trial = form.spec(spec.text()) + "\non " + HexFormat.of().formatHex(bytes);

      Class<?> type = types.get(i / 60);
      for (IntSupplier sizes : List.<IntSupplier>of(() -> 1, () -> random.nextInt(6), () -> 99)) {
        assertThat(new Scanner(type, Unsteady.stream(bytes, sizes)).all())
            .as(trial)
            .isEqualTo(expected);
      }
      if (form != Form.CHARS_REPLACED) {
        Scanner scanner = new Scanner(type, bytes);
        for (Token token : expected) {
          assertThat(scanner.next()).as(trial).isEqualTo(token);
          if (!token.isLast()) {
            assertThat(new StringBuilder((CharSequence) scanner.call("slice")))
                .as(trial)
                .hasToString(token.text());
          }
          if (!token.isLast() && i / 60 % 3 == 2) {
            scanner.call("resume", bytes, token.end(), scanner.call("state"));
          }
        }
      }
    }
  }

  /** Also notes, for each index of the text, the offset that the scanner gives it. */
  private static byte[] encode(Form form, String text, Random random, int[] offsets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    String last = "";
    for (int i = 0; i < text.length(); ) {
      String piece = Character.toString(text.codePointAt(i));
      String hex = MALFORMED.get(random.nextInt(MALFORMED.size()));
      // ED A0 80 is three sequences in Unicode's practice, but one to the JDK's decoder of chars.
      boolean apart = last.equals("ED") && hex.equals("A0") && form == Form.UTF_8_REPLACED;
      hex = last.matches("E9|E4B8|F09F98|ED") && hex.matches("80|A0") && !apart ? "FF" : hex;
      last = piece.equals("\uffff") && form != Form.BYTES ? hex : "";
      bytes.writeBytes(
          last.isEmpty()
              ? form.text(piece).getBytes(form == Form.BYTES ? ISO_8859_1 : UTF_8)
              : HexFormat.of().parseHex(hex));
      i += piece.length();
      offsets[i] = form == Form.CHARS_REPLACED ? i : bytes.size();
    }
    return bytes.toByteArray();
  }

  private static Token moved(Form form, Token token, int[] offsets) {
    return new Token(
        token.kind(),
        form.text(token.text()),
        offsets[(int) token.start()],
        offsets[(int) token.end()],
        token.line(),
        token.column());
  }
}
