package dev.munch.run;

import java.util.Optional;

/**
 * A generated scanner at work on one input. It is called by reflection, so whatever the scanner
 * throws arrives inside an {@code InvocationTargetException}.
 */
public interface RunningScanner {
  /** Returns the next token, or nothing at the end of the input. */
  Optional<ScannedToken> next() throws ReflectiveOperationException;

  /** Returns {@code LINE:COLUMN} of the token in hand, also after {@link #next} has thrown. */
  String place() throws ReflectiveOperationException;
}
