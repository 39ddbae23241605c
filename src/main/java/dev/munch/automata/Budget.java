package dev.munch.automata;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.spec.Rule;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The work that determinizing one spec may take. It is counted, never timed, so a spec passes or
 * fails alike on every machine. A unit is one step; what is stored costs more, so that one limit
 * bounds both time and memory.
 */
public final class Budget {
  /** In millions of units. */
  public static final int DEFAULT_LIMIT = 1000;

  /** The cost of keeping one int. */
  public static final int STORED = 24;

  private static final long REPORT_EVERY = 20_000_000;

  private final int limit;
  private final Consumer<String> progress;
  private long spent;
  private long nextReport = REPORT_EVERY;

  /** Makes a budget of {@code limit} million units. */
  public Budget(int limit, Consumer<String> progress) {
    this.limit = limit;
    this.progress = progress;
  }

  public static Budget standard() {
    return new Budget(DEFAULT_LIMIT, doing -> {});
  }

  /** The work is more than the budget allows. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int rule;

    public Exceeded(int rule) {
      super(null, null, false, false);
      this.rule = rule;
    }

    /** Returns the index of the rule most to blame. */
    public int rule() {
      return rule;
    }
  }

  /** Counts work, and tells whether the budget still holds. */
  public boolean spend(long units) {
    spent += units;
    return spent <= limit * 1_000_000L;
  }

  /** Returns the work so far, in millions of units, rounded up. */
  public long spent() {
    return (spent + 999_999) / 1_000_000;
  }

  void reportStates(int count) {
    if (spent >= nextReport) {
      nextReport = spent + REPORT_EVERY;
      progress.accept(String.format(Locale.ROOT, "building the DFA, %,d states so far", count));
    }
  }

  /** Returns the error for an exceeded budget. */
  public DiagnosticException refusal(Rule culprit) {
    return new DiagnosticException(
        Diagnostic.error(
            "too-much-work",
            culprit.span(),
            "the DFA grows past the work limit of " + limit + ", and this rule adds most to it",
            "a count after a loop over the same characters doubles the states at each step: lower"
                + " it, or match more loosely and check in an action; if the spec is just large,"
                + " give Java more memory and try --work-limit "
                + Math.min(4L * limit, Integer.MAX_VALUE)));
  }
}
