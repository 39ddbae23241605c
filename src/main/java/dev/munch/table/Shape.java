package dev.munch.table;

/**
 * What the DFA looks like from a state on, as far as a scanner can make use of it. The table's rows
 * are sorted in this order, so a comparison of offsets tells a state's shape, and whether it
 * accepts.
 *
 * <pre>
 *   after     shape
 *   0x        REJECTING       none of the others
 *   "abc      RUN             most text leaves the state as it is
 *   // abc    ACCEPTING_RUN   the same, and the token may end anywhere
 *   whi  +    WORD            a token that may go on; see {@link Shapes}
 *   ;         FINAL           no edge leads out
 * </pre>
 */
public enum Shape {
  REJECTING,
  RUN,
  ACCEPTING_RUN,
  WORD,
  FINAL
}
