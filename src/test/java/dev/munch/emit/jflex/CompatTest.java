package dev.munch.emit.jflex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classes of old specs, where the differential test does not reach. */
class CompatTest {
  private static final String HEAD = "%%\n%public\n%type String\n";

  private static Class<?> compile(String compat, String spec) {
    return compile(Options.defaults().withCompat(compat), spec);
  }

  private static Class<?> compile(Options options, String spec) {
    Result result = Munch.generate("s.flex", spec, options);
    assertThat(result.files()).as("%s", result.diagnostics()).hasSize(1);
    Compilation compiled =
        InMemoryCompiler.isolated(List.of())
            .withOptions("-Xlint:all")
            .compile(Map.of("Yylex.java", result.files().get(0).text()));
    assertThat(compiled.messages()).isEmpty();
    return compiled.load("Yylex");
  }

  private static List<Object> tokens(Object scanner) throws ReflectiveOperationException {
    Method next = scanner.getClass().getMethod("yylex");
    List<Object> tokens = new ArrayList<>();
    for (Object token = next.invoke(scanner); token != null; token = next.invoke(scanner)) {
      tokens.add(token);
    }
    return tokens;
  }

  private static List<Object> tokens(Class<?> type, Reader input)
      throws ReflectiveOperationException {
    return tokens(type.getConstructor(Reader.class).newInstance(input));
  }

  private static List<Object> tokens(String compat, String spec, String input)
      throws ReflectiveOperationException {
    return tokens(compile(compat, spec), new StringReader(input));
  }

  @Test
  void aJLexCourseFileRunsOnStandardInput() throws Exception {
    String spec =
        """
        class Yytoken {
          final String shown;
          Yytoken(String kind, String text, int line, int at) {
            shown = kind + " " + text + " " + line + " " + at;
          }
        }
        %%
        %public
        %line
        %char
        %state NOTE
        %{
          private int depth;
          public static String all() throws java.io.IOException {
            Yylex yy = new Yylex(System.in);
            String all = "";
            for (Yytoken t = yy.yylex(); t != null; t = yy.yylex()) all += t.shown + ";";
            return all;
          }
        %}
        %eofval{
          if (yy_lexical_state == YYINITIAL) return null;
          yybegin(YYINITIAL);
          return new Yytoken("open", "" + depth, yyline, yychar);
        %eofval}
        // A digit is not a class yet.
        DIGIT=0-9
        white-space [\\ \\t\\r\\n]
        %%
        <YYINITIAL> //.* { }
        <YYINITIAL> / { return new Yytoken("over", yytext(), yyline, yychar); }
        <YYINITIAL> [{DIGIT}]+! { return new Yytoken("factorial", yytext(), yyline, yychar); }
        <YYINITIAL> {white-space}+ { }
        "(*" { depth++; yybegin(NOTE); }
        <NOTE> "*)" { if (--depth == 0) yybegin(YYINITIAL); }
        <NOTE> .|\\n { }
        """;
    Method all = compile("jlex", spec).getMethod("all");
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream("12! // x\n/ (* (* *)\n".getBytes(UTF_8)));
    try {
      assertThat(all.invoke(null)).isEqualTo("factorial 12! 0 0;over / 1 9;open 1 2 20;");
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void aJLexSpecMayBringItsOwnReaders() throws Exception {
    String members =
        """
        %init{
          in = 1;
        %init}
        %{
          private int in;
          public Yylex(String text) { this(); yy_reader = new java.io.StringReader(text); }
        %}
        %eofval{
          if (in-- == 0) return null;
          yy_reader = new java.io.StringReader("more");
        %eofval}
        """;
    Class<?> type =
        compile(
            "jlex",
            HEAD
                + members
                + "%%\n[a-z]+ { return yytext(); }\n. { yy_error(YY_E_MATCH, true); }\n");

    assertThat(tokens(type.getConstructor(String.class).newInstance("first")))
        .containsExactly("first", "more");
  }

  @ParameterizedTest
  @CsvSource({
    "1.4, '', true",
    "1.5, %table, true",
    "1.5, %inputstreamctor false, false",
    "1.6, '', false",
    "1.6, %inputstreamctor, true",
    "1.7, '', false"
  })
  void theConstructorForAStreamWentStepByStep(String compat, String directive, boolean exists) {
    Class<?> type = compile(compat, HEAD + directive + "\n%%\n[^] { return yytext(); }\n");

    assertThat(type.getConstructors())
        .filteredOn(constructor -> constructor.getParameterTypes()[0] == InputStream.class)
        .hasSize(exists ? 1 : 0);
  }

  @Test
  void anOldScannerAsksAgainIfItsReaderGivesNoChars() throws Exception {
    Reader shy =
        new FilterReader(new StringReader("ab c")) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            return 0;
          }
        };

