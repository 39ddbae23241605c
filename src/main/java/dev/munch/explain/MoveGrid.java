package dev.munch.explain;

import dev.munch.automata.Dfa;
import dev.munch.automata.Nfa;
import dev.munch.explain.textbook.PositionTree;
import dev.munch.explain.textbook.SetDfa;
import dev.munch.unicode.CodePointSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The subset construction step by step, as homework lists it: for each DFA state and symbol, the
 * move, its ε-closure, and the DFA state that this is. By the direct method, a step is the
 * positions that read the symbol, and the union of their followpos sets.
 */
public final class MoveGrid {
  private static final int LABEL_WIDTH = 24;

  /**
   * One step.
   *
   * @param from a DFA state, or {@link Dfa#NONE} for the step that finds a start state
   * @param on what is read; nothing for a start state
   * @param move the NFA states that the symbol leads to, or the positions that read it
   * @param to a DFA state, or {@link Dfa#NONE} if the move is empty
   * @param fresh whether no earlier step led there
   */
  record Move(int from, CodePointSet on, List<Integer> move, int to, boolean fresh) {}

  private final Stages stages;
  private final SetDfa sets;
  private final Dfa dfa;
  private final int width;

  /** The steps, in order: {@code ~entry} for a start, or else the index of a cell of the DFA. */
  private final int[] steps;

  private final int[] firstSteps;

  public MoveGrid(Stages stages) {
    this.stages = stages;
    this.sets = stages.dfa();
    this.dfa = sets.dfa();
    this.width = dfa.alphabet().size();
    boolean[] used = new boolean[width];
    cells().filter(cell -> target(cell) != Dfa.NONE).forEach(cell -> used[cell % width] = true);
    // Most of a spec's moves are empty, and would bury the others.
    boolean listEmpty = !stages.subject().isSpec();
    IntStream starts =
        IntStream.range(0, dfa.entryCount())
            .filter(entry -> entry % 2 == 0 || dfa.start(entry) != dfa.start(entry - 1))
            .map(entry -> ~entry);
    this.steps =
        IntStream.concat(
                starts,
                cells().filter(cell -> listEmpty ? used[cell % width] : target(cell) != Dfa.NONE))
            .toArray();
    this.firstSteps = new int[dfa.size()];
    for (int index = steps.length - 1; index >= 0; index--) {
      if (target(steps[index]) != Dfa.NONE) {
        firstSteps[target(steps[index])] = index;
      }
    }
  }

  private IntStream cells() {
    return IntStream.range(0, dfa.size() * width);
  }

  private int target(int step) {
    return step < 0 ? dfa.start(~step) : dfa.next(step / width, step % width);
  }

  public int size() {
    return steps.length;
  }

  Move move(int index) {
    int step = steps[index];
    int to = target(step);
    boolean fresh = to != Dfa.NONE && firstSteps[to] == index;
    boolean direct = stages.method() == Method.DIRECT;
    if (step < 0) {
      List<Integer> start = direct ? List.of() : List.of(stages.nfa().starts()[~step]);
      return new Move(Dfa.NONE, CodePointSet.NONE, start, to, fresh);
    }
    CodePointSet on = dfa.alphabet().members(step % width);
    int[] from = sets.members(step / width);
    IntStream move = direct ? reading(from, on.first(0)) : moved(from, on.first(0), closure(to));
    return new Move(step / width, on, move.boxed().toList(), to, fresh);
  }

  /** Returns the NFA states or positions behind a DFA state, which may be the dead one. */
  int[] closure(int state) {
    return state == Dfa.NONE ? new int[0] : sets.members(state);
  }

  private IntStream reading(int[] positions, int codePoint) {
    List<PositionTree.Node> leaves = stages.tree().positions();
    return IntStream.of(positions)
        .filter(position -> leaves.get(position - 1).symbols().contains(codePoint));
  }

  /** The construction does not follow the lookahead of a rule that has lost; nor does this. */
  private IntStream moved(int[] states, int codePoint, int[] closure) {
    Nfa nfa = stages.nfa();
    return IntStream.of(states)
        .flatMap(state -> IntStream.range(nfa.firstEdge(state), nfa.firstEdge(state + 1)))
        .filter(edge -> nfa.label(edge) != Nfa.EPSILON)
        .filter(edge -> nfa.labels().get(nfa.label(edge)).contains(codePoint))
        .map(nfa::target)
        .filter(target -> Arrays.binarySearch(closure, target) >= 0)
        .sorted()
        .distinct();
  }

  public Grid grid() {
    boolean direct = stages.method() == Method.DIRECT;
    return new Grid(
        List.of(
            "from", "on", direct ? "positions" : "move", direct ? "followpos" : "ε-closure", "to"),
        size(),
        index -> {
          Move step = move(index);
          boolean starts = step.from == Dfa.NONE;
          return List.of(
              starts ? "start" : Labels.letter(step.from),
              starts ? "" : Labels.brief(step.on, LABEL_WIDTH),
              starts && direct
                  ? "firstpos"
                  : Labels.set(step.move.stream().map(stages.subject()::stateName)),
              stages.subject().set(closure(step.to)),
              step.to == Dfa.NONE ? "-" : Labels.letter(step.to) + (step.fresh ? " (new)" : ""));
        },
        List.of());
  }
}
