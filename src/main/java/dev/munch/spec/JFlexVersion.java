package dev.munch.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The generator that a JFlex spec was written for, oldest first. */
public enum JFlexVersion {
  JLEX("jlex"),
  V1_4("1.4"),
  V1_5("1.5"),
  V1_6("1.6"),
  V1_7("1.7"),
  V1_8("1.8"),
  V1_9("1.9");

  public static final JFlexVersion DEFAULT = V1_9;

  /** The values of {@code --compat}. */
  public static final List<String> NAMES = Arrays.stream(values()).map(each -> each.word).toList();

  private final String word;

  JFlexVersion(String word) {
    this.word = word;
  }

  /**
   * Returns the version with one of the {@link #NAMES}. A patch level, as in 1.4.3, is ignored.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static JFlexVersion named(String name) {
    String word = name.toLowerCase(Locale.ROOT).replaceFirst("^(1\\.\\d)\\.\\d$", "$1");
    if (!NAMES.contains(word)) {
      throw new IllegalArgumentException("'" + name + "' is none of " + String.join(", ", NAMES));
    }
    return values()[NAMES.indexOf(word)];
  }

  public boolean isBefore(JFlexVersion other) {
    return compareTo(other) < 0;
  }

  /** Tells whether a surrogate pair is one character. Before, it was two. */
  public boolean readsCodePoints() {
    return !isBefore(V1_6);
  }

  /** Returns the version of Unicode that properties follow by default, if that is an old one. */
  public @Nullable String unicode() {
    return switch (this) {
      case V1_5 -> "6.3";
      case V1_6 -> "7.0";
      case V1_7 -> "9.0";
      case V1_8 -> "12.1";
      // Version 1.4 asked the JDK that ran it.
      case JLEX, V1_4, V1_9 -> null;
    };
  }

  /** Returns the version as {@code --compat} takes it. */
  @Override
  public String toString() {
    return word;
  }
}
