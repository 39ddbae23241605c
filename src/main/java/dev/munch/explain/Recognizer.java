package dev.munch.explain;

import dev.munch.automata.Dfa;
import dev.munch.automata.Thompson;
import dev.munch.explain.textbook.Rounds;
import dev.munch.explain.textbook.SetDfa;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Answers whether a whole string matches. For a spec, that means some rule of the first mode,
 * trailing context included.
 */
public final class Recognizer {
  private static final int LABEL_WIDTH = 16;

  private final Stages stages;
  private final Subject subject;
  private final Dfa minimal;

  public Recognizer(Stages stages) {
    this.stages = stages;
    this.subject = stages.subject();
    this.minimal = stages.minimal();
  }

  /** Returns the state in which {@code dfa} starts a text. A lone pattern has only one entry. */
  public static int start(Dfa dfa) {
    return dfa.start(Math.min(Thompson.entry(0, true), dfa.entryCount() - 1));
  }

  /** Returns the state after a code point. The dead state leads to itself. */
  public static int step(Dfa dfa, int state, int codePoint) {
    return state == Dfa.NONE ? Dfa.NONE : dfa.next(state, dfa.alphabet().classOf(codePoint));
  }

  public boolean matches(String text) {
    int state = start(minimal);
    for (int c : text.codePoints().toArray()) {
      state = step(minimal, state, c);
    }
    return accepts(state, text.isEmpty());
  }

  /** Tells whether a string that ends in this state of the minimal DFA matches. */
  public boolean accepts(int state, boolean empty) {
    if (state == Dfa.NONE
        || (empty && subject.isSpec() && !subject.spec().traits().emptyMatchesCount())) {
      return false;
    }
    int rule = minimal.accept(state);
    return minimal.acceptAtEnd(state) != Dfa.NONE || (rule != Dfa.NONE && !subject.isGuarded(rule));
  }

  /** Returns a row for the start and for each code point, up to the first that has no edge. */
  public Grid trace(String text) {
    SetDfa sets = stages.dfa();
    Dfa dfa = sets.dfa();
    Machine machine = Machine.of(subject, dfa);
    int[] images = Rounds.images(dfa, minimal);
    int[] input = text.codePoints().toArray();
    List<Integer> path = new ArrayList<>(List.of(start(dfa)));
    for (int i = 0; i < input.length && path.get(i) != Dfa.NONE; i++) {
      path.add(step(dfa, path.get(i), input[i]));
    }
    return new Grid(
        List.of("read", "DFA", "minimal", "accepts", TextFormat.membersHeading(stages)),
        path.size(),
        i -> {
          int state = path.get(i);
          String read = i == 0 ? "" : Labels.brief(CodePointSet.of(input[i - 1]), LABEL_WIDTH);
          return state == Dfa.NONE
              ? List.of(read, "-", "-", "", "{}")
              : List.of(
                  read,
                  Labels.letter(state),
                  images[state] == Dfa.NONE ? "-" : Labels.letter(images[state]),
                  machine.acceptance(machine.state(state)),
                  subject.set(sets.members(state)));
        },
        List.of());
  }
}
