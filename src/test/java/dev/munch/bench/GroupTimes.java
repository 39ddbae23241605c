package dev.munch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToLongFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times cutting the lines of logs into fields, with groups and with {@code java.util.regex}. */
@Command(
    name = "groups",
    showDefaultValues = true,
    description = "Times groups beside java.util.regex, on the lines of logs.")
final class GroupTimes implements Callable<Integer> {
  private static final int LEAST_ROUNDS = 20;

  @Option(names = "--seconds", description = "For each row, warm-up included.")
  double seconds = 5;

  @Option(names = "--cache", description = "Where texts are kept.")
  Path cache = Bench.ROOT.resolve("cache");

  @Override
  public Integer call() throws Exception {
    System.out.println(
        "| Pattern | Fields as | Munch, MB/s | Against a regex on each line | Against a regex on the text |");
    System.out.println("|---|---|---:|---:|---:|");
    for (String fields : List.of("offsets", "strings")) {
      for (LogFormat format : LogFormat.values()) {
        // In a JVM that has seen other patterns, the regex would be slower.
        System.out.print(
            Program.JAVA.run(
                Path.of("."),
                "-Xmn32m",
                "-cp",
                System.getProperty("java.class.path"),
                GroupTimes.class.getName(),
                format.name(),
                fields,
                new Cache(cache).file(format.text).toString(),
                String.valueOf(seconds)));
      }
    }
    return 0;
  }

  /** Prints one row. It takes the format, what fields are, the log's file and the seconds. */
  public static void main(String[] arguments) throws Exception {
    LogFormat format = LogFormat.valueOf(arguments[0]);
    boolean strings = arguments[1].equals("strings");
    String log = Files.readString(Path.of(arguments[2]));
    long[] nanos =
        fastest(
            List.of(
                format.scanner(strings), format.regexOnLines(strings), format.regexOnText(strings)),
            log,
            Double.parseDouble(arguments[3]));
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %s | %.0f | %.1f | %.1f |%n",
        format.name().toLowerCase(Locale.ROOT),
        arguments[1],
        1e3 * log.length() / nanos[0],
        (double) nanos[1] / nanos[0],
        (double) nanos[2] / nanos[0]);
  }

  /** The cutters take turns, so a slow spell of the machine falls on all alike. */
  private static long[] fastest(List<ToLongFunction<String>> cutters, String log, double seconds)
      throws IOException {
    long[] nanos = cutters.stream().mapToLong(cutter -> Long.MAX_VALUE).toArray();
    long expected = cutters.get(0).applyAsLong(log);
    long first = System.nanoTime();
    for (int round = 0;
        round < LEAST_ROUNDS || System.nanoTime() - first < 1e9 * seconds;
        round++) {
      for (int i = 0; i < nanos.length; i++) {
        long start = System.nanoTime();
        long hash = cutters.get(i).applyAsLong(log);
        nanos[i] = Math.min(nanos[i], System.nanoTime() - start);
        if (hash != expected || hash == 0) {
          throw new IOException("the scanner and java.util.regex find different fields, or none");
        }
      }
    }
    return nanos;
  }
}
