package dev.munch.table;

import dev.munch.automata.Alphabet;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A DFA's states, laid end to end along the edges that most text takes, to be written as the cases
 * of a switch that fall through. In such code a step is a comparison that waits for no load, and
 * each field of a long token has a loop and a branch of its own. All other edges leave the switch
 * for the table. For {@code [a-z]+ ("=" | ":") \d}:
 *
 * <pre>
 * case 1: while (a letter) pos++;
 *         if (not "=" or ":") leave in state 1; pos++;
 *         if (no digit) leave in state 2; pos++;
 *         leave in state 3;
 * </pre>
 *
 * @param whole whether all states that the entries lead to had room
 */
public record MainPaths(List<Integer> entries, List<Leg> legs, boolean whole) {
  /** The characters that the code must take itself. It may leave others to the table. */
  public static final CodePointSet COMMON =
      CodePointSet.range(' ', '~').union(CodePointSet.anyOf("\t\n\r"));

  /** A state takes up to 45 bytes and a loop as many, and HotSpot compiles no more than 8,000. */
  private static final int ROOM = 160;

  /**
   * All that leads from a state to one cell of its row.
   *
   * @param slots the slots of groups that get the position, or null if only the table can take this
   *     edge
   */
  public record Edge(CodePointSet set, int cell, int target, @Nullable List<Integer> slots) {
    /** Tells whether the code takes this edge on every member of its set. */
    public boolean isCommon() {
      return set.minus(COMMON).isEmpty();
    }
  }

  /**
   * A state, named by its row.
   *
   * @param exits all edges but the loop
   * @param onward the one of them that leads to the next leg
   */
  public record Leg(int row, @Nullable Edge loop, List<Edge> exits, @Nullable Edge onward) {}

  static MainPaths of(List<Integer> entries, IntFunction<List<Edge>> edgesOf) {
    List<Leg> legs = new ArrayList<>();
    Set<Integer> placed = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(entries);
    for (int size = 0; !open.isEmpty(); ) {
      int row = open.pop();
      if (placed.add(row)) {
        Leg leg = leg(row, edgesOf.apply(row), placed);
        size += leg.loop == null ? 1 : 2;
        if (size > ROOM) {
          legs.add(new Leg(row, null, edgesOf.apply(row), null));
          return new MainPaths(entries, legs, false);
        }
        legs.add(leg);
        leg.exits.forEach(edge -> open.addLast(edge.target));
        if (leg.onward != null) {
          open.push(leg.onward.target);
        }
      }
    }
    return new MainPaths(entries, legs, true);
  }

  private static Leg leg(int row, List<Edge> edges, Set<Integer> placed) {
    Edge loop = null;
    Edge onward = null;
    List<Edge> exits = new ArrayList<>();
    for (Edge edge : edges) {
      if (edge.cell == row) {
        loop = edge;
      } else {
        exits.add(edge);
        if (edge.slots != null
            && !placed.contains(edge.target)
            && (onward == null || width(edge) > width(onward))) {
          onward = edge;
        }
      }
    }
    return new Leg(row, loop, exits, onward);
  }

  private static int width(Edge edge) {
    return edge.set.intersect(COMMON).size();
  }

  /** Returns the code points for each value in a row but 0, given the cell of each class. */
  static Map<Integer, CodePointSet> setsByCell(Alphabet alphabet, IntUnaryOperator cellOf) {
    Map<Integer, CodePointSet> sets = new LinkedHashMap<>();
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      if (cellOf.applyAsInt(symbol) != 0) {
        sets.merge(cellOf.applyAsInt(symbol), alphabet.members(symbol), CodePointSet::union);
      }
    }
    return sets;
  }

  /** Returns the loops, in the order of their legs. */
  public List<Edge> loops() {
    return legs.stream().map(Leg::loop).filter(Objects::nonNull).toList();
  }

  /** Returns the rows that the table can lead to, which need a label. */
  public Set<Integer> entered() {
    Set<Integer> entered = new HashSet<>(entries);
    for (Leg leg : legs) {
      if (leg.loop != null && !leg.loop.isCommon()) {
        entered.add(leg.row);
      }
      for (Edge edge : leg.exits) {
        if (!edge.equals(leg.onward) || !edge.isCommon()) {
          entered.add(edge.target);
        }
      }
    }
    return entered;
  }
}
