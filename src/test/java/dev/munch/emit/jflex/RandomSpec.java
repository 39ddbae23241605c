package dev.munch.emit.jflex;

import java.util.Map;
import java.util.Random;

/**
 * Makes a spec and inputs for it. Its scanner has a method {@code run} that returns the log of its
 * matches, with their states and positions, and a field {@code patience} that limits their number.
 */
abstract class RandomSpec {
  final Random random;

  RandomSpec(long seed) {
    random = new Random(new Random(seed).nextLong());
  }

  static String[] split(String words) {
    return words.split(" ", -1);
  }

  final boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  final String any(String... options) {
    return options[random.nextInt(options.length)];
  }

  final String sometimes(int count, String text) {
    return oneIn(count) ? text : "";
  }

  /** Returns a spec without its first {@code %%} line and its class name. */
  abstract String spec();

  /** Returns JFlex's flag for this spec, or "". */
  String flag() {
    return "";
  }

  /** Returns a directive that must change no token. */
  String buffer() {
    return sometimes(2, "%buffer " + (1 + random.nextInt(5)) + "\n");
  }

  /** Returns the text of each file that the {@link #spec} includes. */
  Map<String, String> includes() {
    return Map.of();
  }

  abstract String input(boolean mayBeLong);
}
