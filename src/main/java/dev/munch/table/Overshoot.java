package dev.munch.table;

import dev.munch.automata.Dfa;
import dev.munch.automata.IntList;

/** Finds out how far past a token's end a match can read in vain. */
final class Overshoot {
  private Overshoot() {}

  /**
   * Tells whether there is no bound, which is so if states that do not accept form a cycle. Only
   * then can longest match take quadratic time.
   */
  static boolean isUnbounded(Dfa dfa) {
    int symbols = dfa.alphabet().size();
    int[] incoming = new int[dfa.size()];
    int left = 0;
    for (int state = 0; state < dfa.size(); state++) {
      if (rejects(dfa, state)) {
        left++;
        for (int symbol = 0; symbol < symbols; symbol++) {
          if (rejects(dfa, dfa.next(state, symbol))) {
            incoming[dfa.next(state, symbol)]++;
          }
        }
      }
    }
    // Peels off the states that nothing leads to. What remains lies on or behind a cycle.
    IntList free = new IntList();
    for (int state = 0; state < dfa.size(); state++) {
      if (rejects(dfa, state) && incoming[state] == 0) {
        free.add(state);
      }
    }
    for (; !free.isEmpty(); left--) {
      int state = free.pop();
      for (int symbol = 0; symbol < symbols; symbol++) {
        int target = dfa.next(state, symbol);
        if (rejects(dfa, target) && --incoming[target] == 0) {
          free.add(target);
        }
      }
    }
    return left > 0;
  }

  private static boolean rejects(Dfa dfa, int state) {
    return state != Dfa.NONE && dfa.accept(state) == Dfa.NONE;
  }
}
