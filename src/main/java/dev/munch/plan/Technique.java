package dev.munch.plan;

/**
 * A way to scan faster. None changes a token, so each can be switched off, and the tests do that.
 * {@link Techniques} says when each applies.
 */
public enum Technique implements Option {
  /** A unit past the window's end stops the loop, which then needs no bounds test. */
  SENTINEL,
  /** The transition table is padded to a power of two, so a mask replaces its bounds check. */
  MASKED_INDEX,
  /** The loop passes over skipped text itself. */
  INLINE_SKIP,
  /** Dense text is cut into matches ahead of time, without branches. */
  BATCHES,
  /** The insides of strings and comments are searched eight bytes at a time. */
  WORD_SEARCH,
  /** Failed attempts are remembered, which keeps longest match linear. */
  FAILURE_MEMO,
  /** Lines that leave the window are counted in vectorized loops. */
  BULK_LINE_COUNT,
  /** Only the text of rules that can match a line end is searched for one. */
  LINE_END_FLAG
}
