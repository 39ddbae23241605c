package dev.munch.pipeline;

import dev.munch.automata.Budget;
import dev.munch.read.SpecReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * How to read and build a spec. {@code Options} is its public face.
 *
 * @param encoding the charset of files that have no byte-order mark
 * @param silenced the codes of the warnings that are off, besides those that the spec turns off
 * @param workLimit in millions of units
 * @param progress is told of each finished stage, and several times a second while a large DFA
 *     grows. To cancel a run it throws, say, a {@code CancellationException}, which no stage
 *     catches.
 */
public record Settings(
    Charset encoding,
    SpecReader reader,
    boolean warningsAsErrors,
    Set<String> silenced,
    int workLimit,
    Consumer<String> progress) {
  /** What the command has when given no flags. */
  public static final Settings DEFAULTS =
      new Settings(
          StandardCharsets.UTF_8,
          SpecReader.STANDARD,
          false,
          Set.of(),
          Budget.DEFAULT_LIMIT,
          doing -> {});

  public Settings {
    if (workLimit <= 0) {
      throw new IllegalArgumentException("the work limit must be positive, but is " + workLimit);
    }
    silenced = Set.copyOf(silenced);
  }

  public Settings withEncoding(Charset value) {
    return new Settings(value, reader, warningsAsErrors, silenced, workLimit, progress);
  }

  public Settings withReader(SpecReader value) {
    return new Settings(encoding, value, warningsAsErrors, silenced, workLimit, progress);
  }

  public Settings withWarningsAsErrors(boolean value) {
    return new Settings(encoding, reader, value, silenced, workLimit, progress);
  }

  public Settings withSilenced(Set<String> value) {
    return new Settings(encoding, reader, warningsAsErrors, value, workLimit, progress);
  }

  public Settings withWorkLimit(int value) {
    return new Settings(encoding, reader, warningsAsErrors, silenced, value, progress);
  }

  public Settings withProgress(Consumer<String> value) {
    return new Settings(encoding, reader, warningsAsErrors, silenced, workLimit, value);
  }

  /** Names all that bears on the result, alike in every JVM. A build compares it. */
  @Override
  public String toString() {
    return List.of(encoding, reader, warningsAsErrors, new TreeSet<>(silenced), workLimit)
        .toString();
  }
}
