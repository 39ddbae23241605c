package dev.munch.emit.jflex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Programs;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.lang.reflect.Method;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The class that {@code --intellij} gives, driven by IntelliJ's own adapter as an editor does. */
class FlexAdapterTest {
  private static final List<Path> PLATFORM =
      List.of(
          Path.of("target/peers/kotlin-compiler-2.1.0.jar"),
          Path.of("target/peers/kotlin-stdlib-2.1.0.jar"));

  /**
   * In the manner of Grammar-Kit. A superclass has the interface, so nothing gives the form away.
   */
  private static final String SPEC =
      """
      import com.intellij.psi.tree.IElementType;
      %%
      %public
      %class Template
      %extends Editor.Base
      %function advance
      %type IElementType
      %unicode
      %xstate STRING, HOLE
      %{
        public Template() { this((java.io.Reader) null); }
      %}
      %%
      <YYINITIAL> \\"          { yybegin(STRING); return type("open"); }
      <YYINITIAL, HOLE> {
        [:letter:]+ / "("     { return type("call"); }
        [:letter:]+           { return type("name"); }
        [0-9]+ ".."           { yypushback(2); return type("int"); }
        [0-9]+ ("." [0-9]*)?  { return type("number"); }
        "/*" ~"*/"            { return type("comment"); }
        \\s+                   { return type("blank"); }
      }
      <STRING> {
        [^\\"$]+ | "$"         { return type("text"); }
        "${"                  { yybegin(HOLE); return type("hole"); }
        \\"                    { yybegin(YYINITIAL); return type("close"); }
      }
      <HOLE> "}"              { yybegin(STRING); return type("filled"); }
      <YYINITIAL, HOLE> [^]   { return type("sign"); }
      """;

  private static final String EDITOR =
      """
      import com.intellij.lexer.*;
      import com.intellij.psi.tree.IElementType;
      import java.util.*;

      public class Editor {
        private static final Map<String, IElementType> TYPES = new HashMap<>();
        private static final Lexer LEXER = new FlexAdapter(new Template());

        public abstract static class Base implements FlexLexer {
          static IElementType type(String name) {
            return TYPES.computeIfAbsent(name, key -> new IElementType(key, null));
          }
        }

        public static String[] lex(CharSequence text, int start, int end, int state, int most) {
          List<String> tokens = new ArrayList<>();
          LEXER.start(text, start, end, state);
          for (; LEXER.getTokenType() != null && tokens.size() < most; LEXER.advance()) {
            tokens.add(LEXER.getTokenType() + " " + LEXER.getTokenStart() + " "
                + LEXER.getTokenEnd() + " " + LEXER.getState());
          }
          return tokens.toArray(new String[0]);
        }
      }
      """;

  private static final String[] PIECES =
      "a,bc,é,\uD835\uDC00,(,1,23,.,..,\",\",$,${,},/*,*/, , ,\n,\r\n".split(",", -1);

  private static Method lex;

  private record Token(String type, int start, int end, int state) {
    static Token of(String line) {
      String[] parts = line.split(" ", -1);
      return new Token(
          parts[0],
          Integer.parseInt(parts[1]),
          Integer.parseInt(parts[2]),
          Integer.parseInt(parts[3]));
    }
  }

  private final Random random = new Random(1);

  @BeforeAll
  static void compile() throws NoSuchMethodException {
    if (!PLATFORM.stream().allMatch(Files::exists)) {
      throw Programs.skipped("IntelliJ's FlexAdapter is missing, which comes with -Pintellij");
    }
    Result result = Munch.generate("template.flex", SPEC, Options.defaults().withIntellij(true));
    assertThat(result.diagnostics()).isEmpty();
    Compilation compiled =
        InMemoryCompiler.isolated(PLATFORM)
            .compile(Map.of("Template.java", result.files().get(0).text(), "Editor.java", EDITOR));
    assertThat(compiled.messages()).noneMatch(Compilation.Message::isError);
    lex =
        compiled
            .load("Editor")
            .getMethod("lex", CharSequence.class, int.class, int.class, int.class, int.class);
  }

  private static List<Token> lex(CharSequence text, int start, int end, int state, int most)
      throws ReflectiveOperationException {
    return List.of((String[]) lex.invoke(null, text, start, end, state, most)).stream()
        .map(Token::of)
        .toList();
  }

  private static List<Token> lex(CharSequence text) throws ReflectiveOperationException {
    return lex(text, 0, text.length(), 0, Integer.MAX_VALUE);
  }

  private String text(int pieces) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pieces; i++) {
      text.append(PIECES[random.nextInt(PIECES.length)].repeat(random.nextInt(60) == 0 ? 90 : 1));
    }
    return text.toString();
  }

  @Test
  void eachTokenHasItsTypeItsBoundsAndTheStateThatItStartsIn() throws Exception {
    assertThat(lex("f(\"a${1..}\""))
        .containsExactly(
            new Token("call", 0, 1, 0),
            new Token("sign", 1, 2, 0),
            new Token("open", 2, 3, 0),
            new Token("text", 3, 4, 2),
            new Token("hole", 4, 6, 2),
            new Token("int", 6, 7, 4),
            new Token("sign", 7, 8, 4),
            new Token("sign", 8, 9, 4),
            new Token("filled", 9, 10, 4),
            new Token("close", 10, 11, 2));
    assertThat(lex("")).isEmpty();
  }

  @Test
  void aRestartAtAnyTokenGoesOnAsTheWholeScanDid() throws Exception {
    String text = text(5000);
    List<Token> all = lex(text);
    assertThat(all).extracting(Token::state).contains(0, 2, 4);
    assertThat(all.get(all.size() - 1).end()).isEqualTo(text.length());

    for (int index = all.size() - 1; index >= 0; index--) {
      Token from = all.get(index);
      CharSequence view = index % 2 == 0 ? text : CharBuffer.wrap(text);
      assertThat(lex(view, from.start(), text.length(), from.state(), 20))
          .isEqualTo(all.subList(index, Math.min(index + 20, all.size())));
    }
  }

  @Test
  void aRestartSeesAnEditInTheSameBuffer() throws Exception {
    StringBuilder text = new StringBuilder(text(300));
    for (int edit = 0; edit < 200; edit++) {
      List<Token> before = lex(text);
      Token from = before.get(random.nextInt(before.size()));
      // This leaves the scanner in mid-file, with the old text in its window.
      lex(text, from.start(), text.length(), from.state(), 1);
      text.replace(from.start(), from.start() + 1, text(2));

      List<Token> after = lex(text, from.start(), text.length(), from.state(), 30);

      assertThat(after)
          .isEqualTo(lex(text.toString(), from.start(), text.length(), from.state(), 30));
    }
  }

  @Test
  void aRangeIsScannedAsIfTheTextEndedThere() throws Exception {
    String text = text(200);
    for (int end = 0; end <= text.length(); end++) {
      assertThat(lex(text, 0, end, 0, Integer.MAX_VALUE)).isEqualTo(lex(text.substring(0, end)));
    }
  }
}
