package dev.munch.automata;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Hopcroft's algorithm on a partial DFA, in O(m log n) for m edges. It starts from one block for
 * each tag, or it would merge states that accept different tokens.
 *
 * <p>Every block splits the others once, in order of number. A block that is split keeps its number
 * for the larger part, so a state is in a splitter at most log n times.
 */
public final class Minimization {
  private final Dfa dfa;
  private final int symbols;

  /** The edges into each state, as {@code source * symbols + symbol}. */
  private final int[] incoming;

  private final int[] firstIncoming;

  private Minimization(Dfa dfa) {
    this.dfa = dfa;
    this.symbols = dfa.alphabet().size();
    firstIncoming = new int[dfa.size() + 1];
    for (int state = 0; state < dfa.size(); state++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (dfa.next(state, symbol) != Dfa.NONE) {
          firstIncoming[dfa.next(state, symbol)]++;
        }
      }
    }
    for (int state = 0; state < dfa.size(); state++) {
      firstIncoming[state + 1] += firstIncoming[state];
    }
    incoming = new int[firstIncoming[dfa.size()]];
    for (int state = 0; state < dfa.size(); state++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (dfa.next(state, symbol) != Dfa.NONE) {
          incoming[--firstIncoming[dfa.next(state, symbol)]] = state * symbols + symbol;
        }
      }
    }
  }

  /**
   * Returns the minimal DFA, over the fewest classes, numbered canonically: automata that do the
   * same come out identical. An edge leads only where something can still be accepted.
   */
  public static Dfa of(Dfa dfa) {
    return Quotient.of(dfa, new Minimization(dfa).refine());
  }

  private Partition refine() {
    Partition partition = byTag();
    int[] counts = new int[symbols];
    int[] sources = new int[0];
    IntList used = new IntList();
    for (int block = 0; block < partition.count(); block++) {
      // Sort the edges into the block by symbol, by counting, before any split changes it.
      for (int i = 0; i < partition.size(block); i++) {
        int state = partition.member(block, i);
        for (int edge = firstIncoming[state]; edge < firstIncoming[state + 1]; edge++) {
          int symbol = incoming[edge] % symbols;
          if (counts[symbol]++ == 0) {
            used.add(symbol);
          }
        }
      }
      int total = 0;
      for (int i = 0; i < used.size(); i++) {
        total += counts[used.get(i)];
        counts[used.get(i)] = total;
      }
      sources = total > sources.length ? new int[total] : sources;
      for (int i = 0; i < partition.size(block); i++) {
        int state = partition.member(block, i);
        for (int edge = firstIncoming[state]; edge < firstIncoming[state + 1]; edge++) {
          sources[--counts[incoming[edge] % symbols]] = incoming[edge] / symbols;
        }
      }
      while (!used.isEmpty()) {
        int symbol = used.pop();
        while (total > counts[symbol]) {
          partition.mark(sources[--total]);
        }
        counts[symbol] = 0;
        partition.split();
      }
    }
    return partition;
  }

  /** Returns one block for each tag. States that can reach no tag are in none. */
  private Partition byTag() {
    int[] blocks = new int[dfa.size()];
    Arrays.fill(blocks, -1);
    Map<Long, Integer> blockOfTags = new HashMap<>();
    IntList pending = new IntList();
    for (int state = 0; state < dfa.size(); state++) {
      if (dfa.accept(state) != Dfa.NONE || dfa.acceptAtEnd(state) != Dfa.NONE) {
        long tags = ((dfa.acceptAtEnd(state) + 1L) << 32) | (dfa.accept(state) + 1L);
        blocks[state] = blockOfTags.computeIfAbsent(tags, k -> blockOfTags.size());
        pending.add(state);
      }
    }
    int untagged = blockOfTags.size();
    int count = untagged;
    while (!pending.isEmpty()) {
      int state = pending.pop();
      for (int edge = firstIncoming[state]; edge < firstIncoming[state + 1]; edge++) {
        int source = incoming[edge] / symbols;
        if (blocks[source] < 0) {
          blocks[source] = untagged;
          count = untagged + 1;
          pending.add(source);
        }
      }
    }
    return new Partition(blocks, count);
  }
}
