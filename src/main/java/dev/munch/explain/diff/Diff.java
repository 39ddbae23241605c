package dev.munch.explain.diff;

import static dev.munch.unicode.JsonString.quote;

import dev.munch.automata.Budget;
import dev.munch.explain.Caveats;
import dev.munch.explain.Labels;
import dev.munch.explain.Method;
import dev.munch.explain.Recognizer;
import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares two specs by their tokens, and anything else by the strings that it matches. */
public final class Diff {
  private Diff() {}

  /**
   * Compares two subjects.
   *
   * @throws dev.munch.diagnostic.DiagnosticException if one's own DFA takes too much work
   */
  public static Verdict of(Subject left, Subject right, int workLimit) {
    Verdict verdict;
    try {
      verdict =
          left.isSpec() && right.isSpec()
              ? new SpecDiff(left.spec(), right.spec(), workLimit).verdict()
              : strings(left, right, workLimit);
    } catch (Budget.Exceeded tooMuch) {
      verdict =
          Verdict.undecided(
              "undecided: no difference was found within the work limit; try --work-limit "
                  + Math.min(4L * workLimit, Integer.MAX_VALUE)
                  + "\n");
    }
    verdict = allowingForGuards(verdict, left, right);
    if (!left.spec().groups().isEmpty() || !right.spec().groups().isEmpty()) {
      verdict = verdict.withNote("groups change no token, and are not compared");
    }
    return left.hasJavaActions() || right.hasJavaActions()
        ? verdict.withNote("Java actions are not run, so what they do is not compared")
        : verdict;
  }

  /** Where a guard fails, rules come into play that were never compared. */
  private static Verdict allowingForGuards(Verdict verdict, Subject left, Subject right) {
    String rules =
        Stream.of(left, right)
            .map(side -> Caveats.guarded(side.spec()))
            .filter(names -> !names.isEmpty())
            .distinct()
            .collect(Collectors.joining("; "));
    if (rules.isEmpty()) {
      return verdict;
    }
    return verdict.same()
        ? Verdict.undecided(
            "undecided: the same if every guard holds, but guards are not run: " + rules + "\n")
        : verdict.withNote("this takes every guard to hold: " + rules);
  }

  private static Verdict strings(Subject left, Subject right, int workLimit) {
    Stages one = new Stages(left, Method.THOMPSON, workLimit);
    Stages other = new Stages(right, Method.THOMPSON, workLimit);
    Recognizer a = new Recognizer(one);
    Recognizer b = new Recognizer(other);
    Optional<String> witness =
        a.matches("") != b.matches("")
            ? Optional.of("")
            : new Lockstep(one.minimal(), other.minimal(), new Budget(workLimit, doing -> {}))
                .disagreement(
                    Recognizer.start(one.minimal()),
                    Recognizer.start(other.minimal()),
                    (s, t) -> a.accepts(s, false) == b.accepts(t, false))
                .map(text -> new String(text, 0, text.length));
    if (witness.isEmpty()) {
      return Verdict.same("same: both match the same strings\n");
    }
    String text = witness.get();
    return Verdict.different(
        text,
        ("differ on " + quote(text) + "\n")
            + answer(a.matches(text), left)
            + answer(b.matches(text), right));
  }

  private static String answer(boolean matches, Subject subject) {
    return (matches ? "yes\t" : "no\t") + Labels.line(subject.name()) + "\n";
  }
}
