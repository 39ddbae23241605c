package dev.munch.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --rule} and {@code --mode}. */
class NarrowingTest {
  private static final String LEX =
      """
      %%
      word  : [a-z]+
      quote : \\" -> push(string)
      <string> {
        part  : [^"!]+
        quote : \\"+ -> pop
        end   : <<EOF>>
      }
      <*> bang : "!"
      """;

  private static final String JFLEX =
      "%%\n%xstate S\n%%\n[a-z]+ { return 1; }\n<S> [0-9]+/x { return 2; }\n<S> y { return 3; }\n";

  @TempDir Path folder;

  private Path spec(String name) throws IOException {
    return Files.writeString(folder.resolve(name), name.endsWith(".lex") ? LEX : JFLEX);
  }

  @Test
  void aRuleAloneIsTheSpecOfThatRule() throws IOException {
    Path alone =
        Files.writeString(
            folder.resolve("alone.lex"), "%%\ncomment : \"//\" .*\ncomment : \"/*\" ~\"*/\"\n");

    assertThat(Invocation.of("explain", "grammars/java.lex", "--rule", "comment"))
        .isEqualTo(Invocation.of("explain", alone));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          s.lex  ; --rule=word                ; WORD
          s.lex  ; --rule=PART --rule=9       ; BANG PART
          s.lex  ; --mode=string              ; BANG PART QUOTE
          s.lex  ; --mode=INITIAL             ; BANG QUOTE WORD
          s.lex  ; --mode=string --rule=quote ; QUOTE
          s.flex ; --mode=S                   ; {return2 {return3
          s.flex ; --rule=5                   ; {return2
          s.flex ; --rule=[a-z]+              ; {return1
          """)
  void everyStageShowsOnlyWhatWasNamed(String file, String flags, String kinds) throws IOException {
    for (Stage stage : Stage.values()) {
      String line = "explain " + spec(file) + " --stage=" + stage.name().toLowerCase(Locale.ROOT);
      Invocation run = Invocation.of((Object[]) (line + " " + flags).split(" "));

      assertThat(run.err()).isEmpty();
      for (String kind : "WORD PART QUOTE BANG {return1 {return2 {return3".split(" ", -1)) {
        assertThat(run.out().replace(" ", "").contains(kind))
            .as("%s in %s", kind, run.out())
            .isEqualTo(stage != Stage.MOVES && kinds.contains(kind));
      }
    }
  }

  @Test
  void aModeIsLabelledOnlyIfItsRulesDiffer() throws IOException {
    assertThat(Invocation.of("explain", spec("s.lex"), "--rule=quote").out())
        .contains("initial →", "string →");
    assertThat(Invocation.of("explain", spec("s.lex"), "--rule=bang").out())
        .doesNotContain("initial", "string");
  }

  @Test
  void thePageSaysHowItWasNarrowed() throws IOException {
    Path page = folder.resolve("page.html");
    Invocation.of("explain", spec("s.lex"), "--mode=string", "--rule=end", "--html", page);

    assertThat(page).content(UTF_8).contains("<h1>s.lex --mode string --rule end</h1>");
  }

  @Test
  void matchIsNarrowedToo() throws IOException {
    assertThat(Invocation.of("match", spec("s.lex"), "--rule=part", "a b", "\"").out())
        .isEqualTo("yes\ta b\nno\t\"\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --rule=wrod               ; has no rule `wrod`; did you mean `word`?
          --mode=strng              ; has no mode `strng`; did you mean `string`?
          --mode=string --rule=word ; has no rule `word` in that mode
          """)
  void anUnknownNameIsWrongUsage(String flags, String message) throws IOException {
    Invocation run =
        Invocation.of((Object[]) ("explain " + spec("s.lex") + " " + flags).split(" "));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aPatternHasNoRulesToPick() {
    assertThat(Invocation.of("explain", "--regex=a", "--rule=match").status()).isEqualTo(2);
  }
}
