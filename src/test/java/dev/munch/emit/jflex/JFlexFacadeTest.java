package dev.munch.emit.jflex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the differential test cannot show: the class's shape, and where Munch differs on purpose.
 */
class JFlexFacadeTest {
  private static final String HEAD = "%%\n%public\n%class S\n";
  private static final String WORDS =
      HEAD + "%type String\n#\n%%\n[a-z]+ { return yytext(); }\n[^] { return \"?\"; }\n";

  @TempDir private Path folder;

  private static GeneratedFile generate(String spec) {
    Result result = Munch.generate("s.flex", spec, Options.defaults());
    assertThat(result.files()).as("%s", result.diagnostics()).hasSize(1);
    return result.files().get(0);
  }

  private static Class<?> compile(String spec) {
    GeneratedFile file = generate(spec);
    Compilation compiled =
        InMemoryCompiler.sharingClassPath()
            .withOptions("-Xlint:all,-options,-path", "--release", "8")
            .compile(Map.of(file.path(), file.text()));
    assertThat(compiled.messages()).isEmpty();
    return compiled.load(file.path().replace(".java", "").replace('/', '.'));
  }

  private static Object open(Class<?> type, String input) throws ReflectiveOperationException {
    return type.getConstructor(Reader.class).newInstance(new StringReader(input));
  }

  private static List<Object> tokens(Object scanner) throws ReflectiveOperationException {
    Method next = scanner.getClass().getMethod("yylex");
    List<Object> tokens = new ArrayList<>();
    for (Object token = next.invoke(scanner); token != null; token = next.invoke(scanner)) {
      tokens.add(token);
    }
    return tokens;
  }

  private static List<Object> tokens(String spec, String input)
      throws ReflectiveOperationException {
    return tokens(open(compile(spec), input));
  }

  @Test
  void theHeadingFollowsTheDirectives() throws ReflectiveOperationException {
    Class<?> type =
        compile(
            """
            /* package not.this; */ package a.b;
            import java.util.*;
            @SuppressWarnings("unused")
            %%
            %class S<T extends Comparable<T>> // generic
            %abstract
            %extends Thread
            %implements RandomAccess, Cloneable
            %apiprivate
            %function take
            %type Map<String, T>
            %ctorarg List<? extends T> items
            %initthrow InterruptedException
            %yylexthrow{
              CloneNotSupportedException, // and no other
            %yylexthrow}
            %scanerror ClassNotFoundException
            %%
            a { switch (yylength()) { default: return null; } }
            """);
    assertThat(type.toGenericString())
        .isEqualTo("abstract class a.b.S<T extends java.lang.Comparable<T>>");
    assertThat(type.getSuperclass()).isEqualTo(Thread.class);
    assertThat(type.getInterfaces()).containsExactly(java.util.RandomAccess.class, Cloneable.class);
    assertThat(type.getDeclaredConstructor(Reader.class, List.class).getExceptionTypes())
        .containsExactly(InterruptedException.class);
    assertThat(type.getDeclaredMethod("take").toGenericString())
        .isEqualTo(
            "private java.util.Map<java.lang.String, T> a.b.S.take() throws java.io.IOException,"
                + "java.lang.CloneNotSupportedException,java.lang.ClassNotFoundException");
    assertThat(type.getDeclaredMethods()).allMatch(m -> !Modifier.isPublic(m.getModifiers()));
  }

  @Test
  void membersOfTheSpecReplaceOursButOverloadsDoNot() throws ReflectiveOperationException {
    String members =
        """
        %{
          long other = 1, yyline = 40;
          public String yytext() { return yyline + ":" + yylength() + ":" + zzPushbackPos; }
          public void yyreset(String text) { yyreset(new java.io.StringReader(text)); }
        %}\
        """;
    Object scanner = open(compile(WORDS.replace("#", members)), "abc");
    assertThat(tokens(scanner)).containsExactly("40:3:0");
    scanner.getClass().getMethod("yyreset", String.class).invoke(scanner, "ab");
    assertThat(tokens(scanner)).containsExactly("0:2:0");
  }

  @Test
  void anArrayThatTheSpecSuppliesIsNeverWritten() throws ReflectiveOperationException {
    String members =
        "%{\npublic void use(char[] text) { zzBuffer = text; zzEndRead = text.length - 2; }\n%}";
    Object scanner = open(compile(WORDS.replace("#", members)), "ef gh");
    char[] text = "ab cd..".toCharArray();
    scanner.getClass().getMethod("use", char[].class).invoke(scanner, text);
    assertThat(tokens(scanner)).containsExactly("ab", "?", "cdef", "?", "gh");
    assertThat(new String(text)).isEqualTo("ab cd..");
  }

  @Test
  void theBufferSizeCanBeAssigned() throws ReflectiveOperationException {
    String code = "%init{\nZZ_BUFFERSIZE = 3; zzBuffer = new char[ZZ_BUFFERSIZE];\n%init}";
    assertThat(tokens(WORDS.replace("#", code), "abcdefg h")).containsExactly("abcdefg", "?", "h");
  }

  @Test
  void surrogatesAtAnEndLoseNothing() throws ReflectiveOperationException {
    assertThat(tokens(WORDS.replace("#", "%buffer 2"), "a\uD83D\uDE00bc\uD83D"))
        .containsExactly("a", "?", "bc", "?");
  }