    assertThat(tokens(compile("1.5", HEAD + "%%\n[a-z]+|[^] { return yytext(); }\n"), shy))
        .containsExactly("ab", " ", "c");
  }

  @ParameterizedTest
  @CsvSource({"1.6, old", "1.7, new"})
  void propertiesKeepToTheUnicodeOfTheirTime(String compat, String kind) throws Exception {
    String rules = "%%\n\\p{L} { return \"new\"; }\n[^] { return \"old\"; }\n";

    // Cherokee has had small letters since Unicode 8.
    assertThat(tokens(compat, HEAD + rules, "\uAB70")).containsExactly(kind);
  }

  @ParameterizedTest
  @CsvSource({"1.4, excluded", "1.7, excluded", "1.8, matched"})
  void underTheJlexFlagANegatedClassOnceExcludedBothCases(String compat, String kind)
      throws Exception {
    String rules = "%caseless\n%%\n[^c] { return \"matched\"; }\n[^] { return \"excluded\"; }\n";
    Class<?> type = compile(Options.defaults().withCompat(compat).withJlex(true), HEAD + rules);

    assertThat(tokens(type, new StringReader("cC"))).containsExactly(kind, kind);
  }

  @ParameterizedTest
  @CsvSource({"1.5, match: --é--", "1.6, match: --\\u00E9--", "1.7, char: 0 match: --\\u00E9--"})
  void aTraceHasTheFormOfItsVersion(String compat, String line) throws Exception {
    Class<?> type = compile(compat, HEAD + "%debug\n%char\n%%\n[^] { }\n");
    ByteArrayOutputStream trace = new ByteArrayOutputStream();
    PrintStream before = System.out;
    System.setOut(new PrintStream(trace, true, UTF_8));
    try {
      tokens(type, new StringReader("é"));
    } finally {
      System.setOut(before);
    }

    assertThat(trace.toString(UTF_8)).startsWith(line);
  }

  @Test
  void theLocalsOfJFlexsLoopHoldWhatItWouldLeaveInThem() throws Exception {
    String spec =
        """
        %buffer 2
        %%
        a | abc | x {
          String text = new String(zzBufferL, zzStartRead, zzMarkedPosL - zzStartRead);
          return text + " " + zzInput + " " + (zzCurrentPosL - zzStartRead) + " " + (zzEndReadL == zzEndRead);
        }
        [^] { }
        """;

    assertThat(tokens("1.9", HEAD + spec, "ab-xabca"))
        .containsExactly("a 45 3 true", "x 120 1 true", "abc 99 3 true", "a -1 1 true");
  }

  @Test
  void aSpecsOwnVariableHidesSuchALocal() throws Exception {
    String spec =
        "%{\nint zzInput = 7;\n%}\n%%\n[^] { int zzEndReadL = 1; return \"\" + zzInput + zzEndReadL; }\n";

    assertThat(tokens("1.9", HEAD + spec, "a")).containsExactly("71");
  }
}
