package dev.munch.read;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  /** Longer words get no suggestion, which keeps a comparison's cost small. */
  private static final int LONGEST = 64;

  private static final int SHORTEST_ABBREVIATION = 3;

  private Spelling() {}

  /** Returns "did you mean `prefix name suffix`?" for the closest name, or else {@code other}. */
  public static String didYouMean(
      String word, Iterable<String> names, String prefix, String suffix, String other) {
    Optional<String> name = closest(word, names);
    return name.isPresent() ? "did you mean `" + prefix + name.get() + suffix + "`?" : other;
  }

  /**
   * Returns the error for an unknown {@code word}, which stands in its span. If one of the names is
   * close, the fix is to write that instead.
   */
  public static Diagnostic suggest(Diagnostic unknown, String word, Iterable<String> names) {
    Span span = unknown.span();
    int at = span.text().lastIndexOf(word);
    Optional<String> name = closest(word, names);
    if (name.isEmpty() || name.get().equals(word)) {
      return unknown;
    }
    return meant(
        unknown,
        span.text().substring(0, at) + name.get() + span.text().substring(at + word.length()));
  }

  /** Returns the diagnostic with the fix to write {@code text} in place of its span. */
  public static Diagnostic meant(Diagnostic fault, String text) {
    String fix = "did you mean `" + text + "`?";
    return new Diagnostic(
            fault.severity(), fault.code(), fault.span(), fault.message(), fix, fault.notes())
        .withReplacement(fault.span(), text);
  }

  /**
   * Returns the first of the names nearest to {@code word}, if about a third of its letters or
   * fewer must change. Case does not count, and swapping two neighbours is one change. Failing
   * that, returns the name that spells the word out, or its longest shortening.
   */
  public static Optional<String> closest(String word, Iterable<String> names) {
    if (word.length() > LONGEST) {
      return Optional.empty();
    }
    String wanted = word.toLowerCase(Locale.ROOT);
    String best = null;
    int tooFar = (word.length() + 1) / 3 + 1;
    for (String name : names) {
      if (Math.abs(name.length() - word.length()) < tooFar) {
        int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
        if (distance < tooFar) {
          best = name;
          tooFar = distance;
        }
      }
    }
    return best != null ? Optional.of(best) : abbreviation(wanted, names);
  }

  private static Optional<String> abbreviation(String wanted, Iterable<String> names) {
    String best = null;
    int longest = SHORTEST_ABBREVIATION - 1;
    for (String name : names) {
      int shared = Math.min(wanted.length(), name.length());
      if (shared > longest && name.regionMatches(true, 0, wanted, 0, shared)) {
        best = name;
        longest = shared;
      }
    }
    return Optional.ofNullable(best);
  }

  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
