package dev.munch.explain;

import dev.munch.automata.Dfa;
import dev.munch.automata.Nfa;
import dev.munch.automata.Thompson;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An NFA or a DFA as every format sees it. A state is made when it is asked for, so a large
 * automaton is printed without a second copy of it.
 *
 * @param symbols the sets that edges read
 * @param entries the start state of each entry; see {@link Thompson#entry}
 */
public record Machine(
    Subject subject,
    boolean deterministic,
    int size,
    Symbols symbols,
    List<Integer> entries,
    IntFunction<State> states) {

  /**
   * A state.
   *
   * @param accept the rule that it accepts, or {@link Dfa#NONE}
   * @param acceptAtEnd the guarded rule that it accepts if the input ends, or {@link Dfa#NONE}
   */
  public record State(int accept, int acceptAtEnd, List<Edge> edges) {
    public boolean accepts() {
      return accept != Dfa.NONE || acceptAtEnd != Dfa.NONE;
    }
  }

  /**
   * An edge.
   *
   * @param symbol an index into the symbols, or {@link Nfa#EPSILON}
   */
  public record Edge(int symbol, int target) {}

  /**
   * All the edges from a state to one target.
   *
   * @param on what they read, or null for ε
   */
  public record Arrow(@Nullable CodePointSet on, int target) {
    public String label(int width) {
      return on == null ? Labels.EPSILON : Labels.quoted(on, width);
    }
  }

  public static Machine of(Subject subject, Nfa nfa) {
    IntFunction<State> states =
        state -> {
          Nfa.Role role = nfa.role(state);
          boolean accepts = role == Nfa.Role.ACCEPT || role == Nfa.Role.ACCEPT_BEHIND;
          return new State(
              accepts ? nfa.rule(state) : Dfa.NONE,
              role == Nfa.Role.GUARD_OR_END ? nfa.rule(state) : Dfa.NONE,
              IntStream.range(nfa.firstEdge(state), nfa.firstEdge(state + 1))
                  .mapToObj(edge -> new Edge(nfa.label(edge), nfa.target(edge)))
                  .toList());
        };
    List<Integer> entries = IntStream.of(nfa.starts()).boxed().toList();
    return new Machine(subject, false, nfa.size(), new Symbols(nfa.labels()), entries, states);
  }

  /** Leaves out the classes that lead nowhere. */
  public static Machine of(Subject subject, Dfa dfa) {
    int[] used =
        IntStream.range(0, dfa.alphabet().size())
            .filter(c -> IntStream.range(0, dfa.size()).anyMatch(s -> dfa.next(s, c) != Dfa.NONE))
            .toArray();
    IntFunction<State> states =
        state ->
            new State(
                dfa.accept(state),
                dfa.acceptAtEnd(state),
                IntStream.range(0, used.length)
                    .filter(column -> dfa.next(state, used[column]) != Dfa.NONE)
                    .mapToObj(column -> new Edge(column, dfa.next(state, used[column])))
                    .toList());
    List<CodePointSet> symbols = IntStream.of(used).mapToObj(dfa.alphabet()::members).toList();
    List<Integer> entries = IntStream.range(0, dfa.entryCount()).mapToObj(dfa::start).toList();
    return new Machine(subject, true, dfa.size(), new Symbols(symbols), entries, states);
  }

  public State state(int state) {
    return states.apply(state);
  }

  public String name(int state) {
    return deterministic ? Labels.letter(state) : subject.stateName(state);
  }

  /** Returns the state in which a text starts. */
  public int start() {
    return entries.get(Math.min(Thompson.entry(0, true), entries.size() - 1));
  }

  /** Returns the start states, each with its modes if there is a choice. A ^ marks a line start. */
  public Map<Integer, String> starts() {
    Map<Integer, String> starts = new LinkedHashMap<>();
    List<String> modes = subject.spec().modes();
    for (int entry = 0; entry < entries.size(); entry++) {
      boolean lineStart = entry % 2 == 1;
      if (!lineStart || !entries.get(entry).equals(entries.get(entry - 1))) {
        String mode = modes.size() > 1 ? modes.get(entry / 2) : "";
        starts.merge(entries.get(entry), (lineStart ? "^" : "") + mode, (a, b) -> a + ", " + b);
      }
    }
    return starts;
  }

  public List<Arrow> arrows(int state) {
    List<Arrow> arrows = new ArrayList<>();
    Map<Integer, List<Integer>> byTarget = new LinkedHashMap<>();
    for (Edge edge : state(state).edges()) {
      if (edge.symbol() == Nfa.EPSILON) {
        arrows.add(new Arrow(null, edge.target()));
      } else {
        byTarget.computeIfAbsent(edge.target(), target -> new ArrayList<>()).add(edge.symbol());
      }
    }
    byTarget.forEach((target, on) -> arrows.add(new Arrow(symbols.union(on), target)));
    return arrows;
  }

  /** Returns what a state accepts in words, or "". */
  public String acceptance(State state) {
    List<String> parts = new ArrayList<>();
    if (state.accept() != Dfa.NONE) {
      boolean late = subject.isGuarded(state.accept());
      parts.add(accepted(state.accept()) + (late ? " (one back)" : ""));
    }
    if (state.acceptAtEnd() != Dfa.NONE) {
      parts.add(accepted(state.acceptAtEnd()) + " (at the end)");
    }
    return Labels.line(String.join(", ", parts));
  }

  private String accepted(int rule) {
    return subject.kind(rule) + (subject.isConditional(rule) ? " (if its guard holds)" : "");
  }
}
