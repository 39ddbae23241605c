package dev.munch.automata;

import java.util.Arrays;

/**
 * Turns the labelled NFA edges that leave one DFA state into its row.
 *
 * <p>Most classes behave alike in any one state, so the labels that are present first split the
 * classes into parts, and each part's target set is gathered once. The parts form a tree: a node is
 * its parent's classes that are also in one more label, so the path to the root lists the labels.
 */
final class Moves {
  private final int[][] classesOfLabel;

  /** For each label, the newest of its edges; each edge links to the one before. */
  private final int[] newestEdge;

  private final IntList edgeTargets = new IntList();
  private final IntList edgeLinks = new IntList();
  private final IntList labelsPresent = new IntList();

  private final int[] partOfClass;
  private final IntList parents = new IntList();
  private final IntList partLabels = new IntList();
  private final IntList newestChildren = new IntList();
  private final IntList partTargets = new IntList();

  Moves(Nfa nfa, Alphabet alphabet) {
    classesOfLabel = nfa.labels().stream().map(alphabet::classesOf).toArray(int[][]::new);
    newestEdge = new int[classesOfLabel.length];
    Arrays.fill(newestEdge, -1);
    partOfClass = new int[alphabet.size()];
  }

  void add(int label, int target) {
    if (newestEdge[label] < 0) {
      labelsPresent.add(label);
    }
    edgeLinks.add(newestEdge[label]);
    newestEdge[label] = edgeTargets.size();
    edgeTargets.add(target);
  }

  /** Appends the row for the edges added, forgets them, and returns the steps taken. */
  long finishRow(StateSets kernels, IntList rows) {
    long steps = splitClasses();
    for (int part : partOfClass) {
      if (part != 0 && partTargets.get(part) == Dfa.NONE) {
        for (int node = part; node != 0; node = parents.get(node)) {
          for (int edge = newestEdge[partLabels.get(node)]; edge >= 0; edge = edgeLinks.get(edge)) {
            kernels.add(edgeTargets.get(edge));
            steps++;
          }
        }
        partTargets.set(part, kernels.intern());
      }
      rows.add(partTargets.get(part));
    }
    while (!labelsPresent.isEmpty()) {
      newestEdge[labelsPresent.pop()] = -1;
    }
    edgeTargets.clear();
    edgeLinks.clear();
    return steps;
  }

  private long splitClasses() {
    parents.clear();
    partLabels.clear();
    newestChildren.clear();
    partTargets.clear();
    Arrays.fill(partOfClass, addPart(0, Nfa.EPSILON));
    long steps = 0;
    for (int i = 0; i < labelsPresent.size(); i++) {
      int label = labelsPresent.get(i);
      for (int symbol : classesOfLabel[label]) {
        int part = partOfClass[symbol];
        if (partLabels.get(newestChildren.get(part)) != label) {
          newestChildren.set(part, addPart(part, label));
        }
        partOfClass[symbol] = newestChildren.get(part);
      }
      steps += classesOfLabel[label].length;
    }
    return steps;
  }

  private int addPart(int parent, int label) {
    parents.add(parent);
    partLabels.add(label);
    newestChildren.add(0);
    partTargets.add(Dfa.NONE);
    return parents.size() - 1;
  }
}
