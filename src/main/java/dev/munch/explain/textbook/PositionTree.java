package dev.munch.explain.textbook;

import dev.munch.automata.Budget;
import dev.munch.automata.IntList;
import dev.munch.automata.Thompson;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.regex.Regex;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * The syntax tree of {@code (r)#} for each rule, with nullable, firstpos and lastpos. Sequences and
 * choices are binary and lean left, as courses draw them, and counts are written out. A guard is a
 * position of its own before the end marker.
 */
public final class PositionTree {
  private static final int INTS_PER_NODE = 20;

  /** What a node is. */
  public enum Kind {
    SYMBOL,
    GUARD,
    END_MARKER,
    EMPTY_STRING,
    EMPTY_LANGUAGE,
    SEQUENCE,
    CHOICE,
    STAR,
    PLUS,
    OPTIONAL
  }

  /**
   * A node. Nodes are numbered in postfix order.
   *
   * @param children the numbers of its children
   * @param position a leaf's position, from 1, or 0 if it has none
   * @param symbols what a leaf reads
   */
  public record Node(
      Kind kind,
      int rule,
      List<Integer> children,
      int position,
      CodePointSet symbols,
      boolean nullable) {}

  private final Spec spec;
  private final Budget budget;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Node> leaves = new ArrayList<>();
  private final List<Integer> roots = new ArrayList<>();
  private final PositionSets sets = new PositionSets();
  private final IntList firsts = new IntList();
  private final IntList lasts = new IntList();
  private int rule;

  private PositionTree(Spec spec, Budget budget) {
    this.spec = spec;
    this.budget = budget;
  }

  /**
   * Returns the trees of a spec's rules.
   *
   * @throws DiagnosticException if a pattern is too large, or has an operator that no position can
   *     stand for
   * @throws Budget.Exceeded if the trees take too much room
   */
  public static PositionTree of(Spec spec, Budget budget) {
    Thompson.checkSize(spec);
    PositionTree tree = new PositionTree(spec, budget);
    for (int index = 0; index < spec.rules().size(); index++) {
      if (spec.rules().get(index).trigger() instanceof Trigger.Text text) {
        tree.addRule(index, text);
      }
    }
    return tree;
  }

  public List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  /** Returns the root of each rule that matches text. */
  public List<Integer> roots() {
    return Collections.unmodifiableList(roots);
  }

  /** Returns the leaves that have a position, in its order. */
  public List<Node> positions() {
    return Collections.unmodifiableList(leaves);
  }

  public int[] firstpos(int node) {
    return sets.members(firsts.get(node));
  }

  public int[] lastpos(int node) {
    return sets.members(lasts.get(node));
  }

  private void addRule(int index, Trigger.Text text) {
    rule = index;
    int all = add(text.head());
    boolean looksAhead = text.trailing() != null || text.guard() != null;
    if (looksAhead && text.head().nullable() && !spec.traits().emptyMatchesCount()) {
      throw inexpressible("lookahead after a pattern that can be empty");
    }
    if (text.trailing() != null) {
      all = sequence(all, add(text.trailing()));
    }
    if (text.guard() != null) {
      all = sequence(all, leaf(Kind.GUARD, text.guard().next()));
    }
    roots.add(sequence(all, leaf(Kind.END_MARKER, CodePointSet.NONE)));
  }

  private int add(Regex regex) {
    return switch (regex.op()) {
      case EMPTY -> blank(Kind.EMPTY_STRING);
      case CHARS -> {
        CodePointSet set = ((Regex.Chars) regex).set();
        yield set.isEmpty() ? blank(Kind.EMPTY_LANGUAGE) : leaf(Kind.SYMBOL, set);
      }
      case SEQUENCE -> joined(((Regex.Sequence) regex).items(), this::sequence);
      case CHOICE -> joined(((Regex.Choice) regex).options(), this::choice);
      case REPEAT -> repeat((Regex.Repeat) regex);
      case GROUP -> add(((Regex.Group) regex).body());
      case NOT -> throw inexpressible("negation (!)");
      case UP_TO -> throw inexpressible("the up-to operator (~)");
    };
  }

  private int joined(List<Regex> parts, IntBinaryOperator join) {
    int all = add(parts.get(0));
    for (Regex part : parts.subList(1, parts.size())) {
      all = join.applyAsInt(all, add(part));
    }
    return all;
  }

  /** Writes {@code r{2,}} as {@code r r+}, and {@code r{1,3}} as {@code r (r r?)?}. */
  private int repeat(Regex.Repeat repeat) {
    IntList copies = new IntList();
    do {
      copies.add(add(repeat.body()));
    } while (copies.size() < Math.max(repeat.min(), repeat.max()));
    int all = copies.pop();
    if (repeat.max() == Regex.UNBOUNDED) {
      all = unary(repeat.min() == 0 ? Kind.STAR : Kind.PLUS, all);
    } else if (copies.size() >= repeat.min()) {
      all = unary(Kind.OPTIONAL, all);
    }
    while (!copies.isEmpty()) {
      all = sequence(copies.pop(), all);
      if (copies.size() >= repeat.min()) {
        all = unary(Kind.OPTIONAL, all);
      }
    }
    return all;
  }

  private int leaf(Kind kind, CodePointSet symbols) {
    Node leaf = new Node(kind, rule, List.of(), leaves.size() + 1, symbols, false);
    leaves.add(leaf);
    return store(leaf, leaf.position, leaf.position);
  }

  private int blank(Kind kind) {
    return inner(
        kind, List.of(), kind == Kind.EMPTY_STRING, PositionSets.EMPTY, PositionSets.EMPTY);
  }

  private int unary(Kind kind, int body) {
    boolean nullable = kind != Kind.PLUS || nullable(body);
    return inner(kind, List.of(body), nullable, firsts.get(body), lasts.get(body));
  }

  private int choice(int left, int right) {
    return inner(
        Kind.CHOICE,
        List.of(left, right),
        nullable(left) || nullable(right),
        sets.union(firsts.get(left), firsts.get(right)),
        sets.union(lasts.get(left), lasts.get(right)));
  }

  private int sequence(int left, int right) {
    return inner(
        Kind.SEQUENCE,
        List.of(left, right),
        nullable(left) && nullable(right),
        nullable(left) ? sets.union(firsts.get(left), firsts.get(right)) : firsts.get(left),
        nullable(right) ? sets.union(lasts.get(left), lasts.get(right)) : lasts.get(right));
  }

  private boolean nullable(int node) {
    return nodes.get(node).nullable;
  }

  private int inner(Kind kind, List<Integer> children, boolean nullable, int first, int last) {
    return store(new Node(kind, rule, children, 0, CodePointSet.NONE, nullable), first, last);
  }

  private int store(Node node, int first, int last) {
    if (!budget.spend(INTS_PER_NODE * Budget.STORED)) {
      throw new Budget.Exceeded(rule);
    }
    nodes.add(node);
    firsts.add(first);
    lasts.add(last);
    return nodes.size() - 1;
  }

  private DiagnosticException inexpressible(String feature) {
    Rule culprit = spec.rules().get(rule);
    return new DiagnosticException(
        Diagnostic.error(
            "not-expressible",
            culprit.span(),
            "positions and followpos cannot express " + feature,
            "use --method thompson and the stages nfa, dfa, min and table"));
  }
}
