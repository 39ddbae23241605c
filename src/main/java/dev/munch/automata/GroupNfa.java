package dev.munch.automata;

import dev.munch.automata.Fragments.Fragment;
import dev.munch.regex.Regex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The NFA that places groups. The order of a state's edges is their priority, and some states save
 * the position in a slot: {@code 2g} where the group {@code g} starts, {@code 2g + 1} where it
 * ends.
 *
 * <p>A closure enters no state twice, so which paths share a state decides where a round that
 * matches nothing leaves its groups. The shapes of the repeats here give RE2's answers.
 */
final class GroupNfa {
  static final int NO_SLOT = -1;

  private final Fragments fragments;
  private final Nfa.Builder builder;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, Integer> slots = new HashMap<>();
  private final IntList starts = new IntList();
  private int rule;

  /** {@code groups} are the names of all groups, in the order of their numbers. */
  GroupNfa(List<String> groups, Budget budget) {
    fragments = new Fragments(budget);
    builder = fragments.nfa();
    groups.forEach(name -> numbers.put(name, numbers.size()));
  }

  /** Adds an entry for a rule's pattern. */
  void add(int index, Regex pattern) {
    rule = index;
    fragments.startRule(index);
    int end = builder.addState(rule);
    builder.setRole(end, Nfa.Role.ACCEPT);
    starts.add(before(pattern, end));
  }

  Nfa build() {
    return builder.build(starts.toArray());
  }

  /** Returns the slot that a state saves the position in, or {@link #NO_SLOT}. */
  int slot(int state) {
    return slots.getOrDefault(state, NO_SLOT);
  }

  /** Returns a state from which a match of {@code regex} leads to {@code next}. */
  private int before(Regex regex, int next) {
    return switch (regex.op()) {
      case EMPTY -> next;
      case CHARS -> {
        int state = builder.addState(rule);
        builder.addEdge(state, ((Regex.Chars) regex).set(), next);
        yield state;
      }
      case SEQUENCE -> {
        List<Regex> items = ((Regex.Sequence) regex).items();
        int state = next;
        for (int i = items.size() - 1; i >= 0; i--) {
          state = before(items.get(i), state);
        }
        yield state;
      }
      case CHOICE -> {
        int state = builder.addState(rule);
        for (Regex option : ((Regex.Choice) regex).options()) {
          builder.addEpsilon(state, before(option, next));
        }
        yield state;
      }
      case REPEAT -> repeat((Regex.Repeat) regex, next);
      case GROUP -> {
        Regex.Group group = (Regex.Group) regex;
        int slot = 2 * numbers.getOrDefault(group.name(), 0);
        yield saving(slot, before(group.body(), saving(slot + 1, next)));
      }
      case NOT, UP_TO -> {
        Fragment deterministic = fragments.of(regex);
        builder.addEpsilon(deterministic.end(), next);
        yield deterministic.start();
      }
    };
  }

  private int saving(int slot, int next) {
    int state = builder.addState(rule);
    slots.put(state, slot);
    builder.addEpsilon(state, next);
    return state;
  }

  /** Takes {@code r{2,}} as {@code r r+}, and {@code r{1,3}} as {@code r (r r?)?}. */
  private int repeat(Regex.Repeat repeat, int next) {
    Regex body = repeat.body();
    int state = next;
    int copies = repeat.min();
    if (repeat.max() == Regex.UNBOUNDED) {
      int loop = builder.addState(rule);
      state = before(body, loop);
      either(loop, state, next);
      if (copies-- == 0) {
        // A star whose body can be empty is (r+)?, so that it can take one empty round.
        state = body.nullable() ? either(builder.addState(rule), state, next) : loop;
      }
    }
    for (int i = repeat.min(); i < repeat.max(); i++) {
      state = either(builder.addState(rule), before(body, state), next);
    }
    for (; copies > 0; copies--) {
      state = before(body, state);
    }
    return state;
  }

  private int either(int state, int first, int second) {
    builder.addEpsilon(state, first);
    builder.addEpsilon(state, second);
    return state;
  }
}
