package dev.munch.automata;

import dev.munch.unicode.CodePointSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A partition of all code points into classes that an automaton does not tell apart. Classes are
 * numbered by their lowest member. They are stored as runs: stretches of one class.
 */
public final class Alphabet {
  private final int[] runStarts;
  private final int[] runClasses;
  private final List<CodePointSet> members;

  /** Takes runs with any ids from 0, joins neighbours and numbers the classes. */
  private Alphabet(int[] starts, int[] ids) {
    int[] classOfId = new int[Arrays.stream(ids).max().orElseThrow() + 1];
    Arrays.fill(classOfId, -1);
    IntList joinedStarts = new IntList();
    IntList classes = new IntList();
    int count = 0;
    for (int run = 0; run < ids.length; run++) {
      if (classOfId[ids[run]] < 0) {
        classOfId[ids[run]] = count++;
      }
      if (run == 0 || ids[run] != ids[run - 1]) {
        joinedStarts.add(starts[run]);
        classes.add(classOfId[ids[run]]);
      }
    }
    runStarts = joinedStarts.toArray();
    runClasses = classes.toArray();
    List<CodePointSet.Builder> sets =
        Stream.generate(CodePointSet.Builder::new).limit(count).toList();
    for (int run = 0; run < runStarts.length; run++) {
      sets.get(runClasses[run]).add(runStarts[run], runEnd(run) - 1);
    }
    members = sets.stream().map(CodePointSet.Builder::build).toList();
  }

  /** Returns the coarsest partition in which each of the sets is a union of classes. */
  public static Alphabet of(List<CodePointSet> sets) {
    int[] starts = bounds(sets);
    int[] ids = new int[starts.length];
    // A set splits the part of a class that it covers off under a new id. Ids that fall empty are
    // used again, so there are never more than twice as many as runs.
    int[] sizes = new int[2 * starts.length + 1];
    int[] splitOff = new int[sizes.length];
    int[] splitBy = new int[sizes.length];
    sizes[0] = starts.length;
    IntList free = new IntList();
    for (int id = sizes.length - 1; id > 0; id--) {
      free.add(id);
    }
    for (int index = 0; index < sets.size(); index++) {
      CodePointSet set = sets.get(index);
      for (int range = 0; range < set.rangeCount(); range++) {
        int run = Arrays.binarySearch(starts, set.first(range));
        for (; run < starts.length && starts[run] <= set.last(range); run++) {
          int id = ids[run];
          if (splitBy[id] != index + 1) {
            splitBy[id] = index + 1;
            splitOff[id] = free.pop();
          }
          ids[run] = splitOff[id];
          sizes[ids[run]]++;
          if (--sizes[id] == 0) {
            free.add(id);
          }
        }
      }
    }
    return new Alphabet(starts, ids);
  }

  /** Returns how many runs each set covers: the steps that it costs {@link #of}. */
  static long[] costs(List<CodePointSet> sets) {
    int[] starts = bounds(sets);
    long[] costs = new long[sets.size()];
    for (int index = 0; index < costs.length; index++) {
      CodePointSet set = sets.get(index);
      for (int range = 0; range < set.rangeCount(); range++) {
        costs[index] += runOf(starts, set.last(range)) - runOf(starts, set.first(range)) + 1;
      }
    }
    return costs;
  }

  private static int[] bounds(List<CodePointSet> sets) {
    BitSet bounds = new BitSet();
    bounds.set(0);
    for (CodePointSet set : sets) {
      for (int range = 0; range < set.rangeCount(); range++) {
        bounds.set(set.first(range));
        bounds.set(set.last(range) + 1);
      }
    }
    bounds.clear(CodePointSet.END);
    return bounds.stream().toArray();
  }

  private static int runOf(int[] starts, int codePoint) {
    int found = Arrays.binarySearch(starts, codePoint);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the partition in which classes with the same {@code group} are one. */
  Alphabet merged(int[] group) {
    return new Alphabet(runStarts, Arrays.stream(runClasses).map(c -> group[c]).toArray());
  }

  public int size() {
    return members.size();
  }

  public int classOf(int codePoint) {
    return runClasses[runOf(runStarts, codePoint)];
  }

  public CodePointSet members(int symbol) {
    return members.get(symbol);
  }

  /** Returns, ascending, the classes that make up a set which this partition respects. */
  public int[] classesOf(CodePointSet set) {
    IntList classes = new IntList();
    for (int range = 0; range < set.rangeCount(); range++) {
      int run = runOf(runStarts, set.first(range));
      for (; run < runStarts.length && runStarts[run] <= set.last(range); run++) {
        if (members(runClasses[run]).first(0) == runStarts[run]) {
          classes.add(runClasses[run]);
        }
      }
    }
    return classes.toArray();
  }

  public int runCount() {
    return runStarts.length;
  }

  public int runStart(int run) {
    return runStarts[run];
  }

  /** Returns the code point after a run's last. */
  public int runEnd(int run) {
    return run + 1 < runStarts.length ? runStarts[run + 1] : CodePointSet.END;
  }

  public int runClass(int run) {
    return runClasses[run];
  }
}
