package dev.munch;

import dev.munch.automata.Budget;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read and build a spec. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  private Charset encoding = StandardCharsets.UTF_8;
  private @Nullable Dialect dialect;
  private boolean warningsAsErrors;
  private boolean jlex;
  private boolean legacyDot;
  private int workLimit = Budget.DEFAULT_LIMIT;
  private Consumer<String> progress = doing -> {};

  private Options() {}

  /** Returns the options that the command has when given no flags. */
  public static Options defaults() {
    return new Options();
  }

  private Options changed(Consumer<Options> change) {
    Options copy = new Options();
    copy.encoding = encoding;
    copy.dialect = dialect;
    copy.warningsAsErrors = warningsAsErrors;
    copy.jlex = jlex;
    copy.legacyDot = legacyDot;
    copy.workLimit = workLimit;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  /** Sets the charset of files that have no byte-order mark. The default is UTF-8. */
  public Options withEncoding(Charset value) {
    return changed(copy -> copy.encoding = value);
  }

  /** Sets the dialect. By default the file's name and shape decide. */
  public Options withDialect(Dialect value) {
    return changed(copy -> copy.dialect = value);
  }

  /** Makes every warning an error. */
  public Options withWarningsAsErrors(boolean value) {
    return changed(copy -> copy.warningsAsErrors = value);
  }

  /** Reads JFlex specs as JFlex's {@code --jlex} does. */
  public Options withJlex(boolean value) {
    return changed(copy -> copy.jlex = value);
  }

  /** Lets the dot in JFlex specs match everything but LF. */
  public Options withLegacyDot(boolean value) {
    return changed(copy -> copy.legacyDot = value);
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
    return changed(copy -> copy.workLimit = value);
  }

  /** Sets who is told, in a few words and on the calling thread, what Munch is busy with. */
  public Options withProgress(Consumer<String> value) {
    return changed(copy -> copy.progress = value);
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
