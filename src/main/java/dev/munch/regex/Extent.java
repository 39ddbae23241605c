package dev.munch.regex;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What is known of a pattern without walking it.
 *
 * @param states about how many states Thompson's NFA takes, repeats and definitions written out; it
 *     stops at {@code Integer.MAX_VALUE}
 * @param depth the height of the tree
 * @param length how many code points every match has, or {@link #VARIABLE}
 * @param nullable whether the empty string matches
 * @param groups the names of the groups in it, in the order in which they open
 */
public record Extent(int states, int depth, int length, boolean nullable, Set<String> groups) {
  /** The {@code length} of a pattern whose matches may differ in length. */
  public static final int VARIABLE = -1;

  static final Extent EMPTY = new Extent(2, 1, 0, true, Set.of());
  static final Extent CHARS = new Extent(2, 1, 1, false, Set.of());

  static Extent ofSequence(List<Regex> items) {
    long states = 0;
    int depth = 0;
    long length = 0;
    boolean nullable = true;
    for (Regex item : items) {
      Extent part = item.extent();
      states += part.states;
      depth = Math.max(depth, part.depth);
      length = length == VARIABLE || part.length == VARIABLE ? VARIABLE : length + part.length;
      nullable &= part.nullable;
    }
    return new Extent(clamp(states), depth + 1, clamp(length), nullable, groupsOf(items));
  }

  static Extent ofChoice(List<Regex> options) {
    long states = -2;
    int depth = 0;
    int length = options.get(0).extent().length;
    boolean nullable = false;
    for (Regex option : options) {
      Extent part = option.extent();
      states += part.states + 2L;
      depth = Math.max(depth, part.depth);
      length = length == part.length ? length : VARIABLE;
      nullable |= part.nullable;
    }
    return new Extent(clamp(states), depth + 1, length, nullable, groupsOf(options));
  }

  private static Set<String> groupsOf(List<Regex> parts) {
    Set<String> names = new LinkedHashSet<>();
    for (Regex part : parts) {
      names.addAll(part.extent().groups);
    }
    return names.isEmpty() ? Set.of() : Collections.unmodifiableSet(names);
  }

  Extent times(int min, int max) {
    long copies = Math.max(1, Math.max(min, max));
    long total = min == max && length != VARIABLE ? copies * length : VARIABLE;
    return new Extent(
        clamp(copies * states + 2), depth + 1, clamp(total), nullable || min == 0, groups);
  }

  Extent wrapped(boolean matchesEmpty) {
    return new Extent(clamp(states + 2L), depth + 1, VARIABLE, matchesEmpty, Set.of());
  }

  Extent named(String name) {
    Set<String> names = new LinkedHashSet<>(List.of(name));
    names.addAll(groups);
    return new Extent(
        clamp(states + 2L), depth + 1, length, nullable, Collections.unmodifiableSet(names));
  }

  private static int clamp(long value) {
    return (int) Math.min(value, Integer.MAX_VALUE);
  }
}
