package dev.munch;

import dev.munch.pipeline.Run;
import dev.munch.pipeline.Stage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/**
 * Turns a spec into a scanner's Java source. A fault in the spec is never thrown: it comes back as
 * a diagnostic in the {@link Result}. Nothing is written until you call {@link
 * GeneratedFile#writeTo}. Calls share no state, so any number may run at once.
 */
public final class Munch {
  private Munch() {}

  /**
   * Generates the scanner for the spec in a file.
   *
   * @throws IOException if that file cannot be read
   */
  public static Result generate(Path spec, Options options) throws IOException {
    return new Result(Run.of(spec, Map.of(), options.settings(), Stage.JAVA));
  }

  /**
   * Generates the scanner for a spec given as text.
   *
   * @param fileName what the spec would be called as a file, such as {@code calc.lex}: it shows in
   *     diagnostics, and gives the dialect and the default class name
   */
  public static Result generate(String fileName, String spec, Options options) {
    return new Result(Run.of(fileName, spec, options.settings(), Stage.JAVA));
  }

  /** Returns Munch's version, such as {@code 0.1.0}. */
  public static String version() {
    try (InputStream in = Munch.class.getResourceAsStream("version.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in));
      return Objects.requireNonNull(properties.getProperty("version"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
