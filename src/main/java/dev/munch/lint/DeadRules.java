package dev.munch.lint;

import dev.munch.automata.Subsets;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.lint.Losses.Loss;
import dev.munch.read.DiagnosticLog;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of the rules that never fire: those that others hide, and those that match nothing. */
final class DeadRules {
  /** How many of the rules that hide another are named. */
  private static final int HIDERS_SHOWN = 3;

  private final Spec spec;
  private final Subsets subsets;
  private final Winners winners;

  private DeadRules(Spec spec, Subsets subsets, Winners winners) {
    this.spec = spec;
    this.subsets = subsets;
    this.winners = winners;
  }

  static void check(Spec spec, Subsets subsets, Winners winners, DiagnosticLog report) {
    new DeadRules(spec, subsets, winners).checkPatterns(report);
    checkEndOfInput(spec, report);
  }

  private void checkPatterns(DiagnosticLog report) {
    // A reader may make several rules of one with lookahead. It is dead only if they all are.
    Set<Span> settled = new HashSet<>();
    for (int rule = 0; rule < spec.rules().size(); rule++) {
      if (winners.wins(rule)) {
        settled.add(spec.rules().get(rule).span());
      }
    }
    List<Integer> dead = new ArrayList<>();
    for (int rule = 0; rule < spec.rules().size() && dead.size() < DiagnosticLog.LIMIT; rule++) {
      if (spec.rules().get(rule).trigger() instanceof Trigger.Text
          && settled.add(spec.rules().get(rule).span())) {
        dead.add(rule);
      }
    }
    if (dead.isEmpty()) {
      return;
    }
    Losses losses = new Losses(spec, subsets, winners, dead, HIDERS_SHOWN);
    for (int rule : dead) {
      List<Loss> hiders = losses.by(rule);
      report.accept(hiders.isEmpty() ? unmatchable(rule) : shadowed(rule, hiders));
    }
  }

  private Diagnostic shadowed(int index, List<Loss> hiders) {
    Rule rule = spec.rules().get(index);
    Loss first = hiders.get(0);
    Diagnostic warning =
        Diagnostic.warning(
            "shadowed-rule",
            rule.span(),
            subject(spec, rule) + " can never win: other rules take all that it matches",
            first.winner() < index && !first.longer()
                ? outranked(
                    spec,
                    rule,
                    spec.rules().get(first.winner()),
                    "of equally long matches the earliest rule wins: move this rule up, or delete it")
                : "a test of the next character adds no length: write `/ c` for `(?= c)` with this rule above the other, or delete it");
    int earliest = hiders.stream().mapToInt(Loss::winner).min().orElseThrow();
    if (earliest < index && hiders.stream().noneMatch(Loss::longer)) {
      warning = RuleMove.offered(warning, spec, index, earliest);
    }
    for (Loss loss : hiders) {
      Rule winner = spec.rules().get(loss.winner());
      String mode = loss.mode() == 0 ? "" : " in the mode `" + spec.modes().get(loss.mode()) + "`";
      warning =
          warning.withNote(
              winner.span(),
              subject(spec, winner) + " wins on " + ShortestInputs.shown(loss.input()) + mode);
    }
    return warning;
  }

  private static String outranked(Spec spec, Rule rule, Rule winner, String usual) {
    boolean together = winner.span().source().equals(rule.span().source());
    return together || !spec.traits().ranksByLine()
        ? usual
        : "the lowest line number wins a tie: move this rule to the line above the other, in that file, or delete it";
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

  private static void checkEndOfInput(Spec spec, DiagnosticLog report) {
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
                      outranked(spec, rule, hider, "move this rule up, or delete it"))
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
