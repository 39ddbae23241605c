package dev.munch.explain.diff;

import dev.munch.automata.Budget;
import dev.munch.automata.IntList;
import dev.munch.explain.LongestMatch.Attempt;
import dev.munch.explain.Replay;
import dev.munch.explain.Replay.Pause;
import dev.munch.explain.Replay.Token;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Tries all inputs, shortest first, until two specs give different tokens.
 *
 * <p>An input is extended only if no earlier one had its outlook. What more text does to the tokens
 * depends on the attempts that are still running at the input's end: the first of them to match
 * again replaces all that came after it. So the outlook holds, for each such attempt and for the
 * next fresh one, the DFA state, the mode stack, and which of the places and token lists are equal.
 * There are finitely many outlooks, unless a mode stack can grow without end.
 *
 * <p>Trailing context scans text twice, which an outlook does not foresee. With it, an input that
 * is found is still a true one, but finding none proves nothing.
 */
final class TokenSearch {
  private static final int TRIAL = 200;
  private static final int STEP = 12;
  private static final int KEPT = 24;
  private static final int FRESH = -2;

  private final Side left;
  private final Side right;
  private final Budget budget;
  private final String lineEnds;
  private final Map<String, Integer> kinds = new HashMap<>();

  TokenSearch(Side left, Side right, Budget budget) {
    this.left = left;
    this.right = right;
    this.budget = budget;
    this.lineEnds =
        left.stages().subject().spec().traits().lineEnds()
            + right.stages().subject().spec().traits().lineEnds();
  }

  /**
   * Returns a shortest input on which the tokens differ.
   *
   * @throws Budget.Exceeded if it takes too much work
   */
  Optional<int[]> run() {
    if (differ(new int[0])) {
      return Optional.of(new int[0]);
    }
    int[] probes = Probes.of(left.stages().minimal(), right.stages().minimal(), lineEnds);
    InputTree inputs = new InputTree();
    Set<IntBuffer> seen = new HashSet<>();
    for (int input = 0; input < inputs.size(); input++) {
      for (int probe : probes) {
        int[] text = inputs.extended(input, probe);
        if (differ(text)) {
          return Optional.of(text);
        }
        int[] outlook = new Outlook(text).of(left).of(right).numbers.toArray();
        if (seen.add(IntBuffer.wrap(outlook))) {
          inputs.add(input, probe);
          spend((long) KEPT * outlook.length);
        }
      }
    }
    return Optional.empty();
  }

  private boolean differ(int[] text) {
    return !left.tokens(text).equals(right.tokens(text));
  }

  private void spend(long units) {
    if (!budget.spend(units)) {
      throw new Budget.Exceeded(0);
    }
  }

  /** Places and token lists are numbered as they come, so only their equality is kept. */
  private final class Outlook {
    private final int[] text;
    private final IntList numbers = new IntList();
    private final Map<Object, Integer> identities = new HashMap<>();

    Outlook(int[] text) {
      this.text = text;
      int last = text[text.length - 1];
      numbers.add(lineEnds.indexOf(last) >= 0 ? last : 0);
      addIdentity(text.length);
    }

    Outlook of(Side side) {
      Replay.Result run = side.replay().run(text, side.origin(), false);
      Set<Integer> states = new HashSet<>();
      long steps = 0;
      for (int i = 0; i < run.attempts().size(); i++) {
        Attempt attempt = run.attempts().get(i);
        steps += attempt.reach() - attempt.start() + run.pauses().get(i).modes().size();
        // Of two attempts in one state, the later can never be the first to match again.
        if (attempt.reach() == text.length && states.add(attempt.state())) {
          add(attempt.state(), run.pauses().get(i), run.tokens());
        }
      }
      add(FRESH, run.pauses().get(run.attempts().size()), run.tokens());
      spend(TRIAL + STEP * steps);
      return this;
    }

    private void add(int state, Pause pause, List<Token> tokens) {
      numbers.add(state);
      numbers.add(pause.modes().size());
      pause.modes().forEach(numbers::add);
      addIdentity(pause.tokenStart());
      addIdentity(tokens.subList(0, pause.tokens()));
      // A guard can yet make the other scanner end a token here too.
      boolean endsHere = pause.tokens() > 0 && tokens.get(pause.tokens() - 1).end() == text.length;
      numbers.add(endsHere ? 1 : 0);
      if (endsHere) {
        Token last = tokens.get(pause.tokens() - 1);
        addIdentity(tokens.subList(0, pause.tokens() - 1));
        addIdentity(last.start());
        numbers.add(kinds.computeIfAbsent(last.kind(), kind -> kinds.size()));
      }
    }

    private void addIdentity(Object placeOrTokens) {
      numbers.add(identities.computeIfAbsent(placeOrTokens, key -> identities.size()));
    }
  }
}
