package dev.munch;

import dev.munch.automata.Budget;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read and build a spec. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  private final Charset encoding;
  private final @Nullable Dialect dialect;
  private final boolean warningsAsErrors;
  private final boolean jlex;
  private final boolean legacyDot;
  private final int workLimit;
  private final Consumer<String> progress;

  private Options(
      Charset encoding,
      @Nullable Dialect dialect,
      boolean warningsAsErrors,
      boolean jlex,
      boolean legacyDot,
      int workLimit,
      Consumer<String> progress) {
    this.encoding = encoding;
    this.dialect = dialect;
    this.warningsAsErrors = warningsAsErrors;
    this.jlex = jlex;
    this.legacyDot = legacyDot;
    this.workLimit = workLimit;
    this.progress = progress;
  }

  /** Returns the options that the command has when given no flags. */
  public static Options defaults() {
    return new Options(
        StandardCharsets.UTF_8, null, false, false, false, Budget.DEFAULT_LIMIT, doing -> {});
  }

  /** Sets the charset of files that have no byte-order mark. The default is UTF-8. */
  public Options withEncoding(Charset value) {
    return new Options(value, dialect, warningsAsErrors, jlex, legacyDot, workLimit, progress);
  }

  /** Sets the dialect. By default the file's name and shape decide. */
  public Options withDialect(Dialect value) {
    return new Options(encoding, value, warningsAsErrors, jlex, legacyDot, workLimit, progress);
  }

  /** Makes every warning an error. */
  public Options withWarningsAsErrors(boolean value) {
    return new Options(encoding, dialect, value, jlex, legacyDot, workLimit, progress);
  }

  /** Reads JFlex specs as JFlex's {@code --jlex} does. */
  public Options withJlex(boolean value) {
    return new Options(encoding, dialect, warningsAsErrors, value, legacyDot, workLimit, progress);
  }

  /** Lets the dot in JFlex specs match everything but LF. */
  public Options withLegacyDot(boolean value) {
    return new Options(encoding, dialect, warningsAsErrors, jlex, value, workLimit, progress);
  }

  /**
   * Sets how much work building the DFA may take, in millions of units.
   *
   * @throws IllegalArgumentException if the value is not positive
   */
  public Options withWorkLimit(int value) {
    if (value <= 0) {
      throw new IllegalArgumentException("the work limit must be positive, but is " + value);
    }
    return new Options(encoding, dialect, warningsAsErrors, jlex, legacyDot, value, progress);
  }

  /** Sets who is told, in a few words and on the calling thread, what Munch is busy with. */
  public Options withProgress(Consumer<String> value) {
    return new Options(encoding, dialect, warningsAsErrors, jlex, legacyDot, workLimit, value);
  }

  /** Returns the charset of files that have no byte-order mark. */
  public Charset encoding() {
    return encoding;
  }

  /** Returns the dialect, if one is set. */
  public Optional<Dialect> dialect() {
    return Optional.ofNullable(dialect);
  }

  /** Tells whether warnings are errors. */
  public boolean warningsAsErrors() {
    return warningsAsErrors;
  }

  /** Tells whether JFlex specs are read as with {@code --jlex}. */
  public boolean jlex() {
    return jlex;
  }

  /** Tells whether the dot in JFlex specs matches everything but LF. */
  public boolean legacyDot() {
    return legacyDot;
  }

  /** Returns the work limit, in millions of units. */
  public int workLimit() {
    return workLimit;
  }

  /** Names every setting that bears on the result. A build compares it to notice a change. */
  @Override
  public String toString() {
    return ("encoding=" + encoding + " dialect=" + (dialect == null ? "any" : dialect))
        + (" warningsAsErrors=" + warningsAsErrors + " jlex=" + jlex)
        + (" legacyDot=" + legacyDot + " workLimit=" + workLimit);
  }

  Consumer<String> progress() {
    return progress;
  }
}
