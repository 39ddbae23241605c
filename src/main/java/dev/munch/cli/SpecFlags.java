package dev.munch.cli;

import dev.munch.Dialect;
import dev.munch.driver.Skeleton;
import dev.munch.pipeline.Settings;
import dev.munch.read.SpecReader;
import dev.munch.spec.JFlexVersion;
import java.nio.charset.Charset;
import java.util.Optional;
import picocli.CommandLine.TypeConversionException;

/** The flags of every command that reads a spec. */
final class SpecFlags {
  private final Argument<Charset> encoding;
  private final Argument<Dialect> dialect;
  private final Argument<Boolean> jlex;
  private final Argument<Boolean> legacyDot;
  private final Argument<JFlexVersion> compat;
  private final Argument<Boolean> intellij;
  private final Argument<String> skeleton;
  private final Argument<Integer> workLimit;

  /** Declares the flags in {@code syntax}. */
  SpecFlags(Syntax syntax) {
    encoding =
        syntax.option(
            Charset.class,
            "CHARSET",
            "The charset of files that have no byte-order mark. Default: UTF-8.",
            "--encoding");
    dialect =
        syntax.choice(
            Dialect.class,
            "The spec's language. By default, the file's extension and its number of %% lines tell.",
            "--dialect");
    jlex = syntax.flag("In JFlex specs, follow JLex where the two differ.", "--jlex");
    legacyDot = syntax.flag("In JFlex specs, let the dot match all but LF.", "--legacydot");
    compat =
        syntax.choice(
            JFlexVersion.class,
            JFlexVersion.NAMES,
            SpecFlags::version,
            "The version that JFlex specs were written for. Default: " + JFlexVersion.DEFAULT + ".",
            "--compat");
    intellij =
        syntax.flag(
            "For JFlex specs, write the class that the IntelliJ platform needs.", "--intellij");
    skeleton =
        syntax.option(
            String.class,
            "FILE",
            "Only one of JFlex's own, or idea-flex.skeleton, which means --intellij.",
            "--skel");
    workLimit =
        syntax.option(
            Integer.class,
            "N",
            "Allow N million units of work for building the DFA. Default: "
                + Settings.DEFAULTS.workLimit()
                + ".",
            "--work-limit");
  }

  private static JFlexVersion version(String word) {
    try {
      return JFlexVersion.named(word);
    } catch (IllegalArgumentException wrong) {
      throw new TypeConversionException(wrong.getMessage());
    }
  }

  Optional<Skeleton> skeleton() {
    return skeleton
        .value()
        .map(
            path ->
                Skeleton.named(path).orElseThrow(() -> new Failure("--skel: " + Skeleton.REFUSAL)));
  }

  /** Returns what the flags ask for. */
  Settings settings() {
    SpecReader reader =
        SpecReader.STANDARD
            .withJlex(jlex.given())
            .withLegacyDot(legacyDot.given())
            .withCompat(compat.value().orElse(JFlexVersion.DEFAULT))
            .withIntellij(
                skeleton().orElse(Skeleton.DEFAULT) == Skeleton.INTELLIJ || intellij.given());
    if (dialect.given()) {
      reader = reader.withSyntax(SpecReader.Syntax.valueOf(dialect.value().orElseThrow().name()));
    }
    try {
      return Settings.DEFAULTS
          .withReader(reader)
          .withEncoding(encoding.value().orElse(Settings.DEFAULTS.encoding()))
          .withWorkLimit(workLimit.value().orElse(Settings.DEFAULTS.workLimit()));
    } catch (IllegalArgumentException wrong) {
      throw new Failure("--work-limit: " + wrong.getMessage());
    }
  }
}
