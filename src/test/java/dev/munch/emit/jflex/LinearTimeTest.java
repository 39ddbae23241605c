package dev.munch.emit.jflex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.pipeline.Run;
import dev.munch.pipeline.Settings;
import dev.munch.pipeline.Stage;
import dev.munch.plan.Plan;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each kind of buffer keeps longest match linear, and never trusts a failure of another text. */
class LinearTimeTest {
  private static final String RULES =
      """
      %%
      "/*" ~"*/" { return 1; }
      [^] { return 0; }
      """;

  private static final String IN_PLACE =
      """
      char[] shared = new char[100_000];
      public void start(String text) {
        text.getChars(0, text.length(), shared, 0);
        zzBuffer = shared;
        zzStartRead = zzMarkedPos = 0;
        zzEndRead = text.length();
        zzAtEOF = false;
        zzReader = new java.io.StringReader("");
      }
      """;

  private static final String FROM_READER =
      "public void start(String text) { yyreset(new java.io.StringReader(text)); }\n";

  enum Form {
    READER("", FROM_READER),
    COUNTING("%line\n%column\n%char\n", FROM_READER),
    READS_THE_BUFFER(
        "", FROM_READER + "String rest() { return new String(zzBuffer, 0, zzEndRead); }"),
    STREAM_STACK(
        "", "public void start(String text) { yypushStream(new java.io.StringReader(text)); }"),
    OWN_ARRAY("", IN_PLACE),
    OWN_REFILL("", IN_PLACE + "boolean zzRefill() { return true; }"),
    SEQUENCE(
        "",
        """
        public void start(String text) { reset(text, 0, text.length(), YYINITIAL); }
        char first() { return zzBuffer.charAt(0); }
        """);

    private final String spec;

    Form(String directives, String members) {
      spec = head(directives, members);
    }
  }

  private static String head(String directives, String members) {
    return "%%\n%public\n%class S\n%int\n"
        + directives
        + "%{\npublic static long steps;\n"
        + members
        + "\n%}\n";
  }

  private static String generate(String head) {
    Run run = Run.of("s.flex", head + RULES, Settings.DEFAULTS, Stage.PLAN);
    assertThat(run.succeeded()).as("%s", run.diagnostics()).isTrue();
    return run.scanner(new Plan.Overrides(Set.of(), /* traced= */ false)).text();
  }

  /** Returns a scanner that counts its lookups of characters, and the chars that it moves. */
  private static Object counting(Form form) throws ReflectiveOperationException {
    String source =
        generate(form.spec)
            .replace("ZZ_INFO[", "ZZ_INFO[0 * (int) steps++ + ")
            .replace(
                "zzBuffer, 0, zzEndRead - dropped)", "zzBuffer, 0, moved(zzEndRead - dropped))")
            .replace(
                "public static long steps;",
                "public static long steps; static int moved(int n) { steps += n; return n; }");
    Compilation compiled = InMemoryCompiler.isolated(List.of()).compile(Map.of("S.java", source));
    assertThat(compiled.messages()).isEmpty();
    return compiled.load("S").getConstructor(Reader.class).newInstance(new StringReader(""));
  }

  private static int first(Object scanner, String text) throws ReflectiveOperationException {
    scanner.getClass().getMethod("start", String.class).invoke(scanner, text);
    return next(scanner);
  }

  private static int next(Object scanner) throws ReflectiveOperationException {
    return (int) scanner.getClass().getMethod("yylex").invoke(scanner);
  }

  private static long steps(Object scanner, String text) throws ReflectiveOperationException {
    scanner.getClass().getField("steps").set(null, 0L);
    int tokens = 0;
    for (int token = first(scanner, text); token == 0; token = next(scanner)) {
      tokens++;
    }
    assertThat(tokens).isEqualTo(text.length());
    return scanner.getClass().getField("steps").getLong(null);
  }

  @ParameterizedTest
  @EnumSource
  void tenTimesTheInputTakesTenTimesTheSteps(Form form) throws ReflectiveOperationException {
    Object scanner = counting(form);
    long small = steps(scanner, "/* ".repeat(1000));
    assertThat(small).isGreaterThan(3000);
    assertThat(steps(scanner, "/* ".repeat(10_000))).isBetween(5 * small, 12 * small);

    // The same array and length, now with a comment where attempts have just failed.
    String open = "/* ".repeat(100);
    for (int scanned : List.of(0, 1, 3, 10)) {
      assertThat(first(scanner, open + "  ")).isZero();
      for (int i = 0; i < scanned; i++) {
        assertThat(next(scanner)).isZero();
      }
      assertThat(first(scanner, open + "*/")).isOne();
    }
  }

  @Test
  void aReaderThatHasEndedIsAskedAgainWhenAllIsScanned() throws ReflectiveOperationException {
    Object scanner = counting(Form.READER);
    StringBuilder pending = new StringBuilder("/*");
    Reader typed =
        new StringReader("") {
          @Override
          public int read(char[] chars, int from, int room) {
            int count = pending.length();
            pending.getChars(0, count, chars, from);
            pending.setLength(0);
            return count > 0 ? count : -1;
          }
        };
    scanner.getClass().getMethod("yyreset", Reader.class).invoke(scanner, typed);
    assertThat(List.of(next(scanner), next(scanner))).containsExactly(0, 0);
    pending.append("/**/");
    assertThat(next(scanner)).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          zzBuffer[zzMarkedPos] = 'x';                          | false
          zzBuffer[at[0]] ^= 32;                                | false
          zzBuffer[0]++;                                        | false
          "ab".getChars(0, 2, zzBuffer, zzMarkedPos);           | false
          System.arraycopy(f(a, b), 0, zzBuffer, 0, 1);         | false
          System.arraycopy(zzBuffer, 0, a, 0, 1);               | true
          if (zzBuffer[0] == 'x') a[0] = zzBuffer[1];           | true
          list.get(zzBuffer[0]).append(zzBuffer, 0, 1);         | true
          """)
  void onlyJavaThatWritesIntoTheBufferLosesTheMemo(String java, boolean kept) {
    assertThat(generate(head("", "void f() { " + java + " }")).contains("zzLeadsNowhere"))
        .isEqualTo(kept);
  }
}
