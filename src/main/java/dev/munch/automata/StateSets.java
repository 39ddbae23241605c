package dev.munch.automata;

import java.util.Arrays;

/**
 * Numbers distinct sets of NFA states. A set is gathered with {@link #add} and then looked up.
 * Hashing and comparing ignore order, so nothing is ever sorted.
 */
public final class StateSets {
  private static final int PAGE_BITS = 16;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  /** All members, set after set. Pages spare the copy, and the doubled memory, of growing. */
  private int[][] pages = new int[16][];

  private final IntList ends = new IntList();
  private final IntList hashes = new IntList();

  /** Open addressing; a slot holds a set's number plus one. */
  private int[] slots = new int[64];

  private final int[] gathered;
  private final int[] gatheredIn;
  private int round = 1;
  private int count;
  private int hash;

  public StateSets(int nfaSize) {
    gathered = new int[nfaSize];
    gatheredIn = new int[nfaSize];
    ends.add(0);
  }

  int size() {
    return hashes.size();
  }

  /** Returns the index of a set's first member; the next set's is the end. */
  public int first(int set) {
    return ends.get(set);
  }

  public int member(int index) {
    return pages[index >>> PAGE_BITS][index & PAGE_MASK];
  }

  public void add(int state) {
    if (gatheredIn[state] != round) {
      gatheredIn[state] = round;
      gathered[count++] = state;
      hash += mix(state);
    }
  }

  /** Scatters a state's number, so that sums of these make good hashes of sets. */
  static int mix(int state) {
    long mixed = (state + 1L) * 0x9E3779B97F4A7C15L;
    return (int) (((mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L) >>> 32);
  }

  /** Returns the number of the gathered set, new or known, and starts on the next. */
  public int intern() {
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0 && !isGathered(slots[slot] - 1)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    int set = slots[slot] - 1;
    if (set < 0) {
      set = size();
      slots[slot] = set + 1;
      store();
    }
    round++;
    count = 0;
    hash = 0;
    return set;
  }

  private boolean isGathered(int set) {
    int end = first(set + 1);
    if (hashes.get(set) != hash || end - first(set) != count) {
      return false;
    }
    for (int i = first(set); i < end; i++) {
      if (gatheredIn[member(i)] != round) {
        return false;
      }
    }
    return true;
  }

  private void store() {
    int end = first(size());
    for (int i = 0; i < count; i++, end++) {
      int page = end >>> PAGE_BITS;
      if ((end & PAGE_MASK) == 0) {
        pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
        pages[page] = new int[PAGE_MASK + 1];
      }
      pages[page][end & PAGE_MASK] = gathered[i];
    }
    ends.add(end);
    hashes.add(hash);
    if (2 * size() > slots.length) {
      slots = new int[2 * slots.length];
      for (int set = 0; set < size(); set++) {
        int slot = hashes.get(set) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = set + 1;
      }
    }
  }
}
