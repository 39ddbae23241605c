package dev.munch.read.jflex;

import dev.munch.unicode.CodePointSet;
import dev.munch.unicode.UnicodeProperties;
import java.util.Optional;

/**
 * The properties that JFlex knows and ICU does not offer, in terms of those that it does: Unicode's
 * contributory ones, and those of versions before 3.1 that have a successor.
 */
final class DerivedProperties {
  private DerivedProperties() {}

  /** Takes a name in lower case, with {@code =} before a value and no other punctuation. */
  static Optional<CodePointSet> named(String loose) {
    String formula =
        switch (loose) {
          case "otheralphabetic", "oalpha" -> "Alphabetic -L -Nl";
          case "otherlowercase", "olower" -> "Lowercase -Ll";
          case "otheruppercase", "oupper" -> "Uppercase -Lu";
          case "othermath", "omath" -> "Math -Sm";
          case "othergraphemeextend", "ogrext" -> "Grapheme_Extend -Me -Mn";
          case "otheridstart", "oids" -> "ID_Start -L -Nl";
          case "otheridcontinue", "oidc" -> "ID_Continue -ID_Start -Mn -Mc -Nd -Pc";
          case "otherdefaultignorablecodepoint", "odi" -> "DI -Cf -Variation_Selector";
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
    CodePointSet set = CodePointSet.NONE;
    for (String term : formula.split(" ", -1)) {
      boolean without = term.startsWith("-");
      Optional<CodePointSet> part = UnicodeProperties.named(term.substring(without ? 1 : 0));
      if (part.isEmpty()) {
        return part;
      }
      set = without ? set.minus(part.get()) : set.union(part.get());
    }
    return Optional.of(set);
  }
}