  @Test
  void unmatchedInputHasItsPlace() {
    String spec = HEAD + "%type String\n%line\n%column\n%%\n[a\\n] { }\n";
    assertThatThrownBy(() -> tokens(spec, "a\naa#"))
        .cause()
        .isExactlyInstanceOf(Error.class)
        .hasMessage("no rule matches '#' at offset 4, line 2, column 3");
  }

  @Test
  void theTokenSizeLimitCountsTheCharThatEndsAMatch() throws ReflectiveOperationException {
    Class<?> type = compile(WORDS.replace("#", "%token_size_limit 4"));
    assertThat(tokens(open(type, "abc abc"))).containsExactly("abc", "?", "abc");
    assertThatThrownBy(() -> tokens(open(type, "abc abcd")))
        .isInstanceOf(InvocationTargetException.class)
        .cause()
        .isInstanceOf(EOFException.class)
        .hasMessageEndingWith("at offset 4");
  }

  @Test
  void aRuleThatBorrowsAnActionDoesNotBorrowItsLookahead() throws ReflectiveOperationException {
    assertThat(tokens(HEAD + "%type String\n%%\nc+ |\na / b { return yytext(); }\nb {}\n", "cccab"))
        .containsExactly("ccc", "a");
  }

  @Test
  void aVersionOfUnicodeLeavesOutLaterLetters() throws ReflectiveOperationException {
    String spec = WORDS.replace("[a-z]+", "\\p{L}+");
    String adlam = "\uD83A\uDD00";
    assertThat(tokens(spec.replace("#", "%unicode 8.0"), adlam)).containsExactly("?");
    assertThat(tokens(spec.replace("#", "%unicode 9.0"), adlam)).containsExactly(adlam);
  }

  @Test
  void propertiesThatIcuLacksAreDerived() throws ReflectiveOperationException {
    String spec =
        WORDS.replace("[a-z]+", "[\\p{Other_Math}\\p{Bidi: European Digit}]").replace("#", "");
    assertThat(tokens(spec, "^+7")).containsExactly("^", "?", "7");
  }

  @Test
  void streamsNest() throws ReflectiveOperationException {
    String spec =
        HEAD
            + """
            %type String
            %line
            %%
            "#\\n" { yypushStream(new java.io.StringReader("x\\n\\n\\ny")); }
            [a-z] { return yytext() + yyline; }
            \\n { }
            <<EOF>> { if (!yymoreStreams()) return null; yypopStream(); }
            """;
    assertThat(tokens(spec, "a\n#\nb")).containsExactly("a0", "x0", "y3", "b2");
  }

  @Test
  void aSpecForIntelliJScansPartsOfACharSequence() throws ReflectiveOperationException {
    String spec =
        HEAD
            + """
            %type String
            %state LOUD
            %%
            <LOUD> [a-z]+ { return "!" + zzBuffer.charAt(zzStartRead); }
            [a-z]+ { return getTokenStart() + ":" + yytext().length(); }
            " " { }
            """;
    Object scanner = open(compile(spec), "");
    Method reset =
        scanner.getClass().getMethod("reset", CharSequence.class, int.class, int.class, int.class);
    StringBuilder text = new StringBuilder("ab " + "c".repeat(5000) + " def");
    reset.invoke(scanner, text, 1, text.length() - 1, 0);
    assertThat(tokens(scanner)).containsExactly("1:1", "3:5000", "5004:2");
    reset.invoke(scanner, text.replace(0, 2, "x "), 0, 5, 2);
    assertThat(tokens(scanner)).containsExactly("!x", "!c");
  }

  @Test
  void aStandaloneScannerEchoesWhatNoRuleMatches() throws Exception {
    Class<?> type = compile(HEAD + "%standalone\n%%\na* { System.out.print(yylength()); }\n");
    String file = Files.writeString(folder.resolve("in"), "baaac").toString();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream standard = System.out;
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      type.getMethod("main", String[].class).invoke(null, (Object) new String[] {file});
    } finally {
      System.setOut(standard);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualTo("b3c");
  }

  @Test
  void thousandsOfActionsLeaveEveryMethodSmallEnoughForHotSpot() throws Exception {
    StringBuilder spec = new StringBuilder(HEAD + "%type String\n%{\nint sum;\n%}\n%%\n");
    for (int rule = 0; rule < 2000; rule++) {
      String end =
          List.of("return yytext() + \"=\" + sum;", "break;", "continue;", "").get(rule % 4);
      spec.append("w" + rule + " { sum += " + rule + "; " + end + " }\n");
    }
    assertThat(tokens(spec.toString(), "w0w1w1002w1999w1996"))
        .containsExactly("w0=0", "w1996=4998");

    String source = generate(spec.toString()).writeTo(folder).toString();
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(out, out, "-proc:none", source))
        .isZero();
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, "-c", "-p", folder.resolve("S.class").toString());
    assertThat(
            Pattern.compile("(?m)^ +(\\d+): [a-z]")
                .matcher(listing.toString())
                .results()
                .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
                .max()
                .orElseThrow())
        .isBetween(1000, 8000);
  }
}
