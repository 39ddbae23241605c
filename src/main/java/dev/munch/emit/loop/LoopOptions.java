package dev.munch.emit.loop;

import java.util.OptionalInt;

/**
 * What a dialect asks of the scan loop.
 *
 * @param utf8 whether the window holds UTF-8 bytes, not chars
 * @param sentinel whether {@code window[limit]} always holds the unit with all bits set, which
 *     saves a bound test for each unit
 * @param emptyMatches whether a rule can fire on the empty string
 * @param skips whether {@code match} passes over skipped text itself, and sets {@code #tokenStart};
 *     the facade then also has {@code #exhausted}
 * @param linear whether the loop may remember what it has seen in the window, to keep scanning time
 *     linear and to scan in batches; the facade must then tell the {@link FailureMemo} and the
 *     {@link Batches} when the window changes
 * @param maxToken the longest token; the facade then has {@code #tokenStart} and {@code #tooLong()}
 * @param tracksReach whether to report to the facade's {@code #lookedAt(int)} how far it reads
 * @param traced whether each match is reported first; see {@link TraceHook}
 * @param throwsClause what {@code fill} throws, as in {@code " throws @IOException"}, or ""
 */
public record LoopOptions(
    boolean utf8,
    boolean sentinel,
    boolean emptyMatches,
    boolean skips,
    boolean linear,
    OptionalInt maxToken,
    boolean tracksReach,
    boolean traced,
    String throwsClause) {

  /** How many units past the longest token a match may look before it is given up. */
  public static final int MAX_OVERSHOOT = 4096;

  /** Returns the window's element type. */
  public String unit() {
    return utf8 ? "byte" : "char";
  }
}
