package dev.munch.lint;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Dfa;
import dev.munch.automata.IntList;
import dev.munch.unicode.CodePointSet;
import dev.munch.unicode.JsonString;
import java.util.Arrays;

/** A shortest input for each state of a DFA, in characters that are easy to read and type. */
public final class ShortestInputs {
  /** The first and last code point of each range that examples draw on, the best first. */
  private static final int[] PREFERRED =
      "azAZ09!~  \n\n\t\t\r\r\u00A1\uD7FF\uE000\uDBFF\uDFFF".codePoints().toArray();

  /** How many code points of an input a message shows. */
  private static final int SHOWN = 60;

  private final int[] order;
  private final int[] parents;
  private final int[] lastCodePoints;
  private final int[] entries;

  /** Searches breadth first from all entries at once, in one pass over the table. */
  public ShortestInputs(Dfa dfa) {
    parents = new int[dfa.size()];
    lastCodePoints = new int[dfa.size()];
    entries = new int[dfa.size()];
    Arrays.fill(entries, Dfa.NONE);
    IntList queue = new IntList();
    for (int entry = 0; entry < dfa.entryCount(); entry++) {
      int start = dfa.start(entry);
      if (entries[start] == Dfa.NONE) {
        entries[start] = entry;
        parents[start] = Dfa.NONE;
        queue.add(start);
      }
    }
    int[] samples = samples(dfa.alphabet());
    int[] symbols = new int[samples.length];
    for (int i = 0; i < samples.length; i++) {
      symbols[i] = dfa.alphabet().classOf(samples[i]);
    }
    for (int head = 0; head < queue.size(); head++) {
      int state = queue.get(head);
      for (int i = 0; i < symbols.length; i++) {
        int target = dfa.next(state, symbols[i]);
        if (target != Dfa.NONE && entries[target] == Dfa.NONE) {
          entries[target] = entries[state];
          parents[target] = state;
          lastCodePoints[target] = samples[i];
          queue.add(target);
        }
      }
    }
    order = queue.toArray();
  }

  /** Returns one code point of each class, the most readable first. */
  public static int[] samples(Alphabet alphabet) {
    long[] ranked = new long[alphabet.size()];
    for (int symbol = 0; symbol < ranked.length; symbol++) {
      ranked[symbol] = rankedSample(alphabet.members(symbol));
    }
    Arrays.sort(ranked);
    int[] samples = new int[ranked.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (int) ranked[i];
    }
    return samples;
  }

  /** Returns the most readable member of a set, which must have one. */
  public static int sample(CodePointSet set) {
    return (int) rankedSample(set);
  }

  private static long rankedSample(CodePointSet set) {
    for (int rank = 0; rank < PREFERRED.length; rank += 2) {
      for (int range = 0; range < set.rangeCount(); range++) {
        int first = Math.max(set.first(range), PREFERRED[rank]);
        if (first <= Math.min(set.last(range), PREFERRED[rank + 1])) {
          return (long) rank << 32 | first;
        }
      }
    }
    return (long) PREFERRED.length << 32 | set.first(0);
  }

  /** Returns the states, those with shorter inputs first. */
  public int[] states() {
    return order.clone();
  }

  /** Returns the entry from which {@link #to} leads to a state. */
  public int entry(int state) {
    return entries[state];
  }

  /** Tells whether the empty input leads to a state. */
  public boolean isStart(int state) {
    return parents[state] == Dfa.NONE;
  }

  /** Returns a shortest input that leads to a state. */
  public String to(int state) {
    IntList backwards = new IntList();
    for (int at = state; !isStart(at); at = parents[at]) {
      backwards.add(lastCodePoints[at]);
    }
    StringBuilder input = new StringBuilder();
    while (!backwards.isEmpty()) {
      input.appendCodePoint(backwards.pop());
    }
    return input.toString();
  }

  /** Returns an input as a message shows it: quoted, and cut short if it is long. */
  public static String shown(String input) {
    int length = input.codePointCount(0, input.length());
    String start = input.substring(0, input.offsetByCodePoints(0, Math.min(length, SHOWN)));
    return JsonString.quote(start) + (length <= SHOWN ? "" : "... (" + length + " characters)");
  }
}
