package dev.munch.emit.encoding;

import dev.munch.plan.InputEncoding;

/** The fragments that go between an {@link Encoding}'s texts in memory and Java's strings. */
public enum Texts {
  CHARS,
  UTF_8,
  LATIN_1;

  public static Texts of(InputEncoding encoding) {
    return switch (encoding) {
      case UTF_16, UCS_2 -> CHARS;
      case UTF_8 -> UTF_8;
      case LATIN_1 -> LATIN_1;
    };
  }

  /** Statements that refuse a string which no text can stand for. */
  public String check(String string) {
    return this != LATIN_1
        ? ""
        : """
        if (!@StandardCharsets.ISO_8859_1.newEncoder().canEncode(%s)) {
          throw new @IllegalArgumentException("the scanner takes bytes, but a char is past U+00FF");
        }
        """
            .formatted(string);
  }

  /** A string as a text. */
  public String encode(String string) {
    return switch (this) {
      case CHARS -> string;
      case UTF_8 -> string + ".getBytes(@StandardCharsets.UTF_8)";
      case LATIN_1 -> string + ".getBytes(@StandardCharsets.ISO_8859_1)";
    };
  }

  /** How many units that makes of the code point {@code c}. In UTF-8, a lone surrogate is "?". */
  public String encodedWidth() {
    return switch (this) {
      case CHARS -> "@Character.charCount(c)";
      case UTF_8 -> "c < 0x80 || c >> 11 == 0x1B ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4";
      case LATIN_1 -> "1";
    };
  }
}
