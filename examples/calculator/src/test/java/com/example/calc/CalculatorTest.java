package com.example.calc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.example.calc.CalcScanner.SyntaxException;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
  private static double value(String statement) {
    return Parser.parse(statement).value(new HashMap<>());
  }

  @ParameterizedTest
  @CsvSource({
    "1 + 2 * 3, 7",
    "(1 + 2) * 3, 9",
    "8 - 3 - 2, 3",
    "8 / 4 / 2, 1",
    "2 - -.5, 2.5",
    "x := 3., 3"
  })
  void evaluates(String statement, double expected) {
    assertEquals(expected, value(statement));
  }

  @ParameterizedTest
  @CsvSource({"x := 3 $ 4, 8", "(1 + 2, 7", "1 + y, 5", "1 / 0, 3", "3 := 4, 3"})
  void placesAMistake(String statement, int column) {
    SyntaxException mistake = assertThrows(SyntaxException.class, () -> value(statement));

    assertEquals(column, mistake.token().column());
  }

  @Test
  void saysWhatItExpected() {
    String statement = "x := (3 + 4";

    assertEquals(
        """
        1:12: expected '*', '/', '+', '-' or ')', found end of input
        x := (3 + 4
                   ^""",
        assertThrows(SyntaxException.class, () -> value(statement)).show(statement));
  }

  @Test
  void takesLongSumsButNotEndlessNesting() {
    assertEquals(50_001, value("1" + "+1".repeat(50_000)));
    assertThrows(SyntaxException.class, () -> value("(".repeat(50_000)));
  }

  @Test
  void keepsVariablesAndGoesOnAfterAMistake() throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(screen);

    assertFalse(
        Main.run(new BufferedReader(new StringReader("x := 3\nx $\nx * x")), "> ", out, out));

    assertEquals(
        List.of(
            "> 3.0",
            "> 2:3: expected '*', '/', '+', '-' or end of input, found error \"$\"",
            "x $",
            "  ^",
            "> 9.0",
            "> "),
        screen.toString().lines().toList());
  }
}
