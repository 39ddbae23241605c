package dev.munch.table;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Dfa;
import java.util.stream.IntStream;

/**
 * The DFA that finds where a head ends and its trailing context starts. A state is its row's
 * offset, and 0 is dead. A row's first cell is 1 if the state accepts; then come the targets. Few
 * specs need it, so a code point's column is found by binary search.
 */
public final class SplitTable {
  private final Dfa dfa;

  SplitTable(Dfa dfa) {
    this.dfa = dfa;
  }

  private int row(int state) {
    return (state + 1) * (dfa.alphabet().size() + 1);
  }

  int start(int entry) {
    return row(dfa.start(entry));
  }

  public int[] cells() {
    int[] cells = new int[row(dfa.size())];
    for (int state = 0; state < dfa.size(); state++) {
      cells[row(state)] = dfa.accept(state) == Dfa.NONE ? 0 : 1;
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        cells[row(state) + 1 + symbol] = row(dfa.next(state, symbol));
      }
    }
    return cells;
  }

  /** Returns the first code point of each run of code points that share a column. */
  public int[] runStarts() {
    Alphabet alphabet = dfa.alphabet();
    return IntStream.range(0, alphabet.runCount()).map(alphabet::runStart).toArray();
  }

  public int[] runColumns() {
    Alphabet alphabet = dfa.alphabet();
    return IntStream.range(0, alphabet.runCount()).map(run -> 1 + alphabet.runClass(run)).toArray();
  }
}
