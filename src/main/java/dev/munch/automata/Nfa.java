package dev.munch.automata;

import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A tagged NFA. A state's edges are the numbers from {@code firstEdge(state)} up to {@code
 * firstEdge(state + 1)}, in the order they were added. Every state belongs to a rule.
 */
public final class Nfa {
  /** The label of an edge that reads nothing. */
  public static final int EPSILON = -1;

  /** What reaching a state means for its rule. */
  public enum Role {
    PLAIN,
    /** The rule matches. */
    ACCEPT,
    /** The rule matches if the next code point takes this state's edge. */
    GUARD,
    /** Like {@link #GUARD}, and the rule also matches if the input ends here. */
    GUARD_OR_END,
    /** A guard's edge leads here: the rule matched one code point ago. */
    ACCEPT_BEHIND
  }

  private final List<CodePointSet> labels;
  private final int[] starts;
  private final int[] rules;
  private final Role[] roles;
  private final int[] firstEdges;
  private final int[] edgeLabels;
  private final int[] edgeTargets;

  private Nfa(Builder builder, int[] starts) {
    int edges = builder.sources.size();
    this.labels = List.copyOf(builder.labels);
    this.starts = starts.clone();
    this.rules = builder.rules.toArray();
    this.roles = builder.roles.toArray(new Role[0]);
    this.firstEdges = new int[rules.length + 1];
    this.edgeLabels = new int[edges];
    this.edgeTargets = new int[edges];
    for (int edge = 0; edge < edges; edge++) {
      firstEdges[builder.sources.get(edge)]++;
    }
    for (int state = 0; state < rules.length; state++) {
      firstEdges[state + 1] += firstEdges[state];
    }
    for (int edge = edges - 1; edge >= 0; edge--) {
      int slot = --firstEdges[builder.sources.get(edge)];
      edgeLabels[slot] = builder.edgeLabels.get(edge);
      edgeTargets[slot] = builder.targets.get(edge);
    }
  }

  public int size() {
    return rules.length;
  }

  /** Returns the start state of each entry; see {@link Thompson#entry}. */
  public int[] starts() {
    return starts.clone();
  }

  /** Returns the distinct sets on the edges, in order of first use. */
  public List<CodePointSet> labels() {
    return labels;
  }

  public int rule(int state) {
    return rules[state];
  }

  public Role role(int state) {
    return roles[state];
  }

  public int firstEdge(int state) {
    return firstEdges[state];
  }

  /** Returns an index into {@link #labels}, or {@link #EPSILON}. */
  public int label(int edge) {
    return edgeLabels[edge];
  }

  public int target(int edge) {
    return edgeTargets[edge];
  }

  /** Gathers states and edges. States are numbered as they are made. */
  public static final class Builder {
    private final List<CodePointSet> labels = new ArrayList<>();
    private final Map<CodePointSet, Integer> labelIndexes = new HashMap<>();
    private final IntList rules = new IntList();
    private final List<Role> roles = new ArrayList<>();
    private final IntList sources = new IntList();
    private final IntList edgeLabels = new IntList();
    private final IntList targets = new IntList();

    public int addState(int rule) {
      rules.add(rule);
      roles.add(Role.PLAIN);
      return rules.size() - 1;
    }

    public void setRole(int state, Role role) {
      roles.set(state, role);
    }

    public void addEpsilon(int from, int to) {
      add(from, EPSILON, to);
    }

    public void addEdge(int from, CodePointSet on, int to) {
      Integer known = labelIndexes.putIfAbsent(on, labels.size());
      if (known == null) {
        labels.add(on);
      }
      add(from, known == null ? labels.size() - 1 : known, to);
    }

    private void add(int from, int label, int to) {
      sources.add(from);
      edgeLabels.add(label);
      targets.add(to);
    }

    int edgeCount() {
      return sources.size();
    }

    /** Turns round every edge added since there were {@code count}. */
    void reverseEdgesSince(int count) {
      for (int edge = count; edge < sources.size(); edge++) {
        int source = sources.get(edge);
        sources.set(edge, targets.get(edge));
        targets.set(edge, source);
      }
    }

    public Nfa build(int... starts) {
      return new Nfa(this, starts);
    }
  }
}
