package dev.munch.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JsonGrammarTest {
  private static final Grammar GRAMMAR = Grammar.load("json.lex");

  @Test
  void cutsADocument() {
    check(
        "{\"a\":[true,false,null]}",
        "LBRACE«{» STRING«\"a\"» COLON«:» LBRACKET«[» TRUE«true» COMMA«,» FALSE«false» "
            + "COMMA«,» NULL«null» RBRACKET«]» RBRACE«}»");
  }

  @Test
  void numbersAreStrict() {
    check("-0 1.5e+10 2E3", "NUMBER«-0» NUMBER«1.5e+10» NUMBER«2E3»");
    check("01 1. +1", "NUMBER«0» NUMBER«1» NUMBER«1» ERROR«.» ERROR«+» NUMBER«1»");
  }

  @Test
  void stringsAreStrict() {
    check("\"\\\"\\\\\\/\\u00e9\" \"😀\"", "STRING«\"\\\"\\\\\\/\\u00e9\"» STRING«\"😀\"»");
    check("\"\t", "ERROR«\"»");
    check("\"\\1\"", "ERROR«\"» ERROR«\\» NUMBER«1» ERROR«\"»");
  }

  private static void check(String input, String tokens) {
    assertThat(GRAMMAR.cut(input)).isEqualTo(tokens);
  }
}
