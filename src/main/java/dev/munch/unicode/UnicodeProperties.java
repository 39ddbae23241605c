package dev.munch.unicode;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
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
   * script or binary property, or {@code name=value}. Case, spaces, hyphens and underscores do not
   * matter.
   */
  public static Optional<CodePointSet> named(String property) {
    String[] parts = property.split("[=:]", 2);
    if (parts.length == 2) {
      return parts[1].isBlank() ? Optional.empty() : valued(parts[0].strip(), parts[1].strip());
    }
    String name = property.strip();
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "" -> Optional.empty();
      case "any" -> Optional.of(CodePointSet.ALL);
      case "ascii" -> Optional.of(CodePointSet.range(0, 0x7F));
      case "assigned" -> valued("gc", "Cn").map(CodePointSet::complement);
      default -> valued("gc", name).or(() -> valued("sc", name)).or(() -> binary(name));
    };
  }

  private static Optional<CodePointSet> binary(String name) {
    try {
      boolean binary = UCharacter.getPropertyEnum(name) < UProperty.INT_START;
      return binary ? valued(name, "Yes") : Optional.empty();
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  private static Optional<CodePointSet> valued(String name, String value) {
    try {
      return Optional.of(codePoints(new UnicodeSet().applyPropertyAlias(name, value)));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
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
    names.addAll(List.of("Letter", "Mark", "Number", "Punctuation", "Symbol", "Separator"));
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
      names.add(
          prefix + UCharacter.getPropertyValueName(property, value, UProperty.NameChoice.LONG));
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
