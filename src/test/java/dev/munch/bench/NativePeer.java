package dev.munch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A generator of C scanners. They scan the whole text in place, and time themselves. */
enum NativePeer {
  RE2C("re2c", "-s", ".re"),
  FLEX("flex", "-Cf", ".l");

  private static final Program COMPILER = new Program("gcc");

  private final String generator;
  private final String flag;
  private final String extension;

  NativePeer(String generator, String flag, String extension) {
    this.generator = generator;
    this.flag = flag;
    this.extension = extension;
  }

  boolean canRun(Workload workload) {
    return workload.isMain() && new Program(generator).isInstalled() && COMPILER.isInstalled();
  }

  /**
   * Builds the scanner, runs it for some seconds and returns the nanoseconds of its fastest pass.
   *
   * @throws IllegalStateException if it finds another number of tokens
   */
  double time(Arena arena, long tokens, double seconds) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(arena.folder().resolve(generator));
    String spec = arena.workload().grammar + extension;
    Files.writeString(folder.resolve(spec), Rules.resource(spec));
    Files.writeString(folder.resolve("driver.h"), Rules.resource("driver.h"));
    new Program(generator).run(folder, flag, "-o", "scanner.c", spec);
    COMPILER.run(folder, "-O2", "-o", "scanner", "scanner.c");
    String[] answer =
        new Program(folder.resolve("scanner").toAbsolutePath().toString())
            .run(folder, arena.textFile().toAbsolutePath().toString(), Double.toString(seconds))
            .strip()
            .split(" ", 2);
    if (Long.parseLong(answer[0]) != tokens) {
      throw new IllegalStateException(
          "%s finds %s tokens in %s, not %d".formatted(this, answer[0], arena.workload(), tokens));
    }
    return Double.parseDouble(answer[1]);
  }
}
