package dev.munch.plan;

/**
 * A way to scan faster. None changes a token, so each can be switched off, and the tests do that.
 * {@link Techniques} says when each applies.
 */
public enum Technique implements Option {
  /** A unit past the window's end stops the loop, which then needs no bounds test. */
  SENTINEL,
  /** The transition table is padded, so that the JIT compiler can drop its bounds checks. */
  PADDED_TABLE,
  /** The state after a token's first unit picks a small loop for the rest. */
  SHAPES,
  /** Skipped blanks are passed over in the lookup of the next token's first unit. */
  BLANK_LOOP,
  /** A word's next eight units are tested without a branch. */
  WORD_PROBE,
  /** Text that leaves the state as it is has a loop of its own. */
  RUN_LOOPS,
  /** Characters of several bytes that leave the state as it is have a loop of their own. */
  WIDE_RUNS,
  /** The insides of strings and comments are searched eight bytes at a time. */
  WORD_SEARCH,
  /** The usual way through a rule with groups is code, in place of steps through the table. */
  DIRECT_MATCH,
  /** So is the usual way through the second pass, which finds the groups. */
  DIRECT_GROUPS,
  /** Failed attempts are remembered, which keeps longest match linear. */
  FAILURE_MEMO,
  /** Lines that leave the window are counted in vectorized loops. */
  BULK_LINE_COUNT,
  /** Only the text of rules that can match a line end is searched for one. */
  LINE_END_FLAG
}
