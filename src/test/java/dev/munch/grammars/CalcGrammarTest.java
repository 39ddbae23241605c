package dev.munch.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CalcGrammarTest {
  private static final Grammar GRAMMAR = Grammar.load("calc.lex");

  @Test
  void cutsAnAssignment() {
    check(
        "x1:=(a+2)*b/c-1",
        "ID«x1» ASSIGN«:=» LPAREN«(» ID«a» PLUS«+» NUMBER«2» RPAREN«)» TIMES«*» ID«b» "
            + "DIV«/» ID«c» MINUS«-» NUMBER«1»");
  }

  @Test
  void aNumberNeedsADigitOnOneSideOfItsPoint() {
    check("1. .5 10.25", "NUMBER«1.» NUMBER«.5» NUMBER«10.25»");
    check(". : 1.2.3", "ERROR«.» ERROR«:» NUMBER«1.2» NUMBER«.3»");
  }

  private static void check(String input, String tokens) {
    assertThat(GRAMMAR.cut(input)).isEqualTo(tokens);
  }
}
