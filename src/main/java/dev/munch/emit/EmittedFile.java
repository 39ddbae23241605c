package dev.munch.emit;

import dev.munch.diagnostic.Span;
import java.util.Map;

/**
 * One output file.
 *
 * @param path relative to the output folder, with {@code /} between names
 * @param origins for each line (from 1) that holds the user's Java, where the spec has it
 */
public record EmittedFile(String path, String text, Map<Integer, Span> origins) {
  public EmittedFile {
    origins = Map.copyOf(origins);
  }
}
