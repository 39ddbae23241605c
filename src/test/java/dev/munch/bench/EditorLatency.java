package dev.munch.bench;

import dev.munch.Subprocess;
import dev.munch.lsp.Buffer;
import dev.munch.lsp.LspClient;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times the language server from an edit to its diagnostics, beside {@code bin/munch check}. The
 * server is fresh, and every edit counts. Each gives a valid spec with another DFA, so that all
 * stages run; an edit that leaves an error is answered sooner.
 */
@Command(
    name = "editor",
    showDefaultValues = true,
    description = "Times the diagnostics for an edit beside `munch check`.")
final class EditorLatency implements Callable<Integer> {
  private static final int EDITS_PER_CHECK = 5;

  /** Between keys, as someone who types fast. */
  private static final long PAUSE_MILLIS = 100;

  @Parameters(paramLabel = "SPEC", arity = "0..1", description = "A .lex spec.")
  Path spec = Path.of("grammars", "java.lex");

  @Option(names = "--checks", description = "Runs of `munch check`. Five edits follow each.")
  int checks = 10;

  @Override
  public Integer call() throws IOException, InterruptedException {
    check(); // The launcher may have to build the jar first.
    List<Double> checkTimes = new ArrayList<>();
    List<Double> editTimes = new ArrayList<>();
    double opening;
    long launch = System.nanoTime();
    try (LspClient client = new LspClient(Subprocess.command("bin/munch", "lsp"))) {
      client.initialize(Path.of("").toAbsolutePath());
      String rule = "edited : \"\\u{1}0";
      Buffer buffer = new Buffer(client, spec, Files.readString(spec) + "\n" + rule + "\"\n");
      expectClean(buffer);
      opening = millisSince(launch);
      for (int round = 0; round < checks; round++) {
        checkTimes.add(check());
        for (int edit = 0; edit < EDITS_PER_CHECK; edit++) {
          Thread.sleep(PAUSE_MILLIS);
          long start = System.nanoTime();
          buffer.replace(rule, rule + edit);
          expectClean(buffer);
          editTimes.add(millisSince(start));
        }
      }
    }
    double check = median(checkTimes);
    System.out.println(
        "| " + spec.getFileName() + " | ms | Share of `munch check` |\n|---|---:|---:|");
    row("`munch check`, median of " + checks, check, check);
    row("An edit, median of " + editTimes.size(), median(editTimes), check);
    row("The first edit", editTimes.get(0), check);
    row("The slowest edit", Collections.max(editTimes), check);
    row("From the server's launch to the first diagnostics", opening, check);
    return 0;
  }

  private double check() throws IOException, InterruptedException {
    long start = System.nanoTime();
    ProcessBuilder command =
        Subprocess.command("bin/munch", "check", spec).redirectError(Redirect.INHERIT);
    if (Subprocess.statusOf(command.start()) != 0) {
      throw new IllegalStateException(spec + " has errors");
    }
    return millisSince(start);
  }

  private static void expectClean(Buffer buffer) {
    String diagnostics = buffer.diagnostics().toString();
    if (diagnostics.contains("\"severity\":1")) {
      throw new IllegalStateException("an error cut the stages short: " + diagnostics);
    }
  }

  private static double millisSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }

  private static void row(String what, double millis, double check) {
    System.out.printf(Locale.ROOT, "| %s | %.0f | %.2f |%n", what, millis, millis / check);
  }
}
