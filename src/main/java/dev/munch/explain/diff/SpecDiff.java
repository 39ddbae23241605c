package dev.munch.explain.diff;

import static dev.munch.unicode.JsonString.quote;

import dev.munch.automata.Budget;
import dev.munch.explain.Labels;
import dev.munch.explain.Method;
import dev.munch.explain.Place;
import dev.munch.explain.Replay;
import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import dev.munch.explain.diff.Mismatches.Mismatch;
import dev.munch.explain.diff.Mismatches.Modes;
import dev.munch.spec.ConstantName;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Compares two specs by the kinds and places of their tokens. {@link Mismatches} settles most cases
 * quickly. Rules that differ can still give the same tokens, as when skipped text is cut in other
 * pieces, and then {@link TokenSearch} decides.
 */
final class SpecDiff {
  private final Outcomes outcomes;
  private final Stages left;
  private final Stages right;
  private final boolean hasJava;
  private final Mismatches mismatches;
  private final Budget searchBudget;

  SpecDiff(Spec left, Spec right, int workLimit) {
    this.outcomes = Outcomes.between(left, right);
    this.left = new Stages(outcomes.reduce(left), Method.THOMPSON, workLimit);
    this.right = new Stages(outcomes.reduce(right), Method.THOMPSON, workLimit);
    this.hasJava = Subject.of(left).hasJavaActions() || Subject.of(right).hasJavaActions();
    this.mismatches = new Mismatches(this.left, this.right, new Budget(workLimit, doing -> {}));
    this.searchBudget = new Budget(workLimit, doing -> {});
  }

  Verdict verdict() {
    Verdict verdict = inAllModes();
    return switch (outcomes) {
      case KINDS -> verdict;
      case ACTION_TEXTS ->
          verdict.withNote("JFlex rules have no kinds, so the text of the action stands for one");
      case CUTS ->
          verdict.withNote("the dialects differ, so only where the matches end is compared");
    };
  }

  /** Java can switch to any mode, so with Java the modes of one name are compared as well. */
  private Verdict inAllModes() {
    List<Modes> origins = new ArrayList<>(List.of(new Modes(0, 0)));
    List<String> rightNames = modes(right).stream().map(ConstantName::of).toList();
    for (int mode = 1; hasJava && mode < modes(left).size(); mode++) {
      int namesake = rightNames.indexOf(ConstantName.of(modes(left).get(mode)));
      if (namesake > 0) {
        origins.add(new Modes(mode, namesake));
      }
    }
    Set<Modes> compared = new HashSet<>();
    Verdict verdict = Verdict.same("same: both give the same tokens on every input\n");
    for (Modes origin : origins) {
      Optional<Verdict> objection = objection(origin);
      if (objection.isPresent() && objection.get().witness().isPresent()) {
        return objection.get();
      }
      verdict = verdict.same() ? objection.orElse(verdict) : verdict;
      compared.addAll(mismatches.paired());
    }
    if (hasJava) {
      verdict = noteUnpaired(verdict, left, compared.stream().map(Modes::left).toList());
      verdict = noteUnpaired(verdict, right, compared.stream().map(Modes::right).toList());
    }
    return verdict;
  }

  private static Verdict noteUnpaired(Verdict verdict, Stages side, List<Integer> compared) {
    List<String> alone =
        IntStream.range(0, modes(side).size())
            .filter(mode -> !compared.contains(mode))
            .mapToObj(modes(side)::get)
            .toList();
    String list = "modes that only " + side.subject().name() + " has: " + String.join(", ", alone);
    return alone.isEmpty() ? verdict : verdict.withNote("not compared are " + Labels.line(list));
  }

  /** Returns nothing if scanners that start in these modes always agree. */
  private Optional<Verdict> objection(Modes origin) {
    List<Mismatch> found = mismatches.from(origin);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Mismatch first = found.get(0);
    if (first.modes().equals(origin)
        && first.lineStart()
        && found.stream().allMatch(other -> other.length() >= first.length())) {
      Optional<Verdict> shortest = confirm(first);
      if (shortest.isPresent()) {
        return shortest;
      }
    }
    String obstacle =
        (hasElse(left) || hasElse(right) ? "<<ELSE>>" : "trailing context or an empty match")
            + " keeps the search from being complete";
    try {
      Side a = Side.of(left, origin.left(), true);
      Side b = Side.of(right, origin.right(), true);
      Optional<int[]> witness = new TokenSearch(a, b, searchBudget).run();
      if (witness.isPresent() || (isForeseeable(left) && isForeseeable(right))) {
        return witness.map(text -> different(a, b, text));
      }
    } catch (Budget.Exceeded tooMuch) {
      obstacle = "the search of all inputs reached the work limit";
    }
    return Optional.of(withoutSearch(found, obstacle));
  }

  private static boolean isForeseeable(Stages side) {
    return side.splitRules().isEmpty()
        && !side.subject().spec().traits().emptyMatchesCount()
        && !hasElse(side);
  }

  private static boolean hasElse(Stages side) {
    return side.subject().spec().rules().stream()
        .anyMatch(rule -> rule.trigger() instanceof Trigger.Otherwise);
  }

  private Verdict withoutSearch(List<Mismatch> found, String obstacle) {
    for (Mismatch mismatch : found) {
      Optional<Verdict> verdict = confirm(mismatch);
      if (verdict.isPresent()) {
        return verdict.get().withNote("a shorter input may exist: " + obstacle);
      }
    }
    Mismatch first = found.get(0);
    String where = where(Side.of(left, first.modes().left(), first.lineStart()));
    return Verdict.undecided(
            ("undecided: the rules differ on " + quote(first.text()) + where)
                + ", but no input was found on which the tokens do\n")
        .withNote(obstacle);
  }

  private Optional<Verdict> confirm(Mismatch mismatch) {
    Side a = Side.of(left, mismatch.modes().left(), mismatch.lineStart());
    Side b = Side.of(right, mismatch.modes().right(), mismatch.lineStart());
    int[] text = mismatch.text().codePoints().toArray();
    return a.tokens(text).equals(b.tokens(text))
        ? Optional.empty()
        : Optional.of(different(a, b, text));
  }

  private static Verdict different(Side a, Side b, int[] text) {
    String witness = new String(text, 0, text.length);
    String headline = "differ on " + quote(witness) + where(a) + "\n";
    return Verdict.different(witness, headline + tokens(a, text) + tokens(b, text));
  }

  private static String where(Side side) {
    return (side.mode() == 0 ? "" : " in mode " + modes(side.stages()).get(side.mode()))
        + (side.origin().lineStart() ? "" : " in the middle of a line");
  }

  private static String tokens(Side side, int[] text) {
    StringBuilder lines = new StringBuilder(Labels.line(side.stages().subject().name()) + "\n");
    List<Replay.Token> tokens = side.tokens(text);
    Place place = new Place();
    int at = 0;
    for (Replay.Token token : tokens) {
      for (; at < token.start(); at++) {
        place.pass(text, at);
      }
      String content = new String(text, token.start(), token.end() - token.start());
      lines.append("  " + place + "\t" + Labels.line(token.kind()) + "\t" + quote(content) + "\n");
    }
    return lines.append(tokens.isEmpty() ? "  no tokens\n" : "").toString();
  }

  private static List<String> modes(Stages side) {
    return side.subject().spec().modes();
  }
}
