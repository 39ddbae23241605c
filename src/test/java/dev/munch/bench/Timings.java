package dev.munch.bench;

import java.util.Map;

/**
 * What one workload gave.
 *
 * @param bytes the size of its text in UTF-8
 * @param nanos the best times, by {@link Contender}, {@link NativePeer} or {@link Cold}
 * @param allocated the bytes allocated in a pass
 */
record Timings(
    Workload workload,
    long bytes,
    long tokens,
    Map<Object, Double> nanos,
    Map<Contender, Double> allocated) {

  /** A contender's first use in a JVM, on so many thousand chars. */
  record Cold(Contender contender, int kilos) {}

  /** Returns NaN for what was not timed. */
  double time(Object scanner) {
    return nanos.getOrDefault(scanner, Double.NaN);
  }
}
