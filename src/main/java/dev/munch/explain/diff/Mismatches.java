package dev.munch.explain.diff;

import static dev.munch.automata.Dfa.NONE;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.Thompson;
import dev.munch.explain.Replay;
import dev.munch.explain.Stages;
import dev.munch.spec.Action;
import dev.munch.spec.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Compares two specs match by match. Modes pair up by the commands that lead to them, whatever
 * their names. With no mismatch, the specs give the same tokens on every input; and they do on
 * every input shorter than the shortest mismatch.
 */
final class Mismatches {
  /** Two modes that the scanners are in at the same time. */
  record Modes(int left, int right) {}

  /** A text at whose end the two specs would not do the same. */
  record Mismatch(Modes modes, boolean lineStart, String text) {
    int length() {
      return text.codePointCount(0, text.length());
    }
  }

  private final Stages left;
  private final Stages right;
  private final Budget budget;
  private final Lockstep lockstep;
  private final Set<Modes> paired = new HashSet<>();
  private final Deque<Modes> pending = new ArrayDeque<>();
  private final Map<List<Integer>, Boolean> splitsAlike = new HashMap<>();

  Mismatches(Stages left, Stages right, Budget budget) {
    this.left = left;
    this.right = right;
    this.budget = budget;
    this.lockstep = new Lockstep(left.minimal(), right.minimal(), budget);
  }

  /** Returns the pairs of modes that the last call of {@link #from} came to. */
  Set<Modes> paired() {
    return Set.copyOf(paired);
  }

  /**
   * Returns a shortest mismatch for each entry that has one, in the modes that {@code first} leads
   * to.
   *
   * @throws Budget.Exceeded if it takes too much work
   */
  List<Mismatch> from(Modes first) {
    List<Mismatch> found = new ArrayList<>();
    paired.clear();
    pair(first.left, first.right);
    while (!pending.isEmpty()) {
      Modes modes = pending.remove();
      if (!endAlike(modes)
          || !alike(
              left.subject().spec().elseRule(modes.left),
              right.subject().spec().elseRule(modes.right))) {
        found.add(new Mismatch(modes, true, ""));
      }
      compare(modes, true).ifPresent(found::add);
      if (isAnchored(left.minimal(), modes.left) || isAnchored(right.minimal(), modes.right)) {
        compare(modes, false).ifPresent(found::add);
      }
    }
    return found;
  }

  private static boolean isAnchored(Dfa dfa, int mode) {
    return dfa.start(Thompson.entry(mode, true)) != dfa.start(Thompson.entry(mode, false));
  }

  private Optional<Mismatch> compare(Modes modes, boolean lineStart) {
    int a = left.minimal().start(Thompson.entry(modes.left, lineStart));
    int b = right.minimal().start(Thompson.entry(modes.right, lineStart));
    if (!rulesAlike(emptyMatch(left, a), emptyMatch(right, b))) {
      return Optional.of(new Mismatch(modes, lineStart, ""));
    }
    return lockstep
        .disagreement(a, b, this::statesAlike)
        .map(text -> new Mismatch(modes, lineStart, new String(text, 0, text.length)));
  }

  private static int emptyMatch(Stages side, int start) {
    return side.subject().spec().traits().emptyMatchesCount() ? side.minimal().accept(start) : NONE;
  }

  private boolean statesAlike(int a, int b) {
    Dfa one = left.minimal();
    Dfa other = right.minimal();
    return rulesAlike(a == NONE ? NONE : one.accept(a), b == NONE ? NONE : other.accept(b))
        && rulesAlike(
            a == NONE ? NONE : one.acceptAtEnd(a), b == NONE ? NONE : other.acceptAtEnd(b));
  }

  private boolean rulesAlike(int a, int b) {
    if (a == NONE || b == NONE) {
      return a == b;
    }
    boolean splits = left.subject().hasTrailingContext(a);
    return left.subject().isGuarded(a) == right.subject().isGuarded(b)
        && splits == right.subject().hasTrailingContext(b)
        && (!splits || splitsAlike.computeIfAbsent(List.of(a, b), rules -> splitAlike(a, b)))
        && actionsAlike(left.subject().rule(a).action(), right.subject().rule(b).action());
  }

  /** Tells whether two rules have the same heads and the same trailing contexts. */
  private boolean splitAlike(int a, int b) {
    Dfa one = left.splits();
    Dfa other = right.splits();
    Lockstep halves = new Lockstep(one, other, budget);
    Lockstep.Agreement agreement = (s, t) -> accepts(one, s) == accepts(other, t);
    for (int half = 0; half < 2; half++) {
      int s = one.start(2 * left.splitRules().indexOf(a) + half);
      int t = other.start(2 * right.splitRules().indexOf(b) + half);
      if (!agreement.holds(s, t) || halves.disagreement(s, t, agreement).isPresent()) {
        return false;
      }
    }
    return true;
  }

  private static boolean accepts(Dfa dfa, int state) {
    return state != NONE && dfa.accept(state) != NONE;
  }

  private boolean endAlike(Modes modes) {
    return alike(
        Replay.endRule(left.subject().spec(), modes.left),
        Replay.endRule(right.subject().spec(), modes.right));
  }

  private boolean alike(Optional<Rule> a, Optional<Rule> b) {
    return (a.isPresent() && b.isPresent())
        ? actionsAlike(a.get().action(), b.get().action())
        : a.isEmpty() && b.isEmpty();
  }

  /** Also pairs the modes that the two actions lead to. */
  private boolean actionsAlike(Action a, Action b) {
    if (!a.kind().equals(b.kind())
        || a.emit() != b.emit()
        || a.modeChanges().size() != b.modeChanges().size()) {
      return false;
    }
    for (int i = 0; i < a.modeChanges().size(); i++) {
      Action.ModeChange one = a.modeChanges().get(i);
      Action.ModeChange other = b.modeChanges().get(i);
      if (one instanceof Action.Begin x && other instanceof Action.Begin y) {
        pair(x.mode(), y.mode());
      } else if (one instanceof Action.Push x && other instanceof Action.Push y) {
        pair(x.mode(), y.mode());
      } else if (!(one instanceof Action.Pop && other instanceof Action.Pop)) {
        return false;
      }
    }
    return true;
  }

  private void pair(int leftMode, int rightMode) {
    Modes modes = new Modes(leftMode, rightMode);
    if (paired.add(modes)) {
      pending.add(modes);
    }
  }
}
