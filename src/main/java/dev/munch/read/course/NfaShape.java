package dev.munch.read.course;

import java.util.regex.Pattern;

/** Tells the two kinds of NFA file from each other and from a spec, without reading them. */
public final class NfaShape {
  private static final Pattern FOUR_NUMBERS =
      Pattern.compile("(?:\\p{javaWhitespace}*+[+-]?\\p{Nd}++(?!\\P{javaWhitespace})){4}");
  private static final Pattern NO_TARGET = Pattern.compile("\\s-1\\b");
  private static final Pattern START_ROW = Pattern.compile("(?m)^[\\h*]*+(?:->|→)");
  private static final Pattern SPEC_ITEM = Pattern.compile("(?m)^\\h*+\\w++\\h*+(?:[:=→]|->)");

  private NfaShape() {}

  /** Tells whether an NFA file is a typed table, and not the numbered file that Munch writes. */
  public static boolean isTable(String text) {
    return START_ROW.matcher(text).find()
        || !(text.isBlank()
            || FOUR_NUMBERS.matcher(text).lookingAt()
            || NO_TARGET.matcher(text).find());
  }

  /** Tells whether a text that was given as a spec is an NFA file of either kind. */
  public static boolean isNfa(String text) {
    return !text.contains("%%")
        && (FOUR_NUMBERS.matcher(text).lookingAt()
            || (START_ROW.matcher(text).find() && !SPEC_ITEM.matcher(text).find()));
  }
}
