package dev.munch.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes one state of each block and one class of equal columns, and numbers both canonically. */
final class Quotient {
  private final Dfa dfa;
  private final Partition partition;

  /** By block plus one; slot 0 is for start states from which nothing can be accepted. */
  private final int[] numbers;

  /** For each new state, one of the old states in it. */
  private final IntList originals = new IntList();

  private Quotient(Dfa dfa, Partition partition) {
    this.dfa = dfa;
    this.partition = partition;
    this.numbers = new int[partition.count() + 1];
    Arrays.fill(numbers, Dfa.NONE);
  }

  static Dfa of(Dfa dfa, Partition partition) {
    return new Quotient(dfa, partition).build();
  }

  private Dfa build() {
    int[] starts = new int[dfa.entryCount()];
    Arrays.setAll(starts, entry -> number(dfa.start(entry)));
    long[] columnHashes = new long[dfa.alphabet().size()];
    for (int state = 0; state < originals.size(); state++) {
      for (int symbol = 0; symbol < columnHashes.length; symbol++) {
        columnHashes[symbol] = columnHashes[symbol] * 1_000_003 + next(state, symbol);
      }
    }
    Alphabet alphabet = dfa.alphabet().merged(firstEqualColumns(columnHashes));
    int[] oldSymbols = new int[alphabet.size()];
    Arrays.setAll(oldSymbols, symbol -> dfa.alphabet().classOf(alphabet.members(symbol).first(0)));

    int[] rows = new int[originals.size() * oldSymbols.length];
    int[] accepts = new int[originals.size()];
    int[] acceptsAtEnd = new int[originals.size()];
    for (int state = 0; state < accepts.length; state++) {
      for (int symbol = 0; symbol < oldSymbols.length; symbol++) {
        rows[state * oldSymbols.length + symbol] = next(state, oldSymbols[symbol]);
      }
      accepts[state] = dfa.accept(originals.get(state));
      acceptsAtEnd[state] = dfa.acceptAtEnd(originals.get(state));
    }
    return new Dfa(alphabet, starts, rows, accepts, acceptsAtEnd);
  }

  /** Returns the new number of an old state, giving out the next one at first sight. */
  private int number(int old) {
    int slot = partition.blockOf(old) + 1;
    if (numbers[slot] == Dfa.NONE) {
      numbers[slot] = originals.size();
      originals.add(old);
    }
    return numbers[slot];
  }

  private int next(int state, int oldSymbol) {
    int old = dfa.next(originals.get(state), oldSymbol);
    return old == Dfa.NONE || partition.blockOf(old) < 0 ? Dfa.NONE : number(old);
  }

  private int[] firstEqualColumns(long[] hashes) {
    Map<Long, List<Integer>> byHash = new HashMap<>();
    int[] firsts = new int[hashes.length];
    for (int symbol = 0; symbol < firsts.length; symbol++) {
      int column = symbol;
      List<Integer> alike = byHash.computeIfAbsent(hashes[symbol], hash -> new ArrayList<>());
      firsts[symbol] = alike.stream().filter(a -> equal(a, column)).findFirst().orElse(symbol);
      if (firsts[symbol] == symbol) {
        alike.add(symbol);
      }
    }
    return firsts;
  }

  private boolean equal(int oneColumn, int otherColumn) {
    for (int state = 0; state < originals.size(); state++) {
      if (next(state, oneColumn) != next(state, otherColumn)) {
        return false;
      }
    }
    return true;
  }
}
