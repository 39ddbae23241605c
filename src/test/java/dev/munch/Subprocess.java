package dev.munch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that ran to its end in a process of its own. */
public record Subprocess(int status, String out, String err) {
  /** The launcher of the JDK that runs the tests. */
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** Prepares a command. Each word stands for its {@code toString()}. */
  public static ProcessBuilder command(Object... words) {
    return new ProcessBuilder(Stream.of(words).map(String::valueOf).toArray(String[]::new));
  }

  public static Subprocess run(ProcessBuilder command, String input)
      throws IOException, InterruptedException {
    Path in = Files.writeString(Files.createTempFile("munch", ".in"), input);
    Path out = Files.createTempFile("munch", ".out");
    Path err = Files.createTempFile("munch", ".err");
    try {
      command.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      return new Subprocess(
          statusOf(command.start()), Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(in);
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Waits for the process, but not for one that hangs. */
  public static int statusOf(Process process) throws InterruptedException {
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("no end of " + process.info());
    }
    return process.exitValue();
  }
}
