package dev.munch.explain;

import static dev.munch.automata.Dfa.NONE;

import dev.munch.automata.Dfa;
import java.util.BitSet;

/** Replays one match of a scanner on the minimal DFA, and keeps what a scanner would forget. */
public final class LongestMatch {
  /**
   * One run from a start state. Places are indexes of code points.
   *
   * @param reach where the last edge that was taken ends
   * @param state the state there
   * @param rule the winner's tag, or {@link Dfa#NONE}
   * @param matched where the winner's match ends, trailing context included
   * @param end where its text ends; with no winner, one code point after the start
   */
  public record Attempt(int start, int reach, int state, int rule, int matched, int end) {}

  private final Stages stages;
  private final Subject subject;
  private final Dfa dfa;

  public LongestMatch(Stages stages) {
    this.stages = stages;
    this.subject = stages.subject();
    this.dfa = stages.minimal();
  }

  /**
   * Matches at {@code start}, which must be inside the text.
   *
   * @param whole whether the input ends where the text does
   */
  public Attempt at(int[] text, int start, int entry, boolean whole) {
    int shortest = subject.spec().traits().emptyMatchesCount() ? start : start + 1;
    int state = dfa.start(entry);
    int rule = NONE;
    int matched = start + 1;
    int at = start;
    while (true) {
      int tag = dfa.accept(state);
      int end = tag != NONE && subject.isGuarded(tag) ? at - 1 : at;
      if (tag != NONE && end >= shortest) {
        rule = tag;
        matched = end;
      }
      int next = at < text.length ? Recognizer.step(dfa, state, text[at]) : NONE;
      if (next == NONE) {
        break;
      }
      state = next;
      at++;
    }
    if (whole && at == text.length && dfa.acceptAtEnd(state) != NONE) {
      rule = dfa.acceptAtEnd(state);
      matched = at;
    }
    boolean splits = rule != NONE && subject.hasTrailingContext(rule);
    return new Attempt(
        start, at, state, rule, matched, splits ? split(text, start, matched, rule) : matched);
  }

  /** Returns the last place where the rule's head can end and its trailing context start. */
  private int split(int[] text, int start, int end, int rule) {
    Dfa halves = stages.splits();
    int entry = 2 * stages.splitRules().indexOf(rule);
    BitSet heads = new BitSet();
    for (int at = start, state = halves.start(entry); state != NONE; at++) {
      heads.set(at - start, halves.accept(state) != NONE);
      state = at < end ? Recognizer.step(halves, state, text[at]) : NONE;
    }
    int at = end;
    for (int state = halves.start(entry + 1);
        halves.accept(state) == NONE || !heads.get(at - start); ) {
      state = Recognizer.step(halves, state, text[--at]);
    }
    return at;
  }
}
