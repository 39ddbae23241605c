package dev.munch.driver;

import dev.munch.Dialect;
import dev.munch.pipeline.Settings;
import dev.munch.read.SpecReader.Syntax;
import dev.munch.spec.JFlexVersion;
import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns the parameters of a build plugin into {@link Settings}. A null value leaves the default,
 * and a wrong one throws {@link Invalid}.
 */
public final class Parameters {
  /** Says which parameter is wrong, and what it takes. */
  public static final class Invalid extends Exception {
    private static final long serialVersionUID = 1L;

    private Invalid(String message) {
      super(message, null, false, false);
    }
  }

  /** The answer to JFlex's {@code dot} and {@code dump}. */
  public static final String NO_DUMPS =
      "Munch writes no dot files and no dumps; `munch explain SPEC` shows the automata";

  private final String quoting;
  private final Set<String> notices = new LinkedHashSet<>();
  private Settings settings = Settings.DEFAULTS;

  /**
   * Starts from the defaults.
   *
   * @param quoting the format of a parameter's name in a message, such as {@code <%s>}
   */
  public Parameters(String quoting) {
    this.quoting = quoting;
  }

  public Settings settings() {
    return settings;
  }

  /** Returns what the log should say about parameters that do less than JFlex's. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Takes the charset, for which Maven has two names. */
  public Parameters encoding(String name, @Nullable String value) throws Invalid {
    return set(
        name,
        value,
        charset -> settings.withEncoding(Charset.forName(charset)),
        "which is no charset; try UTF-8 or windows-1252");
  }

  public Parameters failOnWarning(boolean value) {
    settings = settings.withWarningsAsErrors(value);
    return this;
  }

  public Parameters unusedWarning(boolean value) {
    settings = settings.withSilenced(value ? Set.of() : Set.of("unused-definition"));
    return this;
  }

  public Parameters jlex(boolean value) {
    settings = settings.withReader(settings.reader().withJlex(value));
    return this;
  }

  public Parameters legacyDot(boolean value) {
    settings = settings.withReader(settings.reader().withLegacyDot(value));
    return this;
  }

  public Parameters inputStreamCtor(@Nullable Boolean value) {
    settings = settings.withReader(settings.reader().withInputStreamCtor(value));
    return this;
  }

  public Parameters dialect(@Nullable String value) throws Invalid {
    return set(
        "dialect",
        value,
        name -> settings.withReader(settings.reader().withSyntax(syntax(name))),
        "but must be munch or jflex");
  }

  private static Syntax syntax(String dialect) {
    return Syntax.valueOf(Dialect.valueOf(dialect.toUpperCase(Locale.ROOT)).name());
  }

  public Parameters workLimit(@Nullable Integer value) throws Invalid {
    return set("workLimit", value, settings::withWorkLimit, "but must be positive");
  }

  public Parameters compat(@Nullable String value) throws Invalid {
    return set(
        "compat",
        value,
        name -> settings.withReader(settings.reader().withCompat(JFlexVersion.named(name))),
        "but must be one of " + String.join(", ", JFlexVersion.NAMES));
  }

  /** Switches the IntelliJ form on, but never off, since a skeleton may have asked for it. */
  public Parameters intellij(boolean value) {
    settings = value ? settings.withReader(settings.reader().withIntellij(true)) : settings;
    return this;
  }

  public Parameters skeleton(@Nullable String file) throws Invalid {
    if (file == null) {
      return this;
    }
    Skeleton skeleton =
        Skeleton.named(file)
            .orElseThrow(
                () -> new Invalid(quoting.formatted("skeleton") + ": " + Skeleton.REFUSAL));
    notices.add(skeleton.notice());
    return intellij(skeleton == Skeleton.INTELLIJ);
  }

  /** Takes JFlex's {@code dot} and {@code dump}. */
  public Parameters dumps(boolean value) {
    if (value) {
      notices.add(NO_DUMPS);
    }
    return this;
  }

  private <T> Parameters set(
      String name, @Nullable T value, Function<T, Settings> change, String complaint)
      throws Invalid {
    try {
      settings = value == null ? settings : change.apply(value);
      return this;
    } catch (IllegalArgumentException wrong) {
      throw new Invalid(quoting.formatted(name) + " is " + value + ", " + complaint);
    }
  }
}
