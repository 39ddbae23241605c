package dev.munch.lint;

import dev.munch.automata.Dfa;
import dev.munch.read.DiagnosticLog;
import dev.munch.regex.Regex;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.BitSet;
import java.util.List;

/** Warns of rules that match the empty string. What comes of that depends on the dialect. */
final class EmptyMatches {
  private EmptyMatches() {}

  static void check(Spec spec, Dfa dfa, Winners winners, DiagnosticLog report) {
    if (spec.traits().emptyMatchesCount()) {
      checkEndlessLoops(spec, dfa, report);
      return;
    }
    for (int index = 0; index < spec.rules().size(); index++) {
      Rule rule = spec.rules().get(index);
      if (rule.trigger() instanceof Trigger.Text text
          && text.head().nullable()
          && winners.wins(index)) {
        report.warning(
            "empty-match",
            rule.span(),
            DeadRules.subject(spec, rule)
                + " can match the empty string, which never counts; the shortest input that it takes is "
                + winners.example(index),
            negates(text.head())
                ? "`!r` matches the empty string unless `r` does: write `!(r | ())`"
                : "make one part required, as with `+` in place of `*`",
            withoutEmpty(text, rule.span().text()));
      }
    }
  }

  /** Returns the pattern without its empty match, if one operator around all of it is the cause. */
  private static String[] withoutEmpty(Trigger.Text rule, String typed) {
    if (rule.trailing() != null || rule.guard() != null) {
      return new String[0];
    } else if (rule.head() instanceof Regex.Repeat repeat
        && !repeat.body().nullable()
        && typed.endsWith("*")
        && !typed.endsWith("\\*")) {
      return new String[] {typed.substring(0, typed.length() - 1) + "+"};
    } else if (rule.head().op() == Regex.Op.NOT && typed.startsWith("!")) {
      return new String[] {"!(" + typed.substring(1) + " | ())"};
    }
    return new String[0];
  }

  /** Tells whether a pattern that matches the empty string does so through a {@code !}. */
  private static boolean negates(Regex regex) {
    List<Regex> parts =
        switch (regex.op()) {
          case SEQUENCE -> ((Regex.Sequence) regex).items();
          case CHOICE -> ((Regex.Choice) regex).options();
          case REPEAT ->
              ((Regex.Repeat) regex).min() > 0 ? List.of(((Regex.Repeat) regex).body()) : List.of();
          case GROUP -> List.of(((Regex.Group) regex).body());
          case EMPTY, CHARS, NOT, UP_TO -> List.of();
        };
    for (Regex part : parts) {
      if (part.nullable() && negates(part)) {
        return true;
      }
    }
    return regex.op() == Regex.Op.NOT;
  }

  /** An empty match that leaves the state alone is found again at the same place. */
  private static void checkEndlessLoops(Spec spec, Dfa dfa, DiagnosticLog report) {
    BitSet seen = new BitSet();
    int[] samples = ShortestInputs.samples(dfa.alphabet());
    for (int entry = 0; entry < dfa.entryCount(); entry++) {
      int start = dfa.start(entry);
      int index = dfa.accept(start);
      if (index == Dfa.NONE || seen.get(index) || maySwitch(spec, spec.rules().get(index))) {
        continue;
      }
      for (int sample : samples) {
        int next = dfa.next(start, dfa.alphabet().classOf(sample));
        if (next == Dfa.NONE
            || (dfa.accept(next) == Dfa.NONE && dfa.acceptAtEnd(next) == Dfa.NONE)) {
          seen.set(index);
          report.warning(
              "empty-match",
              spec.rules().get(index).span(),
              "this rule matches the empty string, so the scanner may never get past "
                  + ShortestInputs.shown(Character.toString(sample)),
              "make one part required, as with `+` in place of `*`, or add a last rule `[^]`; if the spec is for JFlex 1.4, which ignored such matches, give `--compat 1.4`");
          break;
        }
      }
    }
  }

  /** Tells whether an action names {@code yybegin} or a state, as it would to hand one on. */
  private static boolean maySwitch(Spec spec, Rule rule) {
    JavaCode code = rule.action().code();
    if (code != null) {
      for (String word : JavaText.words(code.text())) {
        if (word.equals("yybegin") || spec.modes().contains(word)) {
          return true;
        }
      }
    }
    return false;
  }
}
