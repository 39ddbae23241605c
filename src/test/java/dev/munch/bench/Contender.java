package dev.munch.bench;

import java.util.Locale;

/**
 * A Java scanner and a way to use it. A new one needs a constant here and a row in {@link Report}.
 */
enum Contender {
  MUNCH(Maker.MUNCH, Use.READER, ""),
  JFLEX(Maker.JFLEX, Use.READER, ""),
  DIALECT(Maker.DIALECT, Use.READER, ""),
  MUNCH_SMALL(Maker.MUNCH, Use.READER, "%optimize size\n"),
  MUNCH_POSITIONS(Maker.MUNCH, Use.POSITIONS, ""),
  JFLEX_POSITIONS(Maker.JFLEX, Use.POSITIONS, Contender.COUNTING),
  DIALECT_POSITIONS(Maker.DIALECT, Use.POSITIONS, Contender.COUNTING),
  MUNCH_BYTES(Maker.MUNCH, Use.BYTES, "%input utf8\n"),
  JFLEX_BYTES(Maker.JFLEX, Use.BYTES, ""),
  MUNCH_FILES(Maker.MUNCH, Use.FILES, ""),
  JFLEX_FILES(Maker.JFLEX, Use.FILES, ""),
  DIALECT_FILES(Maker.DIALECT, Use.FILES, ""),
  ANTLR(Maker.ANTLR, Use.POSITIONS, "");

  private static final String COUNTING =
      "%line\n%column\n%{\nint position() { return yyline + yycolumn; }\n%}\n";

  /** Who generates the scanner. {@code DIALECT} is Munch, given JFlex's spec. */
  enum Maker {
    MUNCH,
    JFLEX,
    DIALECT,
    ANTLR
  }

  enum Use {
    READER,
    /** A Reader, with each token's line and column read too. */
    POSITIONS,
    BYTES,
    /** A new scanner and Reader for each of many small files. */
    FILES
  }

  final Maker maker;
  final Use use;

  /** Lines that are added to the spec. */
  final String directives;

  Contender(Maker maker, Use use, String directives) {
    this.maker = maker;
    this.use = use;
    this.directives = directives;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
