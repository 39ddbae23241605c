package dev.munch.explain.textbook;

import dev.munch.automata.IntList;

/**
 * The firstpos and lastpos sets of a tree, each named by an int: 0 is the empty set, a position is
 * the set of itself, and a negative number is a union. A union takes constant space, where written
 * out the sets of a long choice would take quadratic space.
 */
final class PositionSets {
  static final int EMPTY = 0;

  private final IntList lows = new IntList();
  private final IntList highs = new IntList();

  /** Joins two sets. Every position in {@code low} must be below those in {@code high}. */
  int union(int low, int high) {
    if (low == EMPTY || high == EMPTY) {
      return low == EMPTY ? high : low;
    }
    lows.add(low);
    highs.add(high);
    return -lows.size();
  }

  /** Returns a set's positions, ascending, in time proportional to their number. */
  int[] members(int set) {
    IntList members = new IntList();
    IntList pending = new IntList();
    pending.add(set);
    while (!pending.isEmpty()) {
      int part = pending.pop();
      if (part < 0) {
        pending.add(highs.get(~part));
        pending.add(lows.get(~part));
      } else if (part != EMPTY) {
        members.add(part);
      }
    }
    return members.toArray();
  }
}
