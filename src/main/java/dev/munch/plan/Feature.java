package dev.munch.plan;

/** Behaviour that a spec asks for. A class has code only for the features in its plan. */
public enum Feature implements Option {
  // Either dialect.
  /** Something happens between a match and its token. */
  ACTIONS,
  /** A mode has another start state at the start of a line. */
  LINE_START,
  /** A rule tests the next code point, so rows have a second accept code for the input's end. */
  NEXT_CHARACTER_TEST,
  /** A match may include text that is then given back. */
  LOOKAHEAD,
  /** A rule can fire on the empty string. */
  EMPTY_MATCHES,
  /** Each match is reported before it starts. */
  TRACE,

  // The .lex language.
  TOKEN_LIMIT,
  MODES,
  SKIP_IN_ACTIONS,
  HELD_TEXT,
  GIVE_BACK,
  TOKEN_QUEUE,
  END_RULES,
  RESTART,
  /** A rule's own match may start after the token does. */
  MATCH_START,
  GROUPS,
  GUARDS,
  ELSE_RULES,
  PREVIOUS_TOKEN,
  LOOKING_AT,
  EXTEND_THROUGH,
  REPLACE_MALFORMED,
  TAB_STOPS,
  HIDDEN_KINDS,
  VALUES,
  CURSOR,

  // JFlex specs.
  /** The IntelliJ form: the text is a {@code CharSequence}, and there is no reader. */
  SEQUENCE_BUFFER,
  /** The spec's Java may put in an array of its own, or move the buffer's end. */
  FOREIGN_BUFFER,
  /** The spec's Java reads the input itself. */
  FOREIGN_REFILL,
  STREAM_STACK,
  MAIN_METHOD
}
