package dev.munch.unicode;

import com.ibm.icu.lang.CharacterProperties;
import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.UnicodeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Looks up Unicode properties in ICU's data, which loads on first use. */
public final class UnicodeProperties {
  private static final List<Integer> ENUMERATED =
      List.of(UProperty.GENERAL_CATEGORY, UProperty.SCRIPT, UProperty.BLOCK);

  private UnicodeProperties() {}

  /**
   * Returns the code points of a property as written inside {@code \p{...}}: a general category,
   * script or binary property, or {@code name=value}. Names match loosely, as in UAX #44: case,
   * spaces, hyphens, underscores and a leading "is" do not matter.
   */
  public static Optional<CodePointSet> named(String property) {
    String[] parts = property.split("[=:]", 2);
    if (parts.length == 2) {
      return parts[1].isBlank() ? Optional.empty() : valued(parts[0].strip(), parts[1].strip());
    }
    String name = loose(property);
    return bare(name).or(() -> name.startsWith("is") ? bare(name.substring(2)) : Optional.empty());
  }

  /** Returns a name in lower case and without its separators. */
  static String loose(String name) {
    return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "").replace("-", "").strip();
  }

  private static Optional<CodePointSet> bare(String name) {
    return switch (name) {
      case "" -> Optional.empty();
      case "any" -> Optional.of(CodePointSet.ALL);
      case "ascii" -> Optional.of(CodePointSet.range(0, 0x7F));
      case "assigned" -> valued("gc", "Cn").map(CodePointSet::complement);
      default ->
          valued("gc", name)
              .or(() -> valued("sc", name))
              .or(
                  () ->
                      number(name) < UProperty.INT_START ? valued(name, "Yes") : Optional.empty());
    };
  }

  /** Returns ICU's number for a property, or -1. */
  private static int number(String name) {
    try {
      return UCharacter.getPropertyEnum(name);
    } catch (IllegalArgumentException unknown) {
      return -1;
    }
  }

  private static Optional<CodePointSet> valued(String name, String value) {
    // ICU compares with this value as a number, which nothing equals.
    if (number(name) == UProperty.NUMERIC_VALUE && loose(value).equals("nan")) {
      return valued("nt", "None");
    }
    try {
      CodePointSet set = codePoints(new UnicodeSet().applyPropertyAlias(name, value));
      // ICU also takes the codes of ISO 15924 that Unicode gives to no character, such as Jpan.
      boolean script =
          number(name) == UProperty.SCRIPT || number(name) == UProperty.SCRIPT_EXTENSIONS;
      boolean foreign =
          script
              && set.isEmpty()
              && UCharacter.getPropertyValueEnum(UProperty.SCRIPT, value)
                  != UScript.KATAKANA_OR_HIRAGANA;
      return foreign ? Optional.empty() : Optional.of(set);
    } catch (IllegalArgumentException unknown) {
      return DerivedProperties.valued(loose(name), value);
    }
  }

  /**
   * Returns the sequences that a property of strings, such as {@code RGI_Emoji}, holds besides the
   * code points that {@link #named} gives. The list is empty for such a property's value No, and
   * there is none for any other property.
   */
  public static Optional<List<String>> strings(String property) {
    String[] parts = property.split("[=:]", 2);
    String name = loose(parts[0]);
    int number = number(name.startsWith("is") ? name.substring(2) : name);
    if (number < UProperty.BASIC_EMOJI || number > UProperty.RGI_EMOJI) {
      return Optional.empty();
    }
    boolean yes = parts.length == 1 || DerivedProperties.YES.contains(loose(parts[1]));
    return Optional.of(
        yes ? List.copyOf(CharacterProperties.getBinaryPropertySet(number).strings()) : List.of());
  }

  /** Returns the scripts that a code of ISO 15924 stands for, if it is a union of several. */
  public static List<String> scriptsOf(String property) {
    return switch (loose(
        property.substring(Math.max(property.indexOf('='), property.indexOf(':')) + 1))) {
      case "jpan", "japanese" -> List.of("Han", "Hiragana", "Katakana");
      case "hrkt", "katakanaorhiragana" -> List.of("Hiragana", "Katakana");
      case "kore", "korean" -> List.of("Hangul", "Han");
      case "hanb" -> List.of("Han", "Bopomofo");
      case "hans", "hant", "chinese" -> List.of("Han");
      default -> List.of();
    };
  }

  /**
   * Returns the names to compare with one that {@link #named} does not know: {@code name=value}
   * pairs if it is one, and else the names that stand alone.
   */
  public static List<String> namesLike(String unknown) {
    List<String> names = new ArrayList<>();
    boolean pair = unknown.contains("=") || unknown.contains(":");
    for (int form : new int[] {UProperty.NameChoice.LONG, UProperty.NameChoice.SHORT}) {
      for (int property : ENUMERATED) {
        if (pair || property != UProperty.BLOCK) {
          String prefix = pair ? UCharacter.getPropertyName(property, form) + "=" : "";
          for (int value = 0; value <= UCharacter.getIntPropertyMaxValue(property); value++) {
            addValue(names, prefix, property, value);
          }
        }
      }
    }
    if (pair) {
      return names;
    }
    try {
      for (int property = UProperty.BINARY_START; property < UProperty.INT_START; property++) {
        names.add(UCharacter.getPropertyName(property, UProperty.NameChoice.LONG));
      }
    } catch (IllegalArgumentException pastTheLast) {
      // ICU has deprecated the constant that tells how many there are.
    }
    names.addAll(
        List.of(
            "Any",
            "ASCII",
            "Assigned",
            "Letter",
            "Mark",
            "Number",
            "Punctuation",
            "Symbol",
            "Separator"));
    return names;
  }

  /** Returns the names to offer for one that is half typed, the short categories among them. */
  public static List<String> names(String typed) {
    Set<String> names = new TreeSet<>(namesLike(typed));
    if (!typed.contains("=") && !typed.contains(":")) {
      names.addAll(List.of("Any", "ASCII", "Assigned"));
      int last = UCharacter.getIntPropertyMaxValue(UProperty.GENERAL_CATEGORY);
      for (int value = 0; value <= last; value++) {
        String category =
            UCharacter.getPropertyValueName(
                UProperty.GENERAL_CATEGORY, value, UProperty.NameChoice.SHORT);
        names.addAll(List.of(category, category.substring(0, 1)));
      }
    }
    return List.copyOf(names);
  }

  private static void addValue(List<String> names, String prefix, int property, int value) {
    try {
      if (property != UProperty.SCRIPT
          || UScript.getUsage(value) != UScript.ScriptUsage.NOT_ENCODED) {
        names.add(
            prefix + UCharacter.getPropertyValueName(property, value, UProperty.NameChoice.LONG));
      }
    } catch (IllegalArgumentException unnamed) {
      // Not every number up to the largest is in use.
    }
  }

  static CodePointSet codePoints(UnicodeSet set) {
    CodePointSet.Builder result = new CodePointSet.Builder();
    for (int range = 0; range < set.getRangeCount(); range++) {
      result.add(set.getRangeStart(range), set.getRangeEnd(range));
    }
    return result.build();
  }
}
