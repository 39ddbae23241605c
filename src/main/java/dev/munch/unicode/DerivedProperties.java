package dev.munch.unicode;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Normalizer2;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * The properties and aliases that Unicode lists and ICU does not offer, derived from what it does.
 */
public final class DerivedProperties {
  static final Set<String> YES = Set.of("y", "yes", "t", "true");
  private static final Set<String> NO = Set.of("n", "no", "f", "false");

  private DerivedProperties() {}

  /** Takes the loose name of a binary property. */
  private static Optional<CodePointSet> binary(String name) {
    return switch (name) {
      case "otheralphabetic", "oalpha" -> evaluate("Alphabetic -L -Nl");
      case "otherlowercase", "olower" -> evaluate("Lowercase -Ll");
      case "otheruppercase", "oupper" -> evaluate("Uppercase -Lu");
      case "othermath", "omath" -> evaluate("Math -Sm");
      case "othergraphemeextend", "ogrext" -> evaluate("Grapheme_Extend -Me -Mn");
      case "otheridstart", "oids" -> evaluate("ID_Start -L -Nl");
      case "otheridcontinue", "oidc" -> evaluate("ID_Continue -ID_Start -Mn -Mc -Nd -Pc");
      case "otherdefaultignorablecodepoint", "odi" -> evaluate("DI -Cf -Variation_Selector");
      case "compositionexclusion", "ce" ->
          those("Comp_Ex", DerivedProperties::decomposesToAStarterAndMore);
      case "expandsonnfc", "xonfc" -> expanding(Normalizer2.getNFCInstance());
      case "expandsonnfd", "xonfd" -> expanding(Normalizer2.getNFDInstance());
      case "expandsonnfkc", "xonfkc" -> expanding(Normalizer2.getNFKCInstance());
      case "expandsonnfkd", "xonfkd" -> expanding(Normalizer2.getNFKDInstance());
      default -> Optional.empty();
    };
  }

  /** Takes the loose name of a property, and a value as it was written. */
  static Optional<CodePointSet> valued(String name, String written) {
    String value = UnicodeProperties.loose(written);
    return switch (name) {
      case "gc", "generalcategory" -> value.equals("l&") ? evaluate("LC") : Optional.empty();
      case "age" -> age(value);
      case "nv", "numericvalue" -> fraction(written.replace(" ", ""));
      case "jsn", "jamoshortname" ->
          those("Block=Jamo", c -> value.equalsIgnoreCase(jamoName(c)))
              .filter(set -> !set.isEmpty());
      default ->
          YES.contains(value)
              ? binary(name)
              : NO.contains(value) ? binary(name).map(CodePointSet::complement) : Optional.empty();
    };
  }

  /** Returns the union of properties parted by spaces, less those that have a minus before them. */
  public static Optional<CodePointSet> evaluate(String formula) {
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

  /** {@code V9_0} is 9.0. No minor version has two digits. */
  private static Optional<CodePointSet> age(String value) {
    if (value.equals("na") || value.equals("unassigned")) {
      return evaluate("Cn -Noncharacter_Code_Point");
    }
    return value.matches("v[0-9]{2,3}")
        ? evaluate(value.replaceAll("v(.+)(.)", "Age=$1.$2"))
        : Optional.empty();
  }

  private static Optional<CodePointSet> fraction(String value) {
    if (!value.matches("[+-]?[0-9]+/[0-9]+")) {
      return Optional.empty();
    }
    String[] parts = value.split("/", -1);
    return evaluate("nv=" + Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]));
  }

  /** Full_Composition_Exclusion adds the singletons and the non-starters to the listed ones. */
  private static boolean decomposesToAStarterAndMore(int c) {
    String parts = Normalizer2.getNFCInstance().getRawDecomposition(c);
    return parts.codePoints().count() > 1
        && UCharacter.getCombiningClass(parts.codePointAt(0)) == 0;
  }

  private static Optional<CodePointSet> expanding(Normalizer2 form) {
    return those("NFKD_QC=No", c -> form.normalize(Character.toString(c)).codePoints().count() > 1);
  }

  /** Reads a jamo's short name off a syllable whose other parts are silent, or the vowel A. */
  private static String jamoName(int c) {
    boolean leads = c <= 0x1112;
    boolean vowel = c >= 0x1161 && c <= 0x1175;
    String jamo = Character.toString(c);
    String parts = leads ? jamo + "\u1161" : vowel ? "\u110B" + jamo : "\u110B\u1161" + jamo;
    String syllable = Normalizer2.getNFCInstance().normalize(parts);
    if (syllable.length() > 1) {
      return "";
    }
    String name = UCharacter.getName(syllable.charAt(0)).substring("HANGUL SYLLABLE ".length());
    return leads ? name.substring(0, name.length() - 1) : vowel ? name : name.substring(1);
  }

  private static Optional<CodePointSet> those(String property, IntPredicate test) {
    CodePointSet all = UnicodeProperties.named(property).orElseThrow();
    CodePointSet.Builder kept = new CodePointSet.Builder();
    for (int range = 0; range < all.rangeCount(); range++) {
      for (int c = all.first(range); c <= all.last(range); c++) {
        if (test.test(c)) {
          kept.add(c, c);
        }
      }
    }
    return Optional.of(kept.build());
  }
}
