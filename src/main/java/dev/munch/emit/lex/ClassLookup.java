package dev.munch.emit.lex;

import dev.munch.automata.Alphabet;
import dev.munch.emit.PackedTables;
import dev.munch.emit.java.ClassBuilder;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Writes the map from code points to columns for a DFA beside the scanner's own. Such a DFA reads
 * few tokens, so only ASCII gets a table, and the rest a binary search.
 */
final class ClassLookup {
  private ClassLookup() {}

  /** Adds {@code #<name>Column(int c)}. The first class has the column 1. */
  static void add(ClassBuilder out, PackedTables packed, String name, Alphabet alphabet) {
    String prefix = name.toUpperCase(Locale.ROOT);
    int runs = alphabet.runCount();
    packed.add(
        prefix + "_ASCII",
        IntStream.range(0, 128).map(c -> 1 + alphabet.classOf(c)).toArray(),
        1,
        "The column of each ASCII character.");
    packed.addInts(
        prefix + "_RUNS",
        IntStream.range(0, runs).map(alphabet::runStart).toArray(),
        1,
        "Where each run of like code points starts.");
    packed.add(
        prefix + "_COLUMNS",
        IntStream.range(0, runs).map(run -> 1 + alphabet.runClass(run)).toArray(),
        1,
        "The column of each run.");
    out.method(
        "private static int #" + name + "Column(int c)",
        "",
        """
        if (c < 128) {
          return #%1$s_ASCII[c];
        }
        int run = @Arrays.binarySearch(#%1$s_RUNS, c);
        return #%1$s_COLUMNS[run < 0 ? -run - 2 : run];
        """
            .formatted(prefix));
  }
}
