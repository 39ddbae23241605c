package dev.munch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.munch.bench.Contender.Use;
import dev.munch.bench.Timings.Cold;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Starts the processes that time a prepared workload.
 *
 * @param options more options for each JVM
 * @param seconds the time for each scanner, warm-up included
 * @param coldRuns the number of JVMs for each cold figure
 */
record Stopwatch(Program java, List<String> options, Path specs, double seconds, int coldRuns) {
  static final List<Integer> COLD_KILOS = List.of(2, 200);

  Timings time(Arena arena, List<Contender> contenders, List<NativePeer> peers) throws Exception {
    Map<Object, Double> nanos = new HashMap<>();
    Map<Contender, Double> allocated = new EnumMap<>(Contender.class);
    long tokens = 0;
    for (String line : warm(arena, contenders).lines().filter(l -> !l.isEmpty()).toList()) {
      if (!line.startsWith(WarmRun.RESULT)) {
        System.err.println(line);
        continue;
      }
      String[] fields = line.split(" ", -1);
      Contender contender = Contender.valueOf(fields[1]);
      nanos.put(contender, Double.valueOf(fields[2]));
      allocated.put(contender, Double.valueOf(fields[3]));
      if (tokens == 0 || contender.use != Use.FILES) {
        tokens = Long.parseLong(fields[4]);
      }
    }
    for (NativePeer peer : peers) {
      nanos.put(peer, peer.time(arena, tokens, seconds));
    }
    // Cold, short would be calc again.
    if (coldRuns > 0 && !arena.workload().name().equals(Workload.SHORT)) {
      for (int kilos : COLD_KILOS) {
        cold(
            arena,
            contenders.stream().filter(c -> c.use == Use.READER && c.directives.isEmpty()).toList(),
            kilos,
            nanos);
      }
    }
    return new Timings(arena.workload(), Files.size(arena.textFile()), tokens, nanos, allocated);
  }

  private String warm(Arena arena, List<Contender> contenders) throws Exception {
    List<Object> arguments = new ArrayList<>();
    // In a large young generation, a scanner that allocates pays for fresh pages throughout.
    arguments.addAll(List.of("-Xmn32m", "-cp", System.getProperty("java.class.path")));
    arguments.addAll(List.of(WarmRun.class.getName(), arena.root(), arena.cache().folder(), specs));
    arguments.addAll(List.of(arena.workload(), seconds));
    contenders.forEach(contender -> arguments.add(contender.name()));
    return run(arguments);
  }

  private void cold(Arena arena, List<Contender> contenders, int kilos, Map<Object, Double> nanos)
      throws Exception {
    Workload workload = arena.workload();
    String text = Files.readString(arena.textFile());
    // A spec that is not known here may need its text from the start.
    String excerpt =
        workload.rules() instanceof GivenSpec
            ? text.substring(0, Math.min(text.length(), 1000 * kilos))
            : workload.text().excerpt(text, 1000 * kilos);
    Path file = arena.folder("cold-" + kilos + ".txt");
    Files.write(file, String.join("\0", workload.inputs(excerpt, Contender.JFLEX)).getBytes(UTF_8));
    for (int run = 0; run < coldRuns; run++) {
      for (Contender contender : contenders) {
        String classPath =
            Stream.concat(
                    arena.classPath(contender).stream(), Stream.of(Program.homeOf(ColdRun.class)))
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
        String driver = workload.rules().driver(contender).className();
        String output =
            run(List.of("-cp", classPath, ColdRun.class.getName(), driver, file)).strip();
        double time = Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
        nanos.merge(new Cold(contender, kilos), time, Math::min);
      }
    }
  }

  private String run(List<?> arguments) throws IOException, InterruptedException {
    return java.run(
        Path.of("."),
        Stream.concat(options.stream(), arguments.stream().map(Object::toString))
            .toArray(String[]::new));
  }
}
