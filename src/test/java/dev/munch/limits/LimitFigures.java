package dev.munch.limits;

import dev.munch.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Prints the tables of docs/limits.md. */
@Command(name = "limits", description = "Times heavy specs, hostile input and a 5 GB stream.")
public final class LimitFigures implements Callable<Integer> {
  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target", "bench", "limits"));
    munch("", "--version"); // The launcher may have to build the jar first.
    System.out.println("| Spec | Outcome | `generate` | `scan` |\n|---|---|---:|---:|");
    for (HeavySpec heavy : HeavySpec.values()) {
      Path spec = heavy.writeTo(folder);
      long start = System.nanoTime();
      int status = munch("", "generate", spec, "-d" + folder).status();
      long middle = System.nanoTime();
      Subprocess scan = munch(heavy.input, "scan", spec);
      String outcome =
          status == 0 && scan.status() == 0
              ? "runs"
              : scan.err().lines().findFirst().orElse("").replaceFirst(".*\\[(.*)]$", "`$1`");
      row(
          "%s | %s | %.1f s | %.1f s",
          heavy.title, outcome, (middle - start) / 1e9, (System.nanoTime() - middle) / 1e9);
    }

    System.out.println(
        "\n| Input | 200,000 chars | 2,000,000 chars | Ratio |\n|---|---:|---:|---:|");
    growth("Letters, with a rule `[a-z]+ \"@\"`", Loaded.MAIL, "a");
    growth("`/* /* /* ...`, never closed", Loaded.COMMENT, "/* ");

    Loaded stream = Loaded.run("64m", Loaded.WORDS, "lorem ipsum dolores\n", 5_000_000_000L, 1);
    System.out.printf(
        Locale.ROOT, "%n5 GB in a 64 MB heap: %s, %.1f s%n", stream.place(), stream.seconds());
    return 0;
  }

  private static void growth(String title, String rules, String piece)
      throws IOException, InterruptedException {
    double small = Loaded.run("256m", rules, piece, 200_000, 30).seconds();
    double large = Loaded.run("256m", rules, piece, 2_000_000, 10).seconds();
    row("%s | %.0f ms | %.0f ms | %.1f", title, 1000 * small, 1000 * large, large / small);
  }

  private static Subprocess munch(String input, Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder command = Subprocess.command(arguments);
    command.command().add(0, "bin/munch");
    command.environment().put("MUNCH_OPTS", "-Xmx512m");
    return Subprocess.run(command, input);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void row(String format, Object... cells) {
    System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }
}
