package dev.munch.read.jflex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** JFlex's names for its warnings, as {@code %no-warn} and {@code --no-warn-} take them. */
public final class WarningTypes {
  /** The names that JFlex's manual gives, for a message. */
  public static final String NAMES =
      "unused, never-match, empty-match, cupsym-after-cup, unicode-too-long or all";

  private static final Map<String, List<String>> CODES =
      Map.of(
          "unused", List.of("unused-definition"),
          "macro-unused", List.of("unused-definition"),
          "never-match", List.of("shadowed-rule", "unmatchable-rule"),
          "empty-match", List.of("empty-match"),
          "unicode-too-long", List.of("long-escape"),
          "cupsym-after-cup", List.of(),
          "ctor-debug", List.of(),
          "not-at-bol", List.of());

  private static final List<String> OTHER_CODES =
      List.of(
          "unicode-version",
          "ignored-text",
          "older-spec",
          "missing-member",
          "suspicious-pattern",
          "rule-order",
          "encoding",
          "empty-property",
          "unreachable-mode",
          "inescapable-mode");

  private WarningTypes() {}

  /** Returns the codes of the warnings that say the same as JFlex's, if it has that type. */
  public static Optional<List<String>> codes(String type) {
    if (type.equals("all")) {
      List<String> all = new ArrayList<>(OTHER_CODES);
      CODES.values().forEach(all::addAll);
      return Optional.of(all);
    }
    return Optional.ofNullable(CODES.get(type));
  }
}
