package dev.munch.cli;

import dev.munch.Dialect;
import dev.munch.Options;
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
                + Options.defaults().workLimit()
                + ".",
            "--work-limit");
  }

  /** Returns what the flags ask for. */
  Options options() {
    if (skeleton.given()) {
      throw new Failure("--skel: " + JFlexFacade.NO_SKELETON);
    }
    Options options = Options.defaults();
    if (encoding.given()) {
      options = options.withEncoding(encoding.value().orElseThrow());
    }
    if (dialect.given()) {
      options = options.withDialect(dialect.value().orElseThrow());
    }
    if (workLimit.given()) {
      try {
        options = options.withWorkLimit(workLimit.value().orElseThrow());
      } catch (IllegalArgumentException wrong) {
        throw new Failure("--work-limit: " + wrong.getMessage());
      }
    }
    return options.withJlex(jlex.given()).withLegacyDot(legacyDot.given());
  }
}
