package dev.munch.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** What Jazzer calls when {@code bin/fuzz} runs. */
public final class Fuzzer {
  private static final Target TARGET =
      Target.valueOf(System.getProperty("munch.target", "lex").toUpperCase(Locale.ROOT));

  private Fuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    TARGET.check(new String(input, StandardCharsets.UTF_8));
  }
}
