package dev.munch.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * The JVM that times a workload. Its contenders take turns, a pass over the text each, so a slow
 * spell of the machine falls on all alike.
 */
final class WarmRun {
  static final String RESULT = "result ";
  private static final int WARM_UP_ROUNDS = 8;
  private static final int TIMED_ROUNDS = 12;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final Contender contender;
  private final Callable<?> pass;
  private long nanos = Long.MAX_VALUE;
  private long allocated;
  private Object tokens = 0;

  private WarmRun(Contender contender, Callable<?> pass) {
    this.contender = contender;
    this.pass = pass;
  }

  /**
   * Takes the folders of the arena, the cache and the specs, the workload, the seconds for each
   * contender, and the contenders. Prints a line for each: its name, the nanoseconds of its fastest
   * pass, the bytes that its last pass allocated, and the number of tokens.
   */
  public static void main(String[] arguments) throws Exception {
    Workload workload = Workload.named(arguments[3], Path.of(arguments[2]));
    Arena arena = new Arena(Path.of(arguments[0]), workload, new Cache(Path.of(arguments[1])));
    String text = Files.readString(arena.textFile());
    List<WarmRun> runs = new ArrayList<>();
    for (Contender contender : Stream.of(arguments).skip(5).map(Contender::valueOf).toList()) {
      runs.add(new WarmRun(contender, (Callable<?>) arena.load(contender, text)));
    }
    double seconds = Double.parseDouble(arguments[4]) * runs.size();
    takeTurns(runs, WARM_UP_ROUNDS, 0.4 * seconds);
    runs.forEach(run -> run.nanos = Long.MAX_VALUE);
    takeTurns(runs, TIMED_ROUNDS, 0.6 * seconds);
    for (WarmRun run : runs) {
      System.out.printf(
          "%n%s%s %s %s %s%n", RESULT, run.contender.name(), run.nanos, run.allocated, run.tokens);
    }
  }

  private static void takeTurns(List<WarmRun> runs, int leastRounds, double leastSeconds)
      throws Exception {
    long start = System.nanoTime();
    for (int round = 0;
        round < leastRounds || System.nanoTime() - start < 1e9 * leastSeconds;
        round++) {
      for (WarmRun run : runs) {
        run.time();
      }
    }
  }

  private void time() throws Exception {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    tokens = pass.call();
    nanos = Math.min(nanos, System.nanoTime() - start);
    allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
  }
}
