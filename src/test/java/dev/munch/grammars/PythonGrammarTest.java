package dev.munch.grammars;

import static java.util.Collections.frequency;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PythonGrammarTest {
  private static final Grammar GRAMMAR = Grammar.load("python.lex");

  @Test
  void indentationOpensAndClosesBlocks() {
    check(
        "a\n b\n  c\nd\n",
        "NAME«a» NEWLINE«\n» INDENT« » NAME«b» NEWLINE«\n» INDENT«  » NAME«c» NEWLINE«\n» "
            + "DEDENT«» DEDENT«» NAME«d» NEWLINE«\n»");
    check("\ta\r\n \f\tb", "INDENT«\t» NAME«a» NEWLINE«\r\n» NAME«b» NEWLINE«» DEDENT«»");
  }

  @Test
  void linesWithoutCodeHaveNoIndentation() {
    check(
        "a\n  \n   # b\nc\n", "NAME«a» NEWLINE«\n» NL«\n» COMMENT«# b» NL«\n» NAME«c» NEWLINE«\n»");
    check("# a", "COMMENT«# a» NL«»");
    check("", "");
    check("\uFEFF", "");
  }

  @Test
  void aDedentToNoOpenBlockIsOneError() {
    check(
        "  a\n b\n c\n",
        "INDENT«  » NAME«a» NEWLINE«\n» DEDENT«» ERROR«» INDENT«» NAME«b» NEWLINE«\n» "
            + "NAME«c» NEWLINE«\n» DEDENT«»");
  }

  @Test
  void bracketsAndBackslashesJoinLines() {
    check("(a\n  b) \\\n c\n", "LPAR«(» NAME«a» NL«\n» NAME«b» RPAR«)» NAME«c» NEWLINE«\n»");
    check(" a\n \\\n   b\n", "INDENT« » NAME«a» NEWLINE«\n» NAME«b» NEWLINE«\n» DEDENT«»");
  }

  @Test
  void numbers() {
    check(
        "0_0 1_000 0X_fF 0o7 0b1 1. .5e-3 09.5 09j",
        "NUMBER«0_0» NUMBER«1_000» NUMBER«0X_fF» NUMBER«0o7» NUMBER«0b1» NUMBER«1.» "
            + "NUMBER«.5e-3» NUMBER«09.5» NUMBER«09j» NEWLINE«»");
    check("1if 0777", "NUMBER«1» NAME«if» ERROR«0777» NEWLINE«»");
  }

  @Test
  void strings() {
    check(
        "'' Rb'\\'' \"a\\\r\nb\" '''a''b\n''' \"\"\"\"a\"\"\"",
        "STRING«''» STRING«Rb'\\''» STRING«\"a\\\r\nb\"» STRING«'''a''b\n'''» "
            + "STRING«\"\"\"\"a\"\"\"» NEWLINE«»");
  }

  @Test
  void fstringsNest() {
    check(
        "f\"a{f\"{b!r}\"}\"",
        "FSTRING_START«f\"» FSTRING_MIDDLE«a» LBRACE«{» FSTRING_START«f\"» LBRACE«{» "
            + "NAME«b» EXCLAMATION«!» NAME«r» RBRACE«}» FSTRING_END«\"» RBRACE«}» "
            + "FSTRING_END«\"» NEWLINE«»");
    check(
        "f'{a # }\n}'",
        "FSTRING_START«f'» LBRACE«{» NAME«a» COMMENT«# }» NL«\n» RBRACE«}» FSTRING_END«'» "
            + "NEWLINE«»");
  }

  @Test
  void aColonStartsAFormatOnlyOutsideBrackets() {
    check(
        "f'{a:=5}'",
        "FSTRING_START«f'» LBRACE«{» NAME«a» COLON«:» FSTRING_MIDDLE«=5» RBRACE«}» "
            + "FSTRING_END«'» NEWLINE«»");
    check(
        "f'{(a:=5):{w}}'",
        "FSTRING_START«f'» LBRACE«{» LPAR«(» NAME«a» COLONEQUAL«:=» NUMBER«5» RPAR«)» "
            + "COLON«:» LBRACE«{» NAME«w» RBRACE«}» FSTRING_MIDDLE«» RBRACE«}» FSTRING_END«'» "
            + "NEWLINE«»");
  }

  @Test
  void bracesThatOpenNoField() {
    check(
        "f'a{{b}}'",
        "FSTRING_START«f'» FSTRING_MIDDLE«a{» FSTRING_MIDDLE«b}» FSTRING_END«'» NEWLINE«»");
    check(
        "f'\\N{DASH}a'",
        "FSTRING_START«f'» FSTRING_MIDDLE«\\N{DASH}» FSTRING_MIDDLE«a» FSTRING_END«'» "
            + "NEWLINE«»");
    check(
        "rf'\\N{a}'",
        "FSTRING_START«rf'» FSTRING_MIDDLE«\\N» LBRACE«{» NAME«a» RBRACE«}» FSTRING_END«'» "
            + "NEWLINE«»");
  }

  @Test
  void onlyItsOwnQuotesEndAnFstring() {
    check(
        "f'''a''\"\"\"\n'''",
        "FSTRING_START«f'''» FSTRING_MIDDLE«a''\"\"\"\n» FSTRING_END«'''» NEWLINE«»");
    check("f'a'''", "FSTRING_START«f'» FSTRING_MIDDLE«a» FSTRING_END«'» STRING«''» NEWLINE«»");
    check("f''", "FSTRING_START«f'» FSTRING_END«'» NEWLINE«»");
  }

  @Test
  void scanningGoesOnAfterABadString() {
    check("'a\nb\n", "ERROR«'a» NEWLINE«\n» NAME«b» NEWLINE«\n»");
    check("f'a\nb\n", "FSTRING_START«f'» ERROR«a» NEWLINE«\n» NAME«b» NEWLINE«\n»");
    check("f'a}'", "FSTRING_START«f'» FSTRING_MIDDLE«a» ERROR«}» FSTRING_END«'» NEWLINE«»");
    check(
        "f'{a:b'\n",
        "FSTRING_START«f'» LBRACE«{» NAME«a» COLON«:» FSTRING_MIDDLE«b» ERROR«'» " + "NEWLINE«\n»");
  }

  @Test
  void whatIsNeverClosedIsAnError() {
    check("'''a\nb''", "ERROR«'''a\nb''» NEWLINE«»");
    check(" (a", "INDENT« » LPAR«(» NAME«a» ERROR«» DEDENT«»");
    check("f'a", "FSTRING_START«f'» ERROR«a»");
    check("a)", "NAME«a» ERROR«)» NEWLINE«»");
  }

  /** The actions keep stacks beside the scanner's own, which wrong input must not upset. */
  @Test
  void anyTextIsScannedToItsEndWithBalancedBlocks() {
    String[] pieces = {
      "f'", "rf\"", "f'''", "'", "\"", "'''", "{", "}", "(", ")", ":", "\\", "\\N{", "a", " ", "\t",
      "#", "\n", "\r", "😀"
    };
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      String input =
          random
              .ints(random.nextInt(16), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(joining());
      List<String> kinds = GRAMMAR.scan(input).stream().map(Lexeme::kind).toList();

      assertThat(frequency(kinds, "DEDENT")).as(input).isEqualTo(frequency(kinds, "INDENT"));
    }
  }

  private static void check(String input, String tokens) {
    assertThat(GRAMMAR.cut(input)).isEqualTo(tokens);
  }
}
