package dev.munch.cli;

import static dev.munch.unicode.JsonString.quote;

/** A token as {@code scan} prints it. Lines and columns count from 1, offsets from 0. */
record ScannedToken(String kind, String text, int line, int column, long start, long end) {
  boolean isError() {
    return kind.equals("ERROR");
  }

  /** Returns the token as one line, with its LF. */
  String in(Format format) {
    return switch (format) {
      case TEXT -> line + ":" + column + "\t" + kind + "\t" + quote(text) + "\n";
      case JSON ->
          ("{\"kind\":" + quote(kind) + ",\"text\":" + quote(text))
              + (",\"line\":" + line + ",\"column\":" + column)
              + (",\"start\":" + start + ",\"end\":" + end + "}\n");
    };
  }
}
