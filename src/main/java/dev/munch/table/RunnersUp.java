package dev.munch.table;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Dfa;
import dev.munch.automata.IntList;
import dev.munch.automata.Minimization;
import dev.munch.automata.Subsets;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What else matches where a guard fails. The scanner's own DFA takes every guard to hold, and so
 * finds the first candidate. This second one knows all that match a prefix of it, and has only the
 * states that a rule with a guard can pass: for a regex literal, those behind a slash.
 *
 * <pre>
 * row         its list or 0, then the next state for each class; the row at 0 is dead
 * list        the number of candidates, then each candidate, best first
 * candidate   its accept code, and where its test of the next code point starts and ends
 * </pre>
 *
 * A list ends with the first candidate that cannot fail. A test is a stretch of {@link #tests}.
 */
public final class RunnersUp {
  /** The cells of a candidate. */
  public static final int CANDIDATE = 3;

  private final Spec spec;
  private final Lookaheads codes;
  private final BitSet guarded = new BitSet();
  private final IntList lists = new IntList();
  private final IntList tests = new IntList();
  private final Map<List<Integer>, Integer> listOffsets = new HashMap<>();
  private final Map<Trigger.Guard, List<Integer>> testBounds = new HashMap<>();
  private final Dfa dfa;

  RunnersUp(Spec spec, Subsets subsets, Lookaheads codes) {
    this.spec = spec;
    this.codes = codes;
    for (int rule = 0; rule < spec.rules().size(); rule++) {
      guarded.set(rule, spec.rules().get(rule).trigger().condition() != null);
    }
    dfa = Minimization.of(subsets.within(guarded, state -> list(subsets.matchingRules(state))));
  }

  /** Returns where the list of these rules starts among the lists. */
  private int list(int[] rules) {
    List<Integer> candidates = new ArrayList<>();
    for (int rule : rules) {
      Trigger.Guard test = ((Trigger.Text) spec.rules().get(rule).trigger()).guard();
      candidates.add(codes.tagAtEnd(rule));
      candidates.addAll(
          test == null ? List.of(0, 0) : testBounds.computeIfAbsent(test, this::addTest));
      if (test == null && !guarded.get(rule)) {
        break;
      }
    }
    return rules.length == 0 ? Dfa.NONE : listOffsets.computeIfAbsent(candidates, this::addList);
  }

  private int addList(List<Integer> candidates) {
    int offset = lists.size();
    lists.add(candidates.size() / CANDIDATE);
    candidates.forEach(lists::add);
    return offset;
  }

  private List<Integer> addTest(Trigger.Guard test) {
    int from = tests.size();
    CodePointSet failing = test.next().complement();
    for (int range = 0; range < failing.rangeCount(); range++) {
      tests.add(failing.first(range));
      tests.add(failing.last(range) + 1);
    }
    if (!test.atEnd()) {
      tests.add(CodePointSet.END + 1);
    }
    return List.of(from, tests.size());
  }

  private int row(int state) {
    return (state + 1) * width();
  }

  public Alphabet alphabet() {
    return dfa.alphabet();
  }

  public int width() {
    return dfa.alphabet().size() + 1;
  }

  public int[] cells() {
    int firstList = row(dfa.size());
    int[] cells = new int[firstList + lists.size()];
    for (int state = 0; state < dfa.size(); state++) {
      cells[row(state)] = dfa.accept(state) == Dfa.NONE ? 0 : firstList + dfa.accept(state);
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        cells[row(state) + 1 + symbol] = row(dfa.next(state, symbol));
      }
    }
    System.arraycopy(lists.toArray(), 0, cells, firstList, lists.size());
    return cells;
  }

  /**
   * Returns the code points at which each test changes its answer, ascending. Below its first, a
   * test holds. The end of input counts as a code point above them all.
   */
  public int[] tests() {
    return tests.toArray();
  }

  /** Returns the start state of each entry; see {@link dev.munch.automata.Thompson#entry}. */
  public int[] starts() {
    return IntStream.range(0, dfa.entryCount()).map(entry -> row(dfa.start(entry))).toArray();
  }

  /** Tells whether some mode starts in another state at the start of a line. */
  public boolean anchored() {
    return IntStream.range(0, dfa.entryCount()).anyMatch(e -> dfa.start(e) != dfa.start(e ^ 1));
  }

  /** Tells whether a rule with a guard has trailing context, so that it reads past its token. */
  public boolean readsPastToken() {
    return guarded.stream()
        .anyMatch(rule -> ((Trigger.Text) spec.rules().get(rule).trigger()).trailing() != null);
  }
}
