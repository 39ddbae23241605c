package dev.munch.read.jflex;

import dev.munch.unicode.CodePointSet;
import dev.munch.unicode.DerivedProperties;
import java.util.Optional;

/** The properties of Unicode before 3.1 that JFlex knows, in terms of their successors. */
final class RetiredProperties {
  private RetiredProperties() {}

  /** Takes a name in lower case, with {@code =} before a value and no other punctuation. */
  static Optional<CodePointSet> named(String loose) {
    String formula =
        switch (loose) {
          case "combining" -> "M";
          case "composite" -> "dt=Canonical";
          case "decimaldigit" -> "Nd";
          case "formatcontrol" -> "Cf";
          case "identifierpart" -> "ID_Continue";
          case "isocontrol" -> "Cc";
          case "nonbreak" -> "lb=Glue";
          case "nonspacing" -> "Mn Me";
          case "notacharacter" -> "Noncharacter_Code_Point";
          case "numeric" -> "Any -nt=None";
          case "titlecase" -> "Lt";
          case "unassignedcodevalue" -> "Cn";
          case "bidi=arabicdigit" -> "bc=AN";
          case "bidi=arabicrighttoleft" -> "bc=AL";
          case "bidi=blockseparator" -> "bc=B";
          case "bidi=embeddingoroverride" -> "bc=LRE bc=LRO bc=RLE bc=RLO";
          case "bidi=eurnumseparator" -> "bc=ES";
          case "bidi=eurnumterminator" -> "bc=ET";
          case "bidi=europeandigit" -> "bc=EN";
          case "bidi=hebrewrighttoleft" -> "bc=R";
          default -> loose.replace("bidi=", "bc=");
        };
    return DerivedProperties.evaluate(formula);
  }
}
