package dev.munch.explain.textbook;

import dev.munch.automata.Blame;
import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.IntList;
import dev.munch.automata.Nfa;
import dev.munch.automata.StateSets;
import dev.munch.automata.SubsetConstruction;
import dev.munch.automata.Subsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A DFA as courses print it: one state for each distinct set of NFA states or positions.
 *
 * <p>The subset construction tells states apart by their kernels. In an NFA that is not Thompson's,
 * two kernels can have one closure; such states become one here. Their rows are equal, so keeping
 * the first of each leaves the numbering breadth first.
 */
public final class SetDfa {
  private final Dfa dfa;
  private final StateSets sets;

  private SetDfa(Dfa dfa, StateSets sets) {
    this.dfa = dfa;
    this.sets = sets;
  }

  /**
   * Determinizes an NFA.
   *
   * @throws Budget.Exceeded if it takes too much work
   */
  public static SetDfa of(Nfa nfa, Budget budget) {
    return of(nfa, nfa.size(), budget);
  }

  /** States from {@code shown} on are left out of the sets. They may have only ε edges. */
  static SetDfa of(Nfa nfa, int shown, Budget budget) {
    Subsets subsets = SubsetConstruction.withWholeClosures(nfa, budget);
    Dfa all = subsets.dfa();
    StateSets sets = new StateSets(nfa.size());
    int[] numbers = new int[all.size()];
    IntList kept = new IntList();
    for (int state = 0; state < all.size(); state++) {
      int[] closure = subsets.closure(state);
      Arrays.stream(closure).filter(member -> member < shown).forEach(sets::add);
      numbers[state] = sets.intern();
      if (numbers[state] == kept.size()) {
        kept.add(state);
      }
      // A closure is gathered in a bit set as long as the NFA.
      if (!budget.spend((long) closure.length * Budget.STORED + nfa.size() / 256)) {
        throw new Budget.Exceeded(Blame.forStates(nfa, sets));
      }
    }
    int symbols = all.alphabet().size();
    int[] starts = new int[all.entryCount()];
    Arrays.setAll(starts, entry -> numbers[all.start(entry)]);
    int[] rows = new int[kept.size() * symbols];
    for (int cell = 0; cell < rows.length; cell++) {
      int target = all.next(kept.get(cell / symbols), cell % symbols);
      rows[cell] = target == Dfa.NONE ? Dfa.NONE : numbers[target];
    }
    int[] accepts = Arrays.stream(kept.toArray()).map(all::accept).toArray();
    int[] acceptsAtEnd = Arrays.stream(kept.toArray()).map(all::acceptAtEnd).toArray();
    return new SetDfa(new Dfa(all.alphabet(), starts, rows, accepts, acceptsAtEnd), sets);
  }

  /** Returns the DFA. Its tags are rule indexes. */
  public Dfa dfa() {
    return dfa;
  }

  /** Returns, ascending, the NFA states or positions behind a state. */
  public int[] members(int state) {
    return IntStream.range(sets.first(state), sets.first(state + 1)).map(sets::member).toArray();
  }
}
