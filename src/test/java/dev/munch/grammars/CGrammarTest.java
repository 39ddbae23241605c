package dev.munch.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CGrammarTest {
  private static final Grammar GRAMMAR = Grammar.load("c.lex");

  @Test
  void keywordsHaveTheirOldSpellingsToo() {
    check(
        "bool _Bool static_assert integer $é",
        "BOOL«bool» BOOL«_Bool» STATIC_ASSERT«static_assert» IDENTIFIER«integer» "
            + "IDENTIFIER«$é»");
  }

  @Test
  void numbers() {
    check(
        "0 017 1'000ull 0xFFLu 0b10 3uwb",
        "INT_CONSTANT«0» INT_CONSTANT«017» INT_CONSTANT«1'000ull» INT_CONSTANT«0xFFLu» "
            + "INT_CONSTANT«0b10» INT_CONSTANT«3uwb»");
    check(
        "1. .5f 09e1 0x1.8p-3L 1.0df",
        "FLOAT_CONSTANT«1.» FLOAT_CONSTANT«.5f» FLOAT_CONSTANT«09e1» "
            + "FLOAT_CONSTANT«0x1.8p-3L» FLOAT_CONSTANT«1.0df»");
  }

  @Test
  void aMalformedNumberIsOneError() {
    check(
        "09 1lL 0x 1.2.3 0xE+1 1f 0x1.8 12ab",
        "ERROR«09» ERROR«1lL» ERROR«0x» ERROR«1.2.3» ERROR«0xE+1» ERROR«1f» ERROR«0x1.8» "
            + "ERROR«12ab»");
  }

  @Test
  void aDirectiveMayHoldANumberThatIsNoConstant() {
    check(
        "#define A 3_D 3",
        "DIRECTIVE«#define» IDENTIFIER«A» PP_NUMBER«3_D» INT_CONSTANT«3» DIRECTIVE_END«»");
  }

  @Test
  void quotedText() {
    check(
        "'\\'' L'\\x41' 'ab' '\\177'",
        "CHAR_CONSTANT«'\\''» CHAR_CONSTANT«L'\\x41'» CHAR_CONSTANT«'ab'» "
            + "CHAR_CONSTANT«'\\177'»");
    check(
        "\"\" u8\"\\u00e9\\\\\" \"a\\\nb\" \"/*\"",
        "STRING_LITERAL«\"\"» STRING_LITERAL«u8\"\\u00e9\\\\\"» STRING_LITERAL«\"a\\\nb\"» "
            + "STRING_LITERAL«\"/*\"»");
  }

  @Test
  void badQuotedTextIsOneError() {
    check("'' \"a\\qb\"", "ERROR«''» ERROR«\"a\\qb\"»");
    check("\"a b\nc", "ERROR«\"a b» IDENTIFIER«c»");
  }

  @Test
  void operatorsTakeTheLongestMatch() {
    check(
        "a+++b->c<<=..<:%>",
        "IDENTIFIER«a» PLUS_PLUS«++» PLUS«+» IDENTIFIER«b» ARROW«->» IDENTIFIER«c» "
            + "SHL_ASSIGN«<<=» DOT«.» DOT«.» LBRACKET«<:» RBRACE«%>»");
  }

  @Test
  void comments() {
    check("/*/ /* */a// b\\\nc\nd/* *\\\n/e", "IDENTIFIER«a» IDENTIFIER«d» IDENTIFIER«e»");
    check("a /* b", "IDENTIFIER«a» ERROR«/* b»");
  }

  @Test
  void aDirectiveEndsWithItsLogicalLine() {
    check(
        "# define S(x) #x \\\r\n a##b /*\n*/ 1\r\nint",
        "DIRECTIVE«# define» IDENTIFIER«S» LPAREN«(» IDENTIFIER«x» RPAREN«)» HASH«#» "
            + "IDENTIFIER«x» IDENTIFIER«a» HASH_HASH«##» IDENTIFIER«b» INT_CONSTANT«1» "
            + "DIRECTIVE_END«\r\n» INT«int»");
    check("#\n#endif", "DIRECTIVE«#» DIRECTIVE_END«\n» DIRECTIVE«#endif» DIRECTIVE_END«»");
  }

  @Test
  void onlyAnIncludeHasAHeaderName() {
    check("#include <a/b.h> // c\n", "DIRECTIVE«#include» HEADER_NAME«<a/b.h>» DIRECTIVE_END«\n»");
    check("#include \"a\\q.h\"", "DIRECTIVE«#include» HEADER_NAME«\"a\\q.h\"» DIRECTIVE_END«»");
    check("#include H", "DIRECTIVE«#include» IDENTIFIER«H» DIRECTIVE_END«»");
    check(
        "#if a<b>c",
        "DIRECTIVE«#if» IDENTIFIER«a» LT«<» IDENTIFIER«b» GT«>» IDENTIFIER«c» "
            + "DIRECTIVE_END«»");
  }

  private static void check(String input, String tokens) {
    assertThat(GRAMMAR.cut(input)).isEqualTo(tokens);
  }
}
