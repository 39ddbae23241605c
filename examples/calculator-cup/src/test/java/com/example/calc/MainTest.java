package com.example.calc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void givesEachLineItsValue() throws Exception {
    assertEquals(
        List.of(7.0, -16.0), Main.run(new CalcScanner("x := 1 + 2 * 3\n\n-(x + 1) * 2\n")));
  }

  @Test
  void theParserReportsAStrayCharacter() {
    Mistake mistake = assertThrows(Mistake.class, () -> Main.run(new CalcScanner("1\nx := 3 $ 4")));

    assertEquals("line 2, column 8", mistake.getMessage().split(":")[0]);
  }
}
