package dev.munch.explain.textbook;

import dev.munch.automata.Budget;
import dev.munch.automata.Nfa;
import dev.munch.automata.Thompson;
import dev.munch.explain.textbook.PositionTree.Kind;
import dev.munch.explain.textbook.PositionTree.Node;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The direct construction. Followpos is kept as an automaton whose state {@code p} is position
 * {@code p}, with an edge on its symbol to each position that can follow. The subsets of that
 * automaton are the sets of positions that courses list.
 */
public final class Followpos {
  private static final int INTS_PER_EDGE = 6;

  private final PositionTree tree;
  private final Nfa graph;

  private Followpos(PositionTree tree, Nfa graph) {
    this.tree = tree;
    this.graph = graph;
  }

  /**
   * Works out followpos for the trees of {@code spec}.
   *
   * @throws Budget.Exceeded if the sets are too large
   */
  public static Followpos of(Spec spec, PositionTree tree, Budget budget) {
    Nfa.Builder graph = new Nfa.Builder();
    graph.addState(0); // Positions count from 1.
    for (Node leaf : tree.positions()) {
      graph.setRole(graph.addState(leaf.rule()), role(leaf, spec.rules().get(leaf.rule())));
    }
    for (Node node : tree.nodes()) {
      if (node.kind() == Kind.SEQUENCE || node.kind() == Kind.STAR || node.kind() == Kind.PLUS) {
        List<Integer> children = node.children();
        int[] lasts = tree.lastpos(children.get(0));
        int[] firsts = tree.firstpos(children.get(children.size() - 1));
        long edges = (long) lasts.length * firsts.length;
        if (!budget.spend(lasts.length + firsts.length + edges * INTS_PER_EDGE * Budget.STORED)) {
          throw new Budget.Exceeded(node.rule());
        }
        for (int last : lasts) {
          for (int first : firsts) {
            graph.addEdge(last, tree.positions().get(last - 1).symbols(), first);
          }
        }
      }
    }
    return new Followpos(tree, graph.build(starts(spec, tree, graph)));
  }

  private static Nfa.Role role(Node leaf, Rule rule) {
    if (leaf.kind() == Kind.SYMBOL) {
      return Nfa.Role.PLAIN;
    }
    Trigger.Guard guard = ((Trigger.Text) rule.trigger()).guard();
    if (guard == null) {
      return Nfa.Role.ACCEPT;
    }
    if (leaf.kind() == Kind.END_MARKER) {
      return Nfa.Role.ACCEPT_BEHIND;
    }
    return guard.atEnd() ? Nfa.Role.GUARD_OR_END : Nfa.Role.GUARD;
  }

  /** Adds, past the positions, a state for each entry whose closure is its rules' firstpos. */
  private static int[] starts(Spec spec, PositionTree tree, Nfa.Builder graph) {
    int[] starts = new int[2 * spec.modes().size()];
    Arrays.setAll(starts, entry -> graph.addState(0));
    for (int root : tree.roots()) {
      int index = tree.nodes().get(root).rule();
      Rule rule = spec.rules().get(index);
      int first = graph.addState(index);
      for (int position : tree.firstpos(root)) {
        graph.addEpsilon(first, position);
      }
      for (int mode : rule.modes()) {
        graph.addEpsilon(starts[Thompson.entry(mode, true)], first);
        if (!((Trigger.Text) rule.trigger()).lineStart()) {
          graph.addEpsilon(starts[Thompson.entry(mode, false)], first);
        }
      }
    }
    return starts;
  }

  /** Returns, ascending, the positions that can follow one. */
  public int[] follow(int position) {
    return IntStream.range(graph.firstEdge(position), graph.firstEdge(position + 1))
        .map(graph::target)
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * Returns the DFA whose states are sets of positions.
   *
   * @throws Budget.Exceeded if it takes too much work
   */
  public SetDfa determinize(Budget budget) {
    return SetDfa.of(graph, tree.positions().size() + 1, budget);
  }
}
