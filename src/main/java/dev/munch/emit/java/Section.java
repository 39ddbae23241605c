package dev.munch.emit.java;

/**
 * The stretches of a scanner's class, in order. The user's members come after all generated fields,
 * as their initializers may call the scanner.
 */
public enum Section {
  KINDS(""),
  API(""),
  API_TYPES(""),
  TOKENS("From matches to tokens"),
  GUARDS("Guards"),
  GROUPS("Groups"),
  SCAN_LOOP("The scan loop and its tables"),
  INPUT("The window on the input"),
  POSITIONS("Lines and columns"),
  ACTIONS("Actions"),
  USERS_MEMBERS("Members from the spec"),
  PACKED_TABLES("The tables, packed in strings");

  /** The comment that opens the section, or "" for none. */
  final String title;

  Section(String title) {
    this.title = title;
  }
}
