package dev.munch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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

  /** The C scanners have the rules for Java and for JSON. */
  boolean canRun(Workload workload) {
    return List.of(new TwinRules("java"), new TwinRules("json")).contains(workload.rules())
        && new Program(generator).isInstalled()
        && COMPILER.isInstalled();
  }

  void build(Arena arena) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(arena.folder(generator));
    String spec = ((TwinRules) arena.workload().rules()).grammar() + extension;
    Files.writeString(folder.resolve(spec), Rules.resource(spec));
    Files.writeString(folder.resolve("driver.h"), Rules.resource("driver.h"));
    new Program(generator).run(folder, flag, "-o", "scanner.c", spec);
    COMPILER.run(folder, "-O2", "-o", "scanner", "scanner.c");
  }

  /**
   * Runs the scanner for some seconds and returns the nanoseconds of its fastest pass.
   *
   * @throws IOException if it finds another number of tokens
   */
  double time(Arena arena, long tokens, double seconds) throws Exception {
    Path folder = arena.folder(generator);
    String[] answer =
        new Program(folder.resolve("scanner").toString())
            .run(folder, arena.textFile().toString(), Double.toString(seconds))
            .strip()
            .split(" ", 2);
    if (Long.parseLong(answer[0]) != tokens) {
      throw new IOException(
          "%s finds %s tokens in %s, not %d".formatted(this, answer[0], arena.workload(), tokens));
    }
    return Double.parseDouble(answer[1]);
  }

  @Override
  public String toString() {
    return generator;
  }
}
