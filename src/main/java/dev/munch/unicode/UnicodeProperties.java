package dev.munch.unicode;

import com.ibm.icu.text.UnicodeSet;
import java.util.Optional;

/** Looks up Unicode properties in ICU's data, which loads on first use. */
public final class UnicodeProperties {
  private UnicodeProperties() {}

  /**
   * Returns the code points of a property as written inside {@code \p{...}}: a general category,
   * script or binary property, or {@code name=value}. Case, spaces, hyphens and underscores do not
   * matter.
   */
  public static Optional<CodePointSet> named(String property) {
    String[] parts = property.split("[=:]", 2);
    String value = parts.length == 2 ? parts[1].strip() : "";
    if (parts.length == 2 && value.isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(codePoints(new UnicodeSet().applyPropertyAlias(parts[0].strip(), value)));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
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
