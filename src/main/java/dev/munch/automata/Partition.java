package dev.munch.automata;

/** Blocks of states that can be split in time proportional to the states marked. */
final class Partition {
  /** The states, block after block; a block's marked states come first. */
  private final int[] states;

  private final int[] places;
  private final int[] blocks;
  private final int[] firsts;
  private final int[] ends;
  private final int[] markedCounts;
  private final IntList touched = new IntList();
  private int count;

  /** Starts from the given blocks, numbered below {@code count}. A block of -1 leaves one out. */
  Partition(int[] blockOfState, int count) {
    int size = blockOfState.length;
    this.blocks = blockOfState;
    this.count = count;
    states = new int[size];
    places = new int[size];
    firsts = new int[size + 1];
    ends = new int[size + 1];
    markedCounts = new int[size];
    for (int block : blocks) {
      if (block >= 0) {
        firsts[block + 1]++;
      }
    }
    for (int block = 0; block < count; block++) {
      firsts[block + 1] += firsts[block];
      ends[block] = firsts[block];
    }
    for (int state = 0; state < size; state++) {
      if (blocks[state] >= 0) {
        places[state] = ends[blocks[state]]++;
        states[places[state]] = state;
      }
    }
  }

  int count() {
    return count;
  }

  int blockOf(int state) {
    return blocks[state];
  }

  int size(int block) {
    return ends[block] - firsts[block];
  }

  int member(int block, int index) {
    return states[firsts[block] + index];
  }

  /** Marks a state that is not marked yet. */
  void mark(int state) {
    int block = blocks[state];
    if (markedCounts[block] == 0) {
      touched.add(block);
    }
    int place = firsts[block] + markedCounts[block]++;
    int other = states[place];
    states[places[state]] = other;
    places[other] = places[state];
    states[place] = state;
    places[state] = place;
  }

  /** Parts marked from unmarked states in each block. The smaller part gets the next number. */
  void split() {
    while (!touched.isEmpty()) {
      int block = touched.pop();
      int marked = markedCounts[block];
      int middle = firsts[block] + marked;
      markedCounts[block] = 0;
      if (middle < ends[block]) {
        if (2 * marked <= size(block)) {
          firsts[count] = firsts[block];
          ends[count] = middle;
          firsts[block] = middle;
        } else {
          firsts[count] = middle;
          ends[count] = ends[block];
          ends[block] = middle;
        }
        for (int place = firsts[count]; place < ends[count]; place++) {
          blocks[states[place]] = count;
        }
        count++;
      }
    }
  }
}
