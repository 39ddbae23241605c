package com.example.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.example.json.JsonScanner.SyntaxException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  @Test
  void readsValues() {
    assertEquals(
        Map.of("a\né", Arrays.asList(new BigDecimal("-1.5e3"), true, false, null, List.of())),
        Parser.parse("{\"a\\n\\u00e9\": /* a list */ [-1.5e3, true, false, null, []]}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [1 2]         | 1:4: expected ',' or ']', found number "2"
          {"a":1,}      | 1:8: expected string, found '}'
          {} x          | 1:4: expected end of input, found error "x"
          1e99999999999 | 1:1: this number is out of range
          """)
  void reportsAMistake(String text, String message) {
    assertEquals(
        message, assertThrows(SyntaxException.class, () -> Parser.parse(text)).getMessage());
  }

  @Test
  void refusesEndlessNesting() {
    assertThrows(SyntaxException.class, () -> Parser.parse("[".repeat(100_000)));
  }

  @Test
  void keepsEachCommentInItsPlace() {
    String formatted =
        """
        // settings
        {
          "size": 1.50, // in metres
          /* none yet */
          "tags": [],
          "on": /* for now */ true,
          "off": {
            // empty
          }
        } // end
        """;

    assertEquals(
        formatted,
        Formatter.format(
            """
            // settings
            {"size":1.50,   // in metres
            /* none yet */ "tags":[  ],"on":/* for now */true,"off":{
            // empty
            }}// end"""));
    assertEquals(formatted, Formatter.format(formatted));
  }
}
