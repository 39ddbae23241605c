package dev.munch.bench;

import dev.munch.limits.LimitFigures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command behind {@code bin/bench}. It runs in the project's root folder. */
@Command(
    name = "bin/bench",
    description = "Times Munch's scanners beside those of JFlex, ANTLR, re2c and flex.",
    showDefaultValues = true,
    subcommands = {
      EditorLatency.class,
      GenerationTimes.class,
      GroupTimes.class,
      LimitFigures.class
    })
public final class Bench implements Callable<Integer> {
  static final Path ROOT = Path.of("target", "bench");

  enum Step {
    GENERATE,
    COMPILE,
    TIME
  }

  @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this.")
  boolean help;

  @Option(names = "--workloads", split = ",", paramLabel = "NAME", description = "Default: all.")
  List<String> names;

  @Option(names = "--tuning", description = "Leave out the workloads that are held out.")
  boolean tuning;

  @Option(
      names = "--scanners",
      split = ",",
      paramLabel = "NAME",
      description = "Of ${COMPLETION-CANDIDATES}. Default: all but antlr.",
      showDefaultValue = Visibility.NEVER)
  Set<Contender> contenders = EnumSet.complementOf(EnumSet.of(Contender.ANTLR));

  @Option(
      names = "--c",
      split = ",",
      paramLabel = "NAME",
      description = "C scanners to run beside munch_bytes, of ${COMPLETION-CANDIDATES}.")
  List<NativePeer> peers = List.of(NativePeer.RE2C);

  @Option(names = "--seconds", description = "For each scanner and workload, warm-up included.")
  double seconds = 1;

  @Option(
      names = "--cold",
      paramLabel = "N",
      description = "JVMs for each cold figure; 0 for none.")
  int coldRuns = 5;

  @Option(
      names = "--steps",
      split = ",",
      paramLabel = "STEP",
      description = "Without generate, the sources under --out are taken as they are.")
  List<Step> steps = List.of(Step.values());

  @Option(names = "--out", description = "Where the scanners' sources and classes go.")
  Path out = ROOT;

  @Option(names = "--cache", description = "Where texts, packages and JFlex's output are kept.")
  Path cache = ROOT.resolve("cache");

  @Option(names = "--specs", description = "More JFlex specs. Default: specs in the cache.")
  Path specs;

  @Option(names = "--java-home", description = "The JDK that is timed. Default: this one.")
  Path javaHome;

  @Option(names = "--jvm", paramLabel = "OPTION", description = "An option for the timed JVMs.")
  List<String> options = new ArrayList<>();

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Bench())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setAllowSubcommandsAsOptionParameters(true)
            .setExecutionExceptionHandler(
                (trouble, command, parsed) -> {
                  if (!(trouble instanceof IOException)) {
                    throw trouble;
                  }
                  System.err.println("bench: " + trouble);
                  return 1;
                })
            .execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    Path given = specs != null ? specs : cache.resolve("specs");
    if (specs != null && !Files.isDirectory(specs)) {
      throw new IOException(specs + " is no folder");
    }
    List<Arena> arenas = new ArrayList<>();
    for (Workload workload : workloads(given)) {
      if (!(tuning && workload.heldOut()) && !contendersOf(workload).isEmpty()) {
        arenas.add(new Arena(out, workload, new Cache(cache)));
      }
    }
    for (Arena arena : arenas) {
      prepare(arena);
    }
    if (steps.contains(Step.TIME)) {
      Program java = javaHome != null ? Program.java(javaHome) : Program.JAVA;
      System.out.printf(
          "%s, %d processors%n",
          java.run(Path.of("."), "--full-version").strip(),
          Runtime.getRuntime().availableProcessors());
      Stopwatch stopwatch = new Stopwatch(java, options, given, seconds, coldRuns);
      List<Timings> timings = new ArrayList<>();
      for (Arena arena : arenas) {
        Workload workload = arena.workload();
        System.err.println("bench: timing " + workload);
        timings.add(stopwatch.time(arena, contendersOf(workload), peersOf(workload)));
      }
      System.out.print(Report.of(timings));
    }
    return 0;
  }

  private List<Workload> workloads(Path given) throws IOException {
    if (names == null) {
      return Workload.all(given);
    }
    List<Workload> workloads = new ArrayList<>();
    for (String name : names) {
      workloads.add(Workload.named(name, given));
    }
    return workloads;
  }

  private void prepare(Arena arena) throws Exception {
    Workload workload = arena.workload();
    if (steps.contains(Step.GENERATE)) {
      System.err.println("bench: generating " + workload);
      arena.generate(contendersOf(workload));
    }
    if (steps.contains(Step.COMPILE)) {
      arena.compile(contendersOf(workload));
      for (NativePeer peer : peersOf(workload)) {
        peer.build(arena);
      }
    }
  }

  private List<Contender> contendersOf(Workload workload) {
    return contenders.stream().filter(workload::suits).toList();
  }

  private List<NativePeer> peersOf(Workload workload) {
    return peers.stream()
        .filter(peer -> contenders.contains(Contender.MUNCH_BYTES) && peer.canRun(workload))
        .toList();
  }
}
