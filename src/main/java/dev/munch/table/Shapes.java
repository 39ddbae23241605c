package dev.munch.table;

import dev.munch.automata.Dfa;
import dev.munch.automata.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Finds each state's {@link Shape} and its <i>loop</i>: a set of classes that a scanner can pass
 * over by testing one bit of each character.
 *
 * <p>A run's loop holds the classes that leave its state as it is. A word borrows the loop of an
 * accepting state, if those classes lead from the word through accepting states only. With the
 * rules {@code "if"} and {@code [a-z]+}, the state after {@code i} borrows {@code [a-z]}. The bit
 * alone then tells where the word ends, and that test need not wait for the steps through the
 * keywords' trie. Words that can borrow none, such as {@code +}, have the empty loop.
 */
final class Shapes {
  /** A run loops on the space, and on at least this many of the 95 printable characters. */
  private static final int LEAST_RUN_WIDTH = 72;

  /** Each loop that words might borrow costs a pass over the table. */
  private static final int MOST_CANDIDATES = 32;

  private final Dfa dfa;
  private final int symbols;
  private final int[] ascii = new int[128];
  private final Shape[] shapes;
  private final int[] bits;
  private final List<BitSet> loops = new ArrayList<>();
  private final BitSet firsts = new BitSet();

  /** Finds the shapes, with at most so many distinct loops. */
  Shapes(Dfa dfa, int mostLoops) {
    this.dfa = dfa;
    this.symbols = dfa.alphabet().size();
    for (int c = 0; c < ascii.length; c++) {
      ascii[c] = dfa.alphabet().classOf(c);
    }
    shapes = new Shape[dfa.size()];
    bits = new int[dfa.size()];
    for (int state = 0; state < shapes.length; state++) {
      shapes[state] = !accepts(state) ? Shape.REJECTING : readsOn(state) ? Shape.WORD : Shape.FINAL;
    }
    for (int entry = 0; entry < dfa.entryCount(); entry++) {
      int start = dfa.start(entry);
      // A match always looks at one code point, to tell whether the input has ended.
      shapes[start] = shapes[start] == Shape.FINAL ? Shape.WORD : shapes[start];
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (dfa.next(start, symbol) != Dfa.NONE) {
          firsts.set(dfa.next(start, symbol));
        }
      }
    }
    // Runs may take all bits but two, so that names and numbers get theirs.
    findRuns(mostLoops - 2);
    for (int lender : lenders()) {
      findWords(loopOf(lender), mostLoops);
    }
  }

  Shape of(int state) {
    return shapes[state];
  }

  /** Returns the bit of a state's loop, or 0 for the empty loop. */
  int loopBit(int state) {
    return bits[state];
  }

  /** Returns the bits of the loops that hold a class. */
  int loopBits(int symbol) {
    int found = 0;
    for (int loop = 0; loop < loops.size(); loop++) {
      found |= loops.get(loop).get(symbol) ? 1 << loop : 0;
    }
    return found;
  }

  /** Tells whether some word loops on letters, and each word's loop leaves its state as it is. */
  boolean wordsStayPut() {
    boolean any = false;
    for (int first = firsts.nextSetBit(0); first >= 0; first = firsts.nextSetBit(first + 1)) {
      if (shapes[first] == Shape.WORD && bits[first] != 0) {
        if (!loopOf(first).equals(loops.get(Integer.numberOfTrailingZeros(bits[first])))) {
          return false;
        }
        any |= dfa.next(first, ascii['a']) == first || dfa.next(first, ascii['A']) == first;
      }
    }
    return any;
  }

  private boolean accepts(int state) {
    return dfa.accept(state) != Dfa.NONE;
  }

  private boolean readsOn(int state) {
    boolean readsOn = dfa.acceptAtEnd(state) != Dfa.NONE;
    for (int symbol = 0; symbol < symbols && !readsOn; symbol++) {
      readsOn = dfa.next(state, symbol) != Dfa.NONE;
    }
    return readsOn;
  }

  private BitSet loopOf(int state) {
    BitSet loop = new BitSet();
    for (int symbol = 0; symbol < symbols; symbol++) {
      if (dfa.next(state, symbol) == state) {
        loop.set(symbol);
      }
    }
    return loop;
  }

  /** Counts the printable characters that leave a state as it is. */
  private int width(int state) {
    int count = 0;
    for (int c = ' '; c <= '~'; c++) {
      count += dfa.next(state, ascii[c]) == state ? 1 : 0;
    }
    return count;
  }

  /** Returns a loop's bit, or 0 if it has none and no more may be handed out. */
  private int bitOf(BitSet loop, int mostLoops) {
    if (!loops.contains(loop) && loops.size() < mostLoops) {
      loops.add(loop);
    }
    return loops.contains(loop) ? 1 << loops.indexOf(loop) : 0;
  }

  private void findRuns(int mostLoops) {
    for (int state = 0; state < shapes.length; state++) {
      if (dfa.next(state, ascii[' ']) == state && width(state) >= LEAST_RUN_WIDTH) {
        bits[state] = bitOf(loopOf(state), mostLoops);
        if (bits[state] != 0) {
          shapes[state] = accepts(state) ? Shape.ACCEPTING_RUN : Shape.RUN;
        }
      }
    }
  }

  /** Returns accepting states with a loop: the widest first, then the nearest to a start. */
  private int[] lenders() {
    List<Long> ranked = new ArrayList<>();
    for (int state = 0; state < shapes.length; state++) {
      if (accepts(state) && !loopOf(state).isEmpty()) {
        ranked.add(((long) (ascii.length - width(state)) << 32) | state);
      }
    }
    Collections.sort(ranked);
    int[] best = new int[Math.min(ranked.size(), MOST_CANDIDATES)];
    for (int i = 0; i < best.length; i++) {
      best[i] = ranked.get(i).intValue();
    }
    return best;
  }

  /** Lends a loop to each word that follows a token's first unit, has none, and can take it. */
  private void findWords(BitSet loop, int mostLoops) {
    BitSet safe = new BitSet();
    for (int first = firsts.nextSetBit(0); first >= 0; first = firsts.nextSetBit(first + 1)) {
      if (shapes[first] == Shape.WORD && bits[first] == 0 && staysAccepting(first, loop, safe)) {
        bits[first] = bitOf(loop, mostLoops);
      }
    }
  }

  /** Tells whether all text of these classes leads to accepting states, and adds those to safe. */
  private boolean staysAccepting(int first, BitSet loop, BitSet safe) {
    BitSet seen = new BitSet();
    IntList open = new IntList();
    for (open.add(first); !open.isEmpty(); ) {
      int state = open.pop();
      if (!safe.get(state) && !seen.get(state)) {
        seen.set(state);
        for (int symbol = loop.nextSetBit(0); symbol >= 0; symbol = loop.nextSetBit(symbol + 1)) {
          int next = dfa.next(state, symbol);
          if (next == Dfa.NONE || !accepts(next)) {
            return false;
          }
          open.add(next);
        }
      }
    }
    safe.or(seen);
    return true;
  }

  /**
   * Tells whether a state matches blanks: it has no edge but its loop, and each start state that
   * leads to it does so on just the classes of that loop. Then it is enough to look up each unit in
   * the start state's row, until one leads elsewhere.
   */
  boolean isBlank(int state) {
    boolean plain = dfa.acceptAtEnd(state) == Dfa.NONE;
    for (int entry = 0; entry < dfa.entryCount() && plain; entry++) {
      boolean enters = false;
      boolean alike = true;
      for (int symbol = 0; symbol < symbols; symbol++) {
        boolean leads = dfa.next(dfa.start(entry), symbol) == state;
        enters |= leads;
        alike &= dfa.next(state, symbol) == (leads ? state : Dfa.NONE);
      }
      plain = alike || !enters;
    }
    return plain;
  }
}
