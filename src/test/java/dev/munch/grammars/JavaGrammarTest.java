package dev.munch.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JavaGrammarTest {
  private static final Grammar GRAMMAR = Grammar.load("java.lex");

  @Test
  void contextualKeywordsAreIdentifiers() {
    check(
        "int _ record non-sealed",
        "INT«int» UNDERSCORE«_» IDENTIFIER«record» IDENTIFIER«non» MINUS«-» "
            + "IDENTIFIER«sealed»");
    check(
        "_x $ größe 𝒳 caf\\u00e9",
        "IDENTIFIER«_x» IDENTIFIER«$» IDENTIFIER«größe» IDENTIFIER«𝒳» "
            + "IDENTIFIER«caf\\u00e9»");
  }

  @Test
  void numbers() {
    check(
        "0 1__0 0_7 0xF_F 0b1_0 0x1f",
        "INT_LITERAL«0» INT_LITERAL«1__0» INT_LITERAL«0_7» INT_LITERAL«0xF_F» "
            + "INT_LITERAL«0b1_0» INT_LITERAL«0x1f»");
    check("0L 0xFl", "LONG_LITERAL«0L» LONG_LITERAL«0xFl»");
    check(
        "1f 09f .5e-3F 0x1p1f",
        "FLOAT_LITERAL«1f» FLOAT_LITERAL«09f» FLOAT_LITERAL«.5e-3F» FLOAT_LITERAL«0x1p1f»");
    check(
        "1. 1d 09.5 1e9 0x.8P-1 0x1.p0d",
        "DOUBLE_LITERAL«1.» DOUBLE_LITERAL«1d» DOUBLE_LITERAL«09.5» DOUBLE_LITERAL«1e9» "
            + "DOUBLE_LITERAL«0x.8P-1» DOUBLE_LITERAL«0x1.p0d»");
  }

  @Test
  void quotedText() {
    check(
        "'\\'' '\\377' '\\uu0041' '\"'",
        "CHAR_LITERAL«'\\''» CHAR_LITERAL«'\\377'» CHAR_LITERAL«'\\uu0041'» "
            + "CHAR_LITERAL«'\"'»");
    check(
        "\"\" \"\\\\\" \"/*\"",
        "STRING_LITERAL«\"\"» STRING_LITERAL«\"\\\\\"» STRING_LITERAL«\"/*\"»");
    check(
        "\"\"\"\n\"a\"\"b\\\n\\\"\"\"\" \"\"\" \r\n\"\"\"",
        "TEXT_BLOCK«\"\"\"\n\"a\"\"b\\\n\\\"\"\"\"» TEXT_BLOCK«\"\"\" \r\n\"\"\"»");
  }

  @Test
  void operatorsTakeTheLongestMatch() {
    check(
        "a>>>=b--->c::d...",
        "IDENTIFIER«a» USHR_ASSIGN«>>>=» IDENTIFIER«b» MINUS_MINUS«--» ARROW«->» "
            + "IDENTIFIER«c» COLON_COLON«::» IDENTIFIER«d» ELLIPSIS«...»");
  }

  @Test
  void aCommentEndsAtItsFirstCloser() {
    check(
        "/**/a/*/ /* **/b// c\rd */", "IDENTIFIER«a» IDENTIFIER«b» IDENTIFIER«d» STAR«*» SLASH«/»");
  }

  @Test
  void anOpenCommentIsAnError() {
    check("a /* b *", "IDENTIFIER«a» ERROR«/* b *»");
  }

  private static void check(String input, String tokens) {
    assertThat(GRAMMAR.cut(input)).isEqualTo(tokens);
  }
}
