package dev.munch.bench;

import dev.munch.limits.LimitFigures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command behind {@code bin/bench}. It runs in the project's root folder. */
@Command(
    name = "bin/bench",
    description = "Times Munch's scanners beside those of JFlex, ANTLR, re2c and flex.",
    showDefaultValues = true,
    subcommands = {GenerationTimes.class, LimitFigures.class})
public final class Bench implements Callable<Integer> {
  static final Path ROOT = Path.of("target", "bench");

  private static final int TEXT_SIZE = 8_000_000;
  private static final int ITERATIONS = 5;

  @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this.")
  boolean help;

  @Option(names = "--workloads", split = ",", paramLabel = "NAME")
  List<Workload> workloads = List.of(Workload.values());

  @Option(names = "--scanners", split = ",", paramLabel = "NAME")
  List<Contender> contenders = List.of(Contender.values());

  @Option(names = "--forks", description = "JVMs for each scanner and workload.")
  int forks = 2;

  @Option(names = "--seconds", description = "Each JVM warms up this long, and is timed as long.")
  double seconds = 0.75;

  @Option(names = "--jdk-sources", description = "A JDK's src.zip. Default: an installed one.")
  Path javaSources;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    Path sources = javaSources != null ? javaSources : installedSources();
    if (sources == null || !Files.isRegularFile(sources)) {
      System.err.println("bench: found no JDK sources; name a JDK's src.zip with --jdk-sources");
      return 2;
    }
    Corpus corpus = new Corpus(sources, ROOT.resolve("aws-java-sdk-models.jar"), TEXT_SIZE);
    List<Report.Column> columns = new ArrayList<>();
    for (Workload workload : workloads) {
      System.err.println("bench: " + workload);
      columns.add(measure(new Arena(ROOT, workload), corpus.text(workload)));
    }
    System.out.printf(
        "Java %s, %d processors, sources from %s%n%n%s",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), sources, Report.of(columns));
    return 0;
  }

  /** Looks in the running JDK, and then in those beside it. */
  private static Path installedSources() throws IOException {
    Path home = Path.of(System.getProperty("java.home"));
    try (Stream<Path> neighbours = Files.list(home.getParent())) {
      return Stream.concat(Stream.of(home), neighbours.sorted())
          .map(jdk -> jdk.resolve("lib/src.zip"))
          .filter(Files::isRegularFile)
          .findFirst()
          .orElse(null);
    }
  }

  private Report.Column measure(Arena arena, String text) throws Exception {
    long tokens = arena.prepare(text, contenders);
    Map<Enum<?>, Double> nanos = new HashMap<>();
    Map<Contender, Double> allocated = new EnumMap<>(Contender.class);
    for (Contender contender : contenders) {
      RunResult result = time(arena, contender);
      // On a shared host, a neighbour can slow a core by a third for seconds on end.
      nanos.put(contender, result.getPrimaryResult().getStatistics().getMin());
      allocated.put(contender, result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
    for (NativePeer peer : NativePeer.values()) {
      if (contenders.contains(Contender.MUNCH_BYTES) && peer.canRun(arena.workload())) {
        nanos.put(peer, peer.time(arena, tokens, seconds));
      }
    }
    long bytes = Files.size(arena.textFile());
    return new Report.Column(arena.workload(), bytes, tokens, nanos, allocated);
  }

  private RunResult time(Arena arena, Contender contender) throws RunnerException {
    TimeValue iteration = TimeValue.milliseconds((long) (1000 * seconds / ITERATIONS));
    return new Runner(
            new OptionsBuilder()
                .include(ScanBenchmark.class.getName())
                .param("root", arena.root().toString())
                .param("workload", arena.workload().name())
                .param("contender", contender.name())
                .forks(forks)
                // In a large young generation, a peer that allocates pays for fresh pages
                // throughout.
                .jvmArgs("-Xmn32m")
                .warmupIterations(ITERATIONS)
                .warmupTime(iteration)
                .measurementIterations(ITERATIONS)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle();
  }
}
