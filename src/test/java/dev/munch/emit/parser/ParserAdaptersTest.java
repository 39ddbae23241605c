package dev.munch.emit.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.ComplexSymbolFactory.Location;
import java_cup.runtime.Scanner;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStreamRewriter;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.tool.Grammar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserAdaptersTest {
  private static final String RULES =
      """
      %%
      word   : [a-z]+
      quote  : "'"
      slash  : "\\\\"
      equals : "=="
      tricky : "=1"
      text   : "<" [^>]* ">"
      space  : [ \\n]+ -> skip
      """;
  private static final String WITH_TRIVIA =
      """
      %value Integer
      %%
      word    : [a-z]+
      number  : [0-9]+ -> { setValue(Integer.valueOf(text())); }
      space   : \\s+ -> hidden
      comment : "#" .* -> hidden
      """;
  private static final String TERMINALS =
      "{ int EOF = 0, WORD = 12, QUOTE = 3, SLASH = 4, EQUALS = 5, TRICKY = 6, TEXT = 7; }";

  @TempDir Path folder;

  private static List<GeneratedFile> generate(String spec) {
    Result result = Munch.generate("t.lex", spec, Options.defaults());
    assertThat(result.diagnostics()).isEmpty();
    return result.files();
  }

  /** Compiles for Java 8 without a warning, and wraps a scanner of {@code input}. */
  private static Object adapter(List<GeneratedFile> files, Map<String, String> others, String input)
      throws ReflectiveOperationException {
    Compilation compiled = compile(files, others);
    Class<?> type = compiled.load(className(files.get(0)));
    Object scanner = type.getConstructor(CharSequence.class).newInstance(input);
    return compiled.load(className(files.get(1))).getConstructor(type).newInstance(scanner);
  }

  private static Compilation compile(List<GeneratedFile> files, Map<String, String> others) {
    Map<String, String> sources = new HashMap<>(others);
    files.stream()
        .filter(f -> f.path().endsWith(".java"))
        .forEach(f -> sources.put(f.path(), f.text()));
    Compilation compiled =
        InMemoryCompiler.sharingClassPath()
            .withOptions("--release", "8", "-Xlint:all,-options,-path")
            .compile(sources);
    assertThat(compiled.messages()).isEmpty();
    return compiled;
  }

  private static String className(GeneratedFile file) {
    return file.path().replace(".java", "").replace('/', '.');
  }

  @Test
  void cupGetsNumbersValuesAndLocations() throws Exception {
    Scanner scanner =
        (Scanner)
            adapter(
                generate("%cup\n" + RULES),
                Map.of("sym.java", "interface sym " + TERMINALS),
                "ab <\r\n\uD83D\uDE00>$");

    List<String> seen = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      ComplexSymbol s = (ComplexSymbol) scanner.next_token();
      seen.add(
          s.getName() + " " + s.sym + " " + place(s.xleft) + " " + place(s.xright) + " " + s.value);
    }

    assertThat(seen)
        .containsExactly(
            "WORD 12 1:1@0 1:3@2 ab",
            "TEXT 7 1:4@3 2:3@9 <\r\n\uD83D\uDE00>",
            "ERROR -1 2:3@9 2:4@10 $",
            "EOF 0 2:4@10 2:4@10 ");
  }

  @Test
  void cupEndsACarriageReturnWhereItsLineFeedStarts() throws Exception {
    String spec = "%cup\n%{ int token() { return 0; } %}\n%%\nword : \\r\ntext : \\n";
    Map<String, String> terminals = Map.of("sym.java", "interface sym " + TERMINALS);
    Scanner scanner = (Scanner) adapter(generate(spec), terminals, "\r\n\r\r");
    List<String> seen = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      ComplexSymbol s = (ComplexSymbol) scanner.next_token();
      seen.add(place(s.xleft) + " " + place(s.xright));
    }
    assertThat(seen).containsExactly("1:1@0 1:2@1", "1:2@1 2:1@2", "2:1@2 3:1@3", "3:1@3 4:1@4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "%input utf8\n"})
  @SuppressWarnings("deprecation")
  void indicesFitTheStreamThatAntlrGave(String directive) throws Exception {
    List<GeneratedFile> files = generate("%antlr\n" + directive + RULES);
    Constructor<?> adapter =
        compile(files, Map.of()).load(className(files.get(1))).getConstructor(CharStream.class);
    String text = "\uFEFF<\uD83D\uDE00\u00e9> ab \uD83D\uDE00 ==";
    for (CharStream input :
        List.of(
            CharStreams.fromString(text, "in.txt"),
            new org.antlr.v4.runtime.ANTLRInputStream(text))) {
      CommonTokenStream tokens = new CommonTokenStream((TokenSource) adapter.newInstance(input));
      tokens.fill();
      assertThat(tokens.getTokens())
          .map(t -> t.getInputStream().getText(Interval.of(t.getStartIndex(), t.getStopIndex())))
          .containsExactly("<\uD83D\uDE00\u00e9>", "ab", "\uD83D\uDE00", "==", "");
      assertThat(tokens.get(4).getStartIndex()).isEqualTo(input.size());
      assertThat(tokens.getSourceName()).isEqualTo(input.getSourceName());
    }
    TokenSource empty = (TokenSource) adapter.newInstance(CharStreams.fromString(""));
    assertThat(empty.nextToken().getType()).isEqualTo(Recognizer.EOF);
  }

  @Test
  void aScannerOfBytesTakesAStreamOnlyIfItIsLatin1() throws Exception {
    List<GeneratedFile> files = generate("%antlr\n%input bytes\n%cursor\n%tab-width 4\n" + RULES);
    Constructor<?> adapter =
        compile(files, Map.of()).load(className(files.get(1))).getConstructor(CharStream.class);

    TokenSource source = (TokenSource) adapter.newInstance(CharStreams.fromString("<\u00e9> ab"));
    assertThat(source.nextToken().getText()).isEqualTo("<\u00e9>");
    assertThat(source.nextToken().getStartIndex()).isEqualTo(4);
    assertThatThrownBy(() -> adapter.newInstance(CharStreams.fromString("\u20ac")))
        .hasRootCauseInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void cupGetsValuesAndNoTrivia() throws Exception {
    Map<String, String> terminals =
        Map.of("sym.java", "interface sym { int EOF = 0, WORD = 2, NUMBER = 3; }");
    Scanner scanner = (Scanner) adapter(generate("%cup\n" + WITH_TRIVIA), terminals, " a #b\n 12 ");

    assertThat(scanner.next_token().value).isEqualTo("a");
    assertThat(scanner.next_token().value).isEqualTo(12);
    assertThat(scanner.next_token().sym).isZero();
  }

  @Test
  void antlrGetsValuesAndRewritesNothingAway() throws Exception {
    String text = " a #b\r\n\t12 #";
    Object source = adapter(generate("%antlr\n" + WITH_TRIVIA), Map.of(), text);
    CommonTokenStream tokens = new CommonTokenStream((TokenSource) source);
    tokens.fill();

    assertThat(new TokenStreamRewriter(tokens).getText()).isEqualTo(text);
    assertThat(tokens.getHiddenTokensToLeft(tokens.LT(2).getTokenIndex()))
        .map(Token::getText)
        .containsExactly(" ", "#b", "\r\n\t");
    Object number = source.getClass().getMethod("original", Token.class).invoke(null, tokens.LT(2));
    assertThat(number).extracting("value").isEqualTo(12);
  }

  @Test
  void theAdaptersOfAPackagePrivateScannerAreSoToo() {
    Compilation compiled =
        compile(
            generate("%package-private\n%cup\n%antlr\n" + RULES),
            Map.of("sym.java", "interface sym " + TERMINALS));

    assertThat(List.of("TScanner", "TScannerForCup", "TScannerForAntlr"))
        .noneMatch(name -> Modifier.isPublic(compiled.load(name).getModifiers()));
  }

  private static String place(Location at) {
    return at.getLine() + ":" + at.getColumn() + "@" + at.getOffset();
  }

  @ParameterizedTest
  @CsvSource({
    "scanner.sym, scanner/sym.java, package scanner; public interface sym %s",
    "Location, p/Location.java, package p; interface Location %s",
    "Parser.Terminals, p/Parser.java, package p; class Parser { interface Terminals %s }"
  })
  void theTerminalsMayLiveAnywhere(String name, String path, String source) throws Exception {
    List<GeneratedFile> files = generate("%package p\n%class Scanner\n%cup " + name + "\n" + RULES);

    Scanner scanner = (Scanner) adapter(files, Map.of(path, source.formatted(TERMINALS)), "a");

    assertThat(scanner.next_token().sym).isEqualTo(12);
  }

  @Test
  void theVocabularyHasWhatAParserCanMeet() {
    String rules =
        """
        %antlr
        %kind dedent
        %%
        open   : "{" -> push(inner)
        either : "a"
        either : "b"
        error  : "?"
        blank  : " " -> skip
        <inner> again : "{"
        <inner> close : "}" -> pop
        """;

    assertThat(generate(rules).get(2).text().lines())
        .containsExactly(
            "ERROR=1", "OPEN=2", "EITHER=3", "AGAIN=4", "CLOSE=5", "DEDENT=6", "'}'=5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TScanner", "TokenSource"})
  void antlrReadsTheVocabularyAndReportsAStrayCharacter(String name) throws Exception {
    List<GeneratedFile> files = generate("%antlr\n%class " + name + "\n" + RULES);
    files.get(2).writeTo(folder);
    Path file =
        Files.writeString(
            folder.resolve("P.g4"),
            "parser grammar P; options { tokenVocab = "
                + name
                + "; } all : WORD '\\'' '\\\\' '==' TRICKY TEXT EOF;");
    Tool tool = new Tool(new String[] {"-lib", folder.toString()});
    Grammar grammar = tool.loadGrammar(file.toString());
    assertThat(tool.getNumErrors()).isZero();

    TokenSource tokens = (TokenSource) adapter(files, Map.of(), "a ' \\\n  $ == =1");
    ParserInterpreter parser = grammar.createParserInterpreter(new CommonTokenStream(tokens));
    List<String> errors = new ArrayList<>();
    parser.removeErrorListeners();
    parser.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> r,
              Object token,
              int line,
              int index,
              String message,
              RecognitionException e) {
            errors.add(line + ":" + index + " " + message);
          }
        });
    parser.parse(0);

    assertThat(errors)
        .containsExactly("2:2 extraneous input '$' expecting '=='", "2:9 missing TEXT at '<EOF>'");
  }
}
