package dev.munch.table;

import dev.munch.automata.Dfa;
import java.util.Optional;

/**
 * The few ASCII characters that can end a long run, such as the inside of a string or a comment.
 * Every other one leaves the state as it is, so a scanner can search for these in bulk.
 *
 * @param state the state's row
 * @param first a character that ends the run
 * @param second another, or the same
 * @param below all characters below this may end it too
 */
public record Stops(int state, int first, int second, int below) {
  private static final int DELETE = 0x7F;

  /** Returns a state's stops, unless it has too many. */
  static Optional<Stops> of(Dfa dfa, int state, int row) {
    int[] printable = {DELETE, DELETE};
    int count = 0;
    int below = 0;
    for (int c = 0; c <= DELETE; c++) {
      if (dfa.next(state, dfa.alphabet().classOf(c)) == state) {
        continue;
      }
      if (c < ' ') {
        below = c + 1;
      } else if (count < printable.length) {
        printable[count++] = c;
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Stops(row, printable[0], printable[1], below));
  }
}
