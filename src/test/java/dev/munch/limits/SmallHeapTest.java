package dev.munch.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
  private static final long PAST_INTS = (1L << 31) + 1000;

  @Test
  void aColumnStopsAtTheLargestInt() throws IOException, InterruptedException {
    assertThat(Loaded.run("64m", Loaded.WORDS, "a".repeat(999) + " ", PAST_INTS, 1).place())
        .isEqualTo("offset " + PAST_INTS + ", line 1, column " + Integer.MAX_VALUE);
  }

  @Test
  void aLineStopsAtTheLargestInt() throws IOException, InterruptedException {
    assertThat(Loaded.run("64m", Loaded.WORDS, "\n".repeat(4000) + "a", 4001 * 537_000L, 1).place())
        .isEqualTo("offset " + 4001 * 537_000L + ", line " + Integer.MAX_VALUE + ", column 2");
  }

  @Test
  void twoMillionFailingAttemptsFitInMemory() throws IOException, InterruptedException {
    assertThat(Loaded.run("256m", Loaded.COMMENT, "/* ", 2_000_000, 1).place())
        .isEqualTo("offset 2000000, line 1, column 2000001");
  }
}
