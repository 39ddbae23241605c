package dev.munch.emit.jflex;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.IOException;
import java.io.Reader;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The class that {@code --intellij} gives: what it scans, and at what cost. */
public class IntellijFormTest {
  /** What the specs here implement. */
  public interface Lexer {
    void reset(CharSequence text, int start, int end, int state);

    String advance() throws IOException;

    void yyclose() throws IOException;

    long steps();
  }

  private static final String SPEC =
      """
      %%
      %public
      %class S
      %implements dev.munch.emit.jflex.IntellijFormTest.Lexer
      %function advance
      %type String
      %line
      %column
      %char
      %{
        static long steps;
        public long steps() { return steps; }
        int opened;
        int ends;
        MEMBERS
      %}
      %eof{
        ends++;
      %eof}
      %%
      [a-z]+      { return yytext() + " " + getTokenStart(); }
      "?"         { return yyline + ":" + yycolumn + " " + yychar + " " + ends; }
      "/*" ~"*/"  { return "comment " + yylength(); }
      ">" [0-9]+  { zzMarkedPos += Integer.parseInt(yytext().toString().substring(1)); }
      "("         { opened = zzStartRead; }
      ")"         { zzStartRead = opened; return "group " + yylength(); }
      "<"         { if (opened > 0) { zzMarkedPos = opened + 1; opened = 0; } }
      [^]         { }
      """;

  private static final String OWN_RESET =
      """
      public void reset(CharSequence text, int start, int end, int state) {
        zzBuffer = text;
        zzStartRead = zzMarkedPos = start;
        zzEndRead = end;
      }
      """;

  private static final Class<?> PLAIN = compile("");

  private final Lexer lexer = open(PLAIN);

  /** The class counts its reads of the transition table. */
  private static Class<?> compile(String members) {
    Result result =
        Munch.generate(
            "s.flex", SPEC.replace("MEMBERS", members), Options.defaults().withIntellij(true));
    String counting =
        result.files().get(0).text().replaceAll("\\bZZ_NEXT\\[", "ZZ_NEXT[0 * (int) steps++ + ");
    Compilation compiled =
        InMemoryCompiler.sharingClassPath()
            .withOptions("-Xlint:all,-path")
            .compile(Map.of("S.java", counting));
    assertThat(compiled.messages()).isEmpty();
    return compiled.load("S");
  }

  private static Lexer open(Class<?> type) {
    try {
      return (Lexer) type.getConstructor(Reader.class).newInstance((Reader) null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }

  private static List<String> scan(Lexer lexer, CharSequence text, int start, int end)
      throws IOException {
    lexer.reset(text, start, end, 0);
    List<String> tokens = new ArrayList<>();
    for (String token = lexer.advance(); token != null; token = lexer.advance()) {
      tokens.add(token);
    }
    return tokens;
  }

  private List<String> scan(CharSequence text) throws IOException {
    return scan(lexer, text, 0, text.length());
  }

  /** A text that counts the chars read from it. */
  private static final class Counted implements CharSequence {
    private final String text;
    private int reads;

    Counted(String text) {
      this.text = text;
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      reads++;
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      reads += text.length();
      return text;
    }
  }

  private static long allocated() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2_500_000, 4_999_990})
  void oneTokenCostsLittleWhereverItStands(int start) throws IOException {
    Counted text = new Counted("word ".repeat(1_000_000));
    scan("warm up");
    long before = allocated();

    lexer.reset(text, start, text.length(), 0);
    String token = lexer.advance();

    assertThat(allocated() - before).isLessThan(4096);
    assertThat(text.reads).isLessThan(100);
    assertThat(token).isEqualTo("word " + start);
  }

  @Test
  void aLongTextIsScannedInASmallWindow() throws IOException {
    String text = "# ".repeat(1_000_000) + ">3000000" + "x".repeat(3_000_000) + "end";
    scan("warm >1 up");
    long before = allocated();

    List<String> tokens = scan(text);

    assertThat(allocated() - before).isLessThan(100_000);
    assertThat(tokens).containsExactly("end 5000008");
  }

  @Test
  void attemptsThatFailAtTheEndTakeLinearTime() throws IOException {
    long before = lexer.steps();
    assertThat(scan("/* ".repeat(2000))).isEmpty();
    long small = lexer.steps() - before;
    assertThat(scan("/* ".repeat(20_000))).isEmpty();
    long large = lexer.steps() - before - small;

    assertThat(small).isGreaterThan(6000);
    assertThat(large).isBetween(5 * small, 12 * small);
  }

  @Test
  void whatFailedInOneRangeMayMatchInTheNext() throws IOException {
    String text = "/* ".repeat(200) + "*/";

    assertThat(scan(lexer, text, 0, 600)).isEmpty();
    assertThat(scan(text)).containsExactly("comment 602");
  }

  @Test
  void aResetStartsTheCountsAndTheEndAnew() throws IOException {
    String text = "\n\r\n  ?\n ?";

    assertThat(scan(text)).containsExactly("2:2 5 0", "3:1 8 0");
    assertThat(scan(text)).containsExactly("2:2 5 1", "3:1 8 1");
    assertThat(scan(lexer, text, 7, 9)).containsExactly("0:1 1 2");
  }

  @Test
  void actionsMayMoveATokensBoundsOutOfTheWindow() throws IOException {
    String gap = " ".repeat(20_000);

    assertThat(scan(" (a" + gap + ")b")).containsExactly("a 2", "group 20003", "b 20004");
    assertThat(scan(" (a" + gap + "<b")).containsExactly("a 2", "a 2", "b 20004");
    assertThat(scan(">20000" + "\n".repeat(20_000) + "?")).containsExactly("20000:0 20006 2");
  }

  @Test
  void aSurrogatePairMayStraddleARefill() throws IOException {
    for (int blanks = 56; blanks < 66; blanks++) {
      assertThat(scan(" ".repeat(blanks) + "/*\uD83D\uDE00\uFFFF*/")).containsExactly("comment 7");
    }
  }

  @Test
  void closingDropsTheRestUntilTheNextReset() throws IOException {
    lexer.reset("a b", 0, 3, 0);
    assertThat(lexer.advance()).isEqualTo("a 0");

    lexer.yyclose();

    assertThat(lexer.advance()).isNull();
    assertThat(scan("c")).containsExactly("c 0");
  }

  @Test
  void aResetOfTheSpecsOwnSeesEditsInTheSameText() throws IOException {
    Lexer own = open(compile(OWN_RESET));
    StringBuilder text = new StringBuilder("ab cd");
    own.reset(text, 0, 5, 0);
    assertThat(own.advance()).isEqualTo("ab 0");

    assertThat(scan(own, text.replace(0, 5, "a bcd"), 0, 5)).containsExactly("a 0", "bcd 2");
  }
}
