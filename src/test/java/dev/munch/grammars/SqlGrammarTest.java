package dev.munch.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SqlGrammarTest {
  private static final Grammar GRAMMAR = Grammar.load("sql.lex");

  @Test
  void keywordsIgnoreCase() {
    check(
        "Select selected FROM größe wHeRe",
        "SELECT«Select» NAME«selected» FROM«FROM» NAME«größe» WHERE«wHeRe»");
  }

  @Test
  void aQuoteIsWrittenTwice() {
    check(
        "\"select\" \"a \"\"b\"\"\" U&\"\\00e9\"",
        "QUOTED_NAME«\"select\"» QUOTED_NAME«\"a \"\"b\"\"\"» QUOTED_NAME«U&\"\\00e9\"»");
    check("'' 'it''s' '\\' N'a\n--b'", "STRING«''» STRING«'it''s'» STRING«'\\'» STRING«N'a\n--b'»");
    check("X'0a FF' x''", "BINARY«X'0a FF'» BINARY«x''»");
  }

  @Test
  void numbers() {
    check(
        "1 1. .5 1.5E-3 t.a",
        "INTEGER«1» DECIMAL«1.» DECIMAL«.5» FLOAT«1.5E-3» NAME«t» DOT«.» NAME«a»");
    check("1e5 1.e+5", "FLOAT«1e5» FLOAT«1.e+5»");
  }

  @Test
  void operatorsAndParameters() {
    check(
        "a<>?||:b::c!=$1",
        "NAME«a» NE«<>» PARAMETER«?» CONCAT«||» PARAMETER«:b» COLON_COLON«::» NAME«c» "
            + "NE«!=» PARAMETER«$1»");
  }

  @Test
  void commentsNest() {
    check("a/* b /* c /*/ */ **/ ' -- */d--e /*\nf*/", "NAME«a» NAME«d» NAME«f» STAR«*» SLASH«/»");
  }

  @Test
  void whatIsNeverClosedIsOneError() {
    check("a /* b /* c */ d", "NAME«a» ERROR«/* b /* c */ d»");
    check("a 'b'' c", "NAME«a» ERROR«'b'' c»");
    check("\"a b", "ERROR«\"a b»");
  }

  @Test
  void aMalformedLiteralIsOneError() {
    check("x'1' 12abc 1e", "ERROR«x'1'» ERROR«12abc» ERROR«1e»");
  }

  private static void check(String input, String tokens) {
    assertThat(GRAMMAR.cut(input)).isEqualTo(tokens);
  }
}
