package dev.munch.explain.diff;

import java.util.Optional;

/**
 * The result of a comparison.
 *
 * @param same whether the two were shown to be the same
 * @param witness an input on which they differ; with neither this nor {@code same}, it is undecided
 * @param report what to print, in lines that end in LF
 */
public record Verdict(boolean same, Optional<String> witness, String report) {
  static Verdict same(String report) {
    return new Verdict(true, Optional.empty(), report);
  }

  static Verdict different(String witness, String report) {
    return new Verdict(false, Optional.of(witness), report);
  }

  static Verdict undecided(String report) {
    return new Verdict(false, Optional.empty(), report);
  }

  Verdict withNote(String note) {
    return new Verdict(same, witness, report + "note: " + note + "\n");
  }
}
