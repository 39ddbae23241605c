package dev.munch.automata;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A tagged DFA. Its states are numbered breadth first from the entries, by ascending class. The
 * dead state has no number.
 *
 * <p>A rule with a guard reads the code point that it tests: a state that accepts such a rule means
 * that it matched one code point ago. So guards cost a scan loop nothing, except at the end of
 * input, where {@link #acceptAtEnd} comes first.
 */
public final class Dfa {
  /** The dead state, and the tag of a state that accepts nothing. */
  public static final int NONE = -1;

  private final Alphabet alphabet;
  private final int[] starts;
  private final int[] next;
  private final int[] accepts;
  private final int[] acceptsAtEnd;

  /** Takes over the arrays. {@code next} has a row of targets for each state. */
  public Dfa(Alphabet alphabet, int[] starts, int[] next, int[] accepts, int[] acceptsAtEnd) {
    this.alphabet = alphabet;
    this.starts = starts;
    this.next = next;
    this.accepts = accepts;
    this.acceptsAtEnd = acceptsAtEnd;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public int size() {
    return accepts.length;
  }

  public int entryCount() {
    return starts.length;
  }

  /** Returns the start state of an entry; see {@link Thompson#entry}. It is never dead. */
  public int start(int entry) {
    return starts[entry];
  }

  /** Returns the state after a class of the alphabet, or {@link #NONE}. */
  public int next(int state, int symbol) {
    return next[state * alphabet.size() + symbol];
  }

  /** Returns the index of the rule that wins in a state, or {@link #NONE}. */
  public int accept(int state) {
    return accepts[state];
  }

  /**
   * Returns the index of a guarded rule that wins, with all the text read, if the input ends in
   * this state. With {@link #NONE}, {@link #accept} holds there too.
   */
  public int acceptAtEnd(int state) {
    return acceptsAtEnd[state];
  }

  /** Returns this automaton with other tags on its accepting states. */
  public Dfa retagged(IntUnaryOperator tagOfRule) {
    IntUnaryOperator retag = rule -> rule == NONE ? NONE : tagOfRule.applyAsInt(rule);
    int[] tags = Arrays.stream(accepts).map(retag).toArray();
    return new Dfa(alphabet, starts, next, tags, Arrays.stream(acceptsAtEnd).map(retag).toArray());
  }
}
