package dev.munch.table;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.IntList;
import dev.munch.automata.Minimization;
import dev.munch.automata.SubsetConstruction;
import dev.munch.automata.Thompson;
import dev.munch.regex.Extent;
import dev.munch.regex.Regex;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to find a token's end after the DFA has read past it. Such a rule gets a tag above all action
 * tags, which stands for a row here. A row holds, in this order: the action's tag; the code points
 * to give back; one more than the head's length if that is fixed, else 0; and the two start states
 * in the {@link SplitTable} if neither side has a fixed length, else 0.
 */
public final class Lookaheads {
  public static final int ROW = 5;

  private final int firstTag;
  private final IntList rows = new IntList();
  private final int[] tags;
  private final int[] tagsAtEnd;
  private final @Nullable SplitTable splits;

  Lookaheads(Spec spec, ActionTags actions, Budget budget) {
    firstTag = actions.end();
    tags = new int[spec.rules().size()];
    tagsAtEnd = new int[tags.length];
    List<Integer> splitRules = new ArrayList<>();
    for (int rule = 0; rule < tags.length; rule++) {
      if (spec.rules().get(rule).trigger() instanceof Trigger.Text text && needsSplit(text)) {
        splitRules.add(rule);
      }
    }
    splits = splitRules.isEmpty() ? null : splitTable(spec, splitRules, budget);
    int splitEntry = 0;
    for (int rule = 0; rule < tags.length; rule++) {
      if (spec.rules().get(rule).trigger() instanceof Trigger.Text text) {
        int action = actions.ofRule(rule);
        tagsAtEnd[rule] = tag(text, action, 0, splitEntry);
        tags[rule] = text.guard() == null ? tagsAtEnd[rule] : tag(text, action, 1, splitEntry);
        splitEntry += needsSplit(text) ? 2 : 0;
      }
    }
  }

  private static boolean needsSplit(Trigger.Text text) {
    return text.trailing() != null && isVariable(text.trailing()) && isVariable(text.head());
  }

  private static boolean isVariable(Regex regex) {
    return regex.extent().length() == Extent.VARIABLE;
  }

  private static SplitTable splitTable(Spec spec, List<Integer> rules, Budget budget) {
    Dfa dfa = SubsetConstruction.of(Thompson.ofSplits(spec, rules, budget), budget).dfa();
    return new SplitTable(Minimization.of(dfa.retagged(rule -> 0)));
  }

  private int tag(Trigger.Text text, int action, int guardLength, int splitEntry) {
    Regex trailing = text.trailing();
    if (trailing == null) {
      return guardLength == 0 ? action : addRow(action, guardLength, 0, 0, 0);
    }
    if (!isVariable(trailing)) {
      return addRow(action, guardLength + trailing.extent().length(), 0, 0, 0);
    }
    if (splits == null || !isVariable(text.head())) {
      return addRow(action, 0, text.head().extent().length() + 1, 0, 0);
    }
    return addRow(action, guardLength, 0, splits.start(splitEntry), splits.start(splitEntry + 1));
  }

  private int addRow(int... row) {
    for (int cell : row) {
      rows.add(cell);
    }
    return firstTag + rows.size() / ROW - 1;
  }

  /** Returns the tag for a state that accepts a rule. */
  int tag(int rule) {
    return tags[rule];
  }

  /** Returns the tag for a guarded rule that wins at the end of input, where no guard was read. */
  int tagAtEnd(int rule) {
    return tagsAtEnd[rule];
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Returns the tag of the first row. */
  public int firstTag() {
    return firstTag;
  }

  public int[] rows() {
    return rows.toArray();
  }

  public Optional<SplitTable> splits() {
    return Optional.ofNullable(splits);
  }
}
