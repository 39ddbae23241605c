package dev.munch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;

/** A finished run of the command inside the test's JVM. */
public record Invocation(int status, String out, String err) {
  /** Runs the command with empty input. Each argument stands for its {@code toString()}. */
  public static Invocation of(Object... args) {
    return withInput("", args);
  }

  public static Invocation withInput(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  public static Invocation withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(words, new ByteArrayInputStream(input), out, err);
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
