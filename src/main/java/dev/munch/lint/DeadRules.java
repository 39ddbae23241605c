package dev.munch.lint;

import dev.munch.automata.Dfa;
import dev.munch.automata.Subsets;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.read.DiagnosticLog;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Warns of the rules that never fire: those that others hide, and those that match nothing. */
final class DeadRules {
  /** How many of the rules that hide another are named. */
  private static final int HIDERS_SHOWN = 3;

  /** An input that a dead rule matches, the rule that takes it, and the mode where that happens. */
  private record Loss(String input, int winner, int mode) {}

  private final Spec spec;
  private final Subsets subsets;
  private final Dfa dfa;
  private final Winners winners;

  /** For each dead rule, its shortest loss to each rule that hides it. */
  private final Map<Integer, Map<Integer, Loss>> losses = new LinkedHashMap<>();

  private DeadRules(Spec spec, Subsets subsets, Winners winners) {
    this.spec = spec;
    this.subsets = subsets;
    this.dfa = subsets.dfa();
    this.winners = winners;
  }

  static void check(Spec spec, Subsets subsets, Winners winners, Consumer<Diagnostic> report) {
    new DeadRules(spec, subsets, winners).checkPatterns(report);
    checkEndOfInput(spec, report);
  }

  private void checkPatterns(Consumer<Diagnostic> report) {
    for (int rule = 0; rule < spec.rules().size() && losses.size() < DiagnosticLog.LIMIT; rule++) {
      if (spec.rules().get(rule).trigger() instanceof Trigger.Text && !winners.wins(rule)) {
        losses.put(rule, new LinkedHashMap<>());
      }
    }
    if (losses.isEmpty()) {
      return;
    }
    for (int state : winners.inputs().states()) {
      if (winners.counts(state)) {
        noteLosses(state);
      }
    }
    for (Map.Entry<Integer, Map<Integer, Loss>> dead : losses.entrySet()) {
      int rule = dead.getKey();
      report.accept(
          dead.getValue().isEmpty() ? unmatchable(rule) : shadowed(rule, dead.getValue()));
    }
  }

  private void noteLosses(int state) {
    for (int rule : subsets.matchingRules(state)) {
      Map<Integer, Loss> known = losses.get(rule);
      if (known == null || known.size() == HIDERS_SHOWN) {
        continue;
      }
      // The input ends here, unless the rule's guard asks for one more code point.
      Trigger.Guard guard = guard(rule);
      int winner = winnerAtEnd(state);
      String more = "";
      if (guard != null && !guard.atEnd()) {
        if (guard.next().isEmpty()) {
          continue;
        }
        int next = ShortestInputs.sample(guard.next());
        int after = dfa.next(state, dfa.alphabet().classOf(next));
        boolean matchesAfter = after != Dfa.NONE && winnerAtEnd(after) != Dfa.NONE;
        winner = matchesAfter ? winnerAtEnd(after) : dfa.accept(state);
        more = Character.toString(next);
      }
      if (!known.containsKey(winner)) {
        ShortestInputs inputs = winners.inputs();
        known.put(winner, new Loss(inputs.to(state) + more, winner, inputs.entry(state) / 2));
      }
    }
  }

  private int winnerAtEnd(int state) {
    return dfa.acceptAtEnd(state) != Dfa.NONE ? dfa.acceptAtEnd(state) : dfa.accept(state);
  }

  private Trigger.@Nullable Guard guard(int rule) {
    return spec.rules().get(rule).trigger() instanceof Trigger.Text text ? text.guard() : null;
  }

  private Diagnostic shadowed(int index, Map<Integer, Loss> hiders) {
    Rule rule = spec.rules().get(index);
    Loss first = hiders.values().iterator().next();
    Diagnostic warning =
        Diagnostic.warning(
            "shadowed-rule",
            rule.span(),
            subject(spec, rule) + " can never win: other rules take all that it matches",
            first.winner() < index
                ? "of equally long matches the earliest rule wins: move this rule up, or delete it"
                : "a test of the next character adds no length: write `r / s`, or delete the rule");
    for (Loss loss : hiders.values()) {
      Rule winner = spec.rules().get(loss.winner());
      String mode = loss.mode() == 0 ? "" : " in the mode `" + spec.modes().get(loss.mode()) + "`";
      warning =
          warning.withNote(
              winner.span(),
              subject(spec, winner) + " wins on " + ShortestInputs.shown(loss.input()) + mode);
    }
    return warning;
  }

  private Diagnostic unmatchable(int index) {
    Rule rule = spec.rules().get(index);
    boolean empty =
        !spec.traits().emptyMatchesCount()
            && rule.trigger() instanceof Trigger.Text text
            && text.head().nullable();
    return Diagnostic.warning(
        "unmatchable-rule",
        rule.span(),
        subject(spec, rule)
            + (empty ? " matches only the empty string, which never counts" : " matches nothing"),
        empty
            ? "let it match a character; an action can hand that back with `giveBack(1)`"
            : "look for an empty class, or for a `!` or a lookahead that rules out every text");
  }

  private static void checkEndOfInput(Spec spec, Consumer<Diagnostic> report) {
    Map<Integer, Rule> firsts = new HashMap<>();
    for (Rule rule : spec.rules()) {
      if (rule.trigger() instanceof Trigger.EndOfInput) {
        Rule hider = null;
        boolean fires = false;
        for (int mode : rule.modes()) {
          hider = firsts.putIfAbsent(mode, rule);
          fires |= hider == null;
        }
        if (hider != null && !fires) {
          report.accept(
              Diagnostic.warning(
                      "shadowed-rule",
                      rule.span(),
                      subject(spec, rule)
                          + " can never win: a mode fires only its first `<<EOF>>` rule",
                      "move this rule up, or delete it")
                  .withNote(hider.span(), subject(spec, hider) + " wins at the end of input"));
        }
      }
    }
  }

  /** Returns what a message calls a rule. A JFlex rule has no name of the author's. */
  static String subject(Spec spec, Rule rule) {
    return spec.traits().namesRules() ? "`" + rule.name() + "`" : "this rule";
  }
}
