package dev.munch.cli;

import dev.munch.pipeline.Settings;
import java.nio.charset.Charset;

/** The flag for the charset of the text that a command scans, which need not be the spec's. */
final class InputEncoding {
  private final Argument<Charset> flag;

  /** Declares the flag in {@code syntax}. */
  InputEncoding(Syntax syntax) {
    flag =
        syntax.option(
            Charset.class,
            "CHARSET",
            "The charset of input that has no byte-order mark. Default: that of --encoding.",
            "--input-encoding");
  }

  boolean given() {
    return flag.given();
  }

  Charset or(Settings settings) {
    return flag.value().orElse(settings.encoding());
  }
}
