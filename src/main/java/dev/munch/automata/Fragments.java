package dev.munch.automata;

import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Thompson's construction for one pattern at a time. States are numbered as courses do it, in
 * postfix order: two for an operand, two for a choice or a repeat, none for a sequence.
 */
final class Fragments {
  /** A piece of NFA. No edge of it enters {@code start} or leaves {@code end}. */
  record Fragment(int start, int end) {}

  private final Nfa.Builder nfa = new Nfa.Builder();
  private final Budget budget;
  private final Map<Regex, Dfa> determinized;
  private int rule;

  Fragments(Budget budget) {
    this(budget, new IdentityHashMap<>());
  }

  private Fragments(Budget budget, Map<Regex, Dfa> determinized) {
    this.budget = budget;
    this.determinized = determinized;
  }

  Nfa.Builder nfa() {
    return nfa;
  }

  /** Says which rule the next states belong to. */
  void startRule(int index) {
    rule = index;
  }

  /** Returns an NFA that accepts just {@code regex}. */
  Nfa whole(Regex regex) {
    Fragment all = of(regex);
    nfa.setRole(all.end, Nfa.Role.ACCEPT);
    return nfa.build(all.start);
  }

  Fragment of(Regex regex) {
    return switch (regex.op()) {
      case EMPTY -> {
        Fragment empty = pair();
        nfa.addEpsilon(empty.start, empty.end);
        yield empty;
      }
      case CHARS -> {
        Fragment operand = pair();
        nfa.addEdge(operand.start, ((Regex.Chars) regex).set(), operand.end);
        yield operand;
      }
      case SEQUENCE -> joined(((Regex.Sequence) regex).items(), /* choice= */ false);
      case CHOICE -> joined(((Regex.Choice) regex).options(), /* choice= */ true);
      case REPEAT -> repeat((Regex.Repeat) regex);
      case GROUP -> of(((Regex.Group) regex).body());
      case NOT -> embed(determinize(regex, ((Regex.Not) regex).body()), true);
      case UP_TO -> {
        Regex suffixed = Regex.sequence(Regex.star(Regex.ANY), ((Regex.UpTo) regex).body());
        yield embed(determinize(regex, suffixed), false);
      }
    };
  }

  private Fragment joined(List<Regex> parts, boolean choice) {
    Fragment all = of(parts.get(0));
    for (Regex part : parts.subList(1, parts.size())) {
      all = choice ? either(all, of(part)) : then(all, of(part));
    }
    return all;
  }

  /** Returns a fragment for the matches of {@code regex} read backwards. */
  Fragment reversed(Regex regex) {
    int before = nfa.edgeCount();
    Fragment forward = of(regex);
    nfa.reverseEdgesSince(before);
    return new Fragment(forward.end, forward.start);
  }

  private Fragment pair() {
    return new Fragment(nfa.addState(rule), nfa.addState(rule));
  }

  private Fragment then(Fragment first, Fragment second) {
    nfa.addEpsilon(first.end, second.start);
    return new Fragment(first.start, second.end);
  }

  private Fragment either(Fragment left, Fragment right) {
    Fragment both = pair();
    nfa.addEpsilon(both.start, left.start);
    nfa.addEpsilon(both.start, right.start);
    nfa.addEpsilon(left.end, both.end);
    nfa.addEpsilon(right.end, both.end);
    return both;
  }

  /** Chains copies of the body. Each copy from the {@code min}th on may be the last. */
  private Fragment repeat(Regex.Repeat repeat) {
    IntList exits = new IntList();
    Fragment last = of(repeat.body());
    int first = last.start;
    for (int done = 1; done < Math.max(repeat.min(), repeat.max()); done++) {
      if (done >= repeat.min()) {
        exits.add(last.end);
      }
      Fragment copy = of(repeat.body());
      then(last, copy);
      last = copy;
    }
    if (repeat.max() == Regex.UNBOUNDED) {
      nfa.addEpsilon(last.end, last.start);
    }
    Fragment all = pair();
    nfa.addEpsilon(all.start, first);
    if (repeat.min() == 0) {
      exits.add(all.start);
    }
    exits.add(last.end);
    while (!exits.isEmpty()) {
      nfa.addEpsilon(exits.pop(), all.end);
    }
    return all;
  }

  /** Returns the minimal DFA of {@code body}, built once however often {@code node} is used. */
  private Dfa determinize(Regex node, Regex body) {
    Dfa dfa = determinized.get(node);
    if (dfa == null) {
      Fragments inner = new Fragments(budget, determinized);
      inner.startRule(rule);
      dfa = Minimization.of(SubsetConstruction.of(inner.whole(body), budget).dfa());
      determinized.put(node, dfa);
    }
    return dfa;
  }

  /** Copies a DFA in: its complement, or else its paths up to the first accepting state. */
  private Fragment embed(Dfa dfa, boolean complement) {
    if (!budget.spend((dfa.alphabet().size() + 16L) * dfa.size() * Budget.STORED)) {
      throw new Budget.Exceeded(rule);
    }
    Fragment all = pair();
    int dead = nfa.addState(rule);
    int first = dead + 1;
    for (int state = 0; state < dfa.size(); state++) {
      nfa.addState(rule);
    }
    nfa.addEpsilon(all.start, first + dfa.start(0));
    if (complement) {
      nfa.addEdge(dead, CodePointSet.ALL, dead);
      nfa.addEpsilon(dead, all.end);
    }
    for (int state = 0; state < dfa.size(); state++) {
      boolean accepts = dfa.accept(state) != Dfa.NONE;
      if (accepts != complement) {
        nfa.addEpsilon(first + state, all.end);
      }
      Map<Integer, CodePointSet.Builder> byTarget = new TreeMap<>();
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        int target = dfa.next(state, symbol);
        if (complement || (!accepts && target != Dfa.NONE)) {
          byTarget
              .computeIfAbsent(
                  target == Dfa.NONE ? dead : first + target, k -> new CodePointSet.Builder())
              .add(dfa.alphabet().members(symbol));
        }
      }
      int from = first + state;
      byTarget.forEach((target, set) -> nfa.addEdge(from, set.build(), target));
    }
    return all;
  }
}
