package dev.munch.cli;

import dev.munch.Dialect;
import dev.munch.pipeline.Settings;
import dev.munch.read.SpecReader;
import dev.munch.spec.JFlexFacade;
import java.nio.charset.Charset;

/** The flags of every command that reads a spec. */
final class SpecFlags {
  private final Argument<Charset> encoding;
  private final Argument<Dialect> dialect;
  private final Argument<Boolean> jlex;
  private final Argument<Boolean> legacyDot;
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
    skeleton =
        syntax.option(String.class, "FILE", "Refused: Munch has no JFlex skeleton.", "--skel");
    workLimit =
        syntax.option(
            Integer.class,
            "N",
            "Allow N million units of work for building the DFA. Default: "
                + Settings.DEFAULTS.workLimit()
                + ".",
            "--work-limit");
  }

  /** Returns what the flags ask for. */
  Settings settings() {
    if (skeleton.given()) {
      throw new Failure("--skel: " + JFlexFacade.NO_SKELETON);
    }
    SpecReader reader = SpecReader.STANDARD.withJlex(jlex.given()).withLegacyDot(legacyDot.given());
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
