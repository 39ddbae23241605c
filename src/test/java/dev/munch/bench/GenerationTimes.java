package dev.munch.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@code bin/munch generate} and JFlex as whole processes, start-up included. */
@Command(
    name = "generate",
    showDefaultValues = true,
    description = "Times generation beside JFlex, as whole processes.")
final class GenerationTimes implements Callable<Integer> {
  /** A process is run again until it has had this many seconds, and the median counts. */
  private static final double SECONDS_EACH = 3;

  @Parameters(arity = "1..*", paramLabel = "SPEC", description = "JFlex specs.")
  List<Path> specs;

  @Option(names = "--heap", description = "Each JVM's largest heap.")
  String heap = "1g";

  @Option(names = "--timeout", description = "Seconds after which a process is stopped.")
  int timeout = 120;

  /** The seconds that a process took, or else what went wrong. */
  private record Outcome(double seconds, String trouble) {
    @Override
    public String toString() {
      return trouble.isEmpty() ? String.format(Locale.ROOT, "%.2f s", seconds) : trouble;
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    String output = Files.createDirectories(Bench.ROOT.resolve("generated")).toString();
    String java = Program.JAVA.name();
    String jars =
        Program.homeOf(jflex.Main.class) + ":" + Program.homeOf(java_cup.runtime.Symbol.class);
    time("bin/munch", "--version"); // The launcher may have to build the jar first.
    System.out.println("| Spec | Munch | JFlex | Munch's speed / JFlex's |\n|---|---:|---:|---:|");
    for (Path path : specs) {
      String spec = path.toString();
      Outcome ours = median("bin/munch", "generate", "-d", output, spec);
      Outcome theirs = median(java, "-Xmx" + heap, "-cp", jars, "jflex.Main", "-d", output, spec);
      double ratio = theirs.seconds() / ours.seconds();
      System.out.printf(
          "| %s | %s | %s | %s |%n",
          path.getFileName(),
          ours,
          theirs,
          Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, "%.2f", ratio));
    }
    return 0;
  }

  private Outcome median(String... command) throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    for (double spent = 0; spent < SECONDS_EACH; ) {
      Outcome outcome = time(command);
      if (!outcome.trouble().isEmpty()) {
        return outcome;
      }
      times.add(outcome.seconds());
      spent += outcome.seconds();
    }
    times.sort(null);
    return new Outcome(times.get(times.size() / 2), "");
  }

  private Outcome time(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
    builder.environment().put("MUNCH_OPTS", "-Xmx" + heap);
    long start = System.nanoTime();
    Process process = builder.start();
    if (!process.waitFor(timeout, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
      return new Outcome(Double.NaN, "unfinished at " + timeout + " s");
    }
    return process.exitValue() == 0
        ? new Outcome((System.nanoTime() - start) / 1e9, "")
        : new Outcome(Double.NaN, "fails");
  }
}
