package dev.munch;

import dev.munch.pipeline.Settings;
import dev.munch.read.SpecReader.Syntax;
import dev.munch.spec.JFlexVersion;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;

/** How to read and build a spec. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  private final Settings settings;

  private Options(Settings settings) {
    this.settings = settings;
  }

  /** Returns the options that the command has when given no flags. */
  public static Options defaults() {
    return new Options(Settings.DEFAULTS);
  }

  /** Sets the charset of files that have no byte-order mark. The default is UTF-8. */
  public Options withEncoding(Charset value) {
    return new Options(settings.withEncoding(value));
  }

  /** Sets the dialect. By default the file's name and shape decide. */
  public Options withDialect(Dialect value) {
    return new Options(
        settings.withReader(
            settings
                .reader()
                .withSyntax(value == null ? Syntax.DETECT : Syntax.valueOf(value.name()))));
  }

  /** Makes every warning an error. */
  public Options withWarningsAsErrors(boolean value) {
    return new Options(settings.withWarningsAsErrors(value));
  }

  /** Reads JFlex specs as JFlex's {@code --jlex} does. */
  public Options withJlex(boolean value) {
    return new Options(settings.withReader(settings.reader().withJlex(value)));
  }

  /** Lets the dot in JFlex specs match everything but LF. */
  public Options withLegacyDot(boolean value) {
    return new Options(settings.withReader(settings.reader().withLegacyDot(value)));
  }

  /**
   * Sets the version that JFlex specs were written for: {@code jlex}, or one from {@code 1.4} to
   * {@code 1.9}, the default.
   *
   * @throws IllegalArgumentException if the value is none of these
   */
  public Options withCompat(String value) {
    return new Options(
        settings.withReader(settings.reader().withCompat(JFlexVersion.named(value))));
  }

  /** Gives JFlex specs the class that the IntelliJ platform's skeleton would. */
  public Options withIntellij(boolean value) {
    return new Options(settings.withReader(settings.reader().withIntellij(value)));
  }

  /**
   * Sets how much work building the DFA may take, in millions of units.
   *
   * @throws IllegalArgumentException if the value is not positive
   */
  public Options withWorkLimit(int value) {
    return new Options(settings.withWorkLimit(value));
  }

  /** Sets who is told, in a few words and on the calling thread, what Munch is busy with. */
  public Options withProgress(Consumer<String> value) {
    return new Options(settings.withProgress(value));
  }

  /** Returns the charset of files that have no byte-order mark. */
  public Charset encoding() {
    return settings.encoding();
  }

  /** Returns the dialect, if one is set. */
  public Optional<Dialect> dialect() {
    Syntax syntax = settings.reader().syntax();
    return syntax == Syntax.DETECT ? Optional.empty() : Optional.of(Dialect.valueOf(syntax.name()));
  }

  /** Tells whether warnings are errors. */
  public boolean warningsAsErrors() {
    return settings.warningsAsErrors();
  }

  /** Tells whether JFlex specs are read as with {@code --jlex}. */
  public boolean jlex() {
    return settings.reader().jlex();
  }

  /** Tells whether the dot in JFlex specs matches everything but LF. */
  public boolean legacyDot() {
    return settings.reader().legacyDot();
  }

  /** Returns the version that JFlex specs were written for, such as {@code 1.9}. */
  public String compat() {
    return settings.reader().compat().toString();
  }

  /** Tells whether JFlex specs get the class for the IntelliJ platform. */
  public boolean intellij() {
    return settings.reader().intellij();
  }

  /** Returns the work limit, in millions of units. */
  public int workLimit() {
    return settings.workLimit();
  }

  /** Names every setting that bears on the result. A build compares it to notice a change. */
  @Override
  public String toString() {
    return ("encoding=" + encoding() + " dialect=" + dialect().map(Dialect::name).orElse("any"))
        + (" warningsAsErrors=" + warningsAsErrors() + " jlex=" + jlex())
        + (" legacyDot=" + legacyDot() + " workLimit=" + workLimit())
        // Stored descriptions lack these two, and must stay equal.
        + (settings.reader().compat() == JFlexVersion.DEFAULT ? "" : " compat=" + compat())
        + (intellij() ? " intellij=true" : "");
  }

  Settings settings() {
    return settings;
  }
}
