package dev.munch.spec;

import java.util.Locale;

/** Turns the name of a rule or mode into the name of its enum constant. */
public final class ConstantName {
  private ConstantName() {}

  /**
   * Returns the name in upper case, with an underscore where a word starts: {@code intLiteral} is
   * {@code INT_LITERAL}, {@code HTMLTag} is {@code HTML_TAG}. A name in upper case stays as it is.
   */
  public static String of(String name) {
    if (name.equals(name.toUpperCase(Locale.ROOT))) {
      return name;
    }
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (i > 0 && Character.isUpperCase(name.charAt(i)) && name.charAt(i - 1) != '_') {
        boolean lowerFollows = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
        if (lowerFollows || !Character.isUpperCase(name.charAt(i - 1))) {
          words.append('_');
        }
      }
      words.append(name.charAt(i));
    }
    return words.toString().toUpperCase(Locale.ROOT);
  }
}
