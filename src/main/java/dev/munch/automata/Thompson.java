package dev.munch.automata;

import dev.munch.automata.Fragments.Fragment;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Span;
import dev.munch.regex.Regex;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Joins a spec's rules in one NFA whose accepting states are tagged with the rule's index. */
public final class Thompson {
  /** The most states that a spec's patterns may take when written out. */
  public static final int MAX_STATES = 4_000_000;

  private Thompson() {}

  /** Returns the number of the entry that scanning takes in a mode. A lone pattern has entry 0. */
  public static int entry(int mode, boolean atLineStart) {
    return 2 * mode + (atLineStart ? 1 : 0);
  }

  /**
   * Returns the NFA of one pattern, as rule 0. Pass it to {@link #checkSize} first.
   *
   * @throws Budget.Exceeded if a {@code !} or {@code ~} in it takes too much work
   */
  public static Nfa of(Regex regex, Budget budget) {
    return new Fragments(budget).whole(regex);
  }

  /**
   * Returns the NFA of all rules, with two entries for each mode. The start states come first.
   *
   * @throws DiagnosticException if the patterns are too large
   * @throws Budget.Exceeded if a {@code !} or {@code ~} takes too much work
   */
  public static Nfa of(Spec spec, Budget budget) {
    checkSize(spec);
    Fragments fragments = new Fragments(budget);
    Nfa.Builder nfa = fragments.nfa();
    int[] starts = startStates(spec, nfa);
    for (int index = 0; index < spec.rules().size(); index++) {
      Rule rule = spec.rules().get(index);
      if (rule.trigger() instanceof Trigger.Text text) {
        fragments.startRule(index);
        Fragment match = fragments.of(matched(spec, text));
        finish(nfa, match.end(), index, text);
        for (int mode : rule.modes()) {
          nfa.addEpsilon(starts[entry(mode, text.lineStart())], match.start());
        }
      }
    }
    if (spec.traits().anchorsWin()) {
      for (int mode = 0; mode < spec.modes().size(); mode++) {
        addWhereNoAnchorMatches(spec, mode, fragments, starts[entry(mode, true)]);
      }
    }
    return nfa.build(starts);
  }

  /** Adds to a line's start each rule without {@code ^}, less what starts like a rule with it. */
  private static void addWhereNoAnchorMatches(Spec spec, int mode, Fragments fragments, int start) {
    List<Regex> anchored = new ArrayList<>();
    for (Rule rule : spec.rules()) {
      if (rule.trigger() instanceof Trigger.Text text
          && text.lineStart()
          && text.guard() == null
          && rule.modes().contains(mode)) {
        anchored.add(matched(spec, text));
      }
    }
    Regex taken = Regex.sequence(Regex.choice(anchored), Regex.star(Regex.ANY));
    for (int index = 0; index < spec.rules().size() && !anchored.isEmpty(); index++) {
      Rule rule = spec.rules().get(index);
      if (rule.trigger() instanceof Trigger.Text text
          && !text.lineStart()
          && rule.modes().contains(mode)) {
        fragments.startRule(index);
        Fragment rest =
            fragments.of(Regex.not(Regex.choice(Regex.not(matched(spec, text)), taken)));
        finish(fragments.nfa(), rest.end(), index, text);
        fragments.nfa().addEpsilon(start, rest.start());
      }
    }
  }

  /** Returns the text that counts toward a rule's length: its head and its trailing context. */
  public static Regex matched(Spec spec, Trigger.Text text) {
    return text.trailing() == null
        ? head(spec, text)
        : Regex.sequence(head(spec, text), text.trailing());
  }

  /**
   * A scanner overlooks a plain empty match by itself. With lookahead it could not tell, so the
   * empty head is taken out of the pattern.
   */
  private static Regex head(Spec spec, Trigger.Text text) {
    boolean looksAhead = text.trailing() != null || text.guard() != null;
    return looksAhead && !spec.traits().emptyMatchesCount()
        ? Regex.nonEmpty(text.head())
        : text.head();
  }

  /**
   * Returns an NFA that finds where the given rules' heads end. For the {@code i}th of them, entry
   * {@code 2i} reads the head and entry {@code 2i + 1} reads the trailing context backwards.
   */
  public static Nfa ofSplits(Spec spec, List<Integer> rules, Budget budget) {
    Fragments fragments = new Fragments(budget);
    IntList starts = new IntList();
    for (int index : rules) {
      if (spec.rules().get(index).trigger() instanceof Trigger.Text text
          && text.trailing() != null) {
        fragments.startRule(index);
        for (Fragment part :
            List.of(fragments.of(head(spec, text)), fragments.reversed(text.trailing()))) {
          fragments.nfa().setRole(part.end(), Nfa.Role.ACCEPT);
          starts.add(part.start());
        }
      }
    }
    return fragments.nfa().build(starts.toArray());
  }

  private static int[] startStates(Spec spec, Nfa.Builder nfa) {
    boolean[] anchored = new boolean[spec.modes().size()];
    for (Rule rule : spec.rules()) {
      if (rule.trigger() instanceof Trigger.Text text && text.lineStart()) {
        rule.modes().forEach(mode -> anchored[mode] = true);
      }
    }
    int[] starts = new int[2 * anchored.length];
    for (int mode = 0; mode < anchored.length; mode++) {
      int anywhere = nfa.addState(0);
      starts[entry(mode, false)] = anywhere;
      starts[entry(mode, true)] = anchored[mode] ? nfa.addState(0) : anywhere;
      if (anchored[mode] && !spec.traits().anchorsWin()) {
        nfa.addEpsilon(starts[entry(mode, true)], anywhere);
      }
    }
    return starts;
  }

  private static void finish(Nfa.Builder nfa, int end, int rule, Trigger.Text text) {
    Trigger.Guard guard = text.guard();
    if (guard == null) {
      nfa.setRole(end, Nfa.Role.ACCEPT);
    } else {
      int behind = nfa.addState(rule);
      nfa.setRole(end, guard.atEnd() ? Nfa.Role.GUARD_OR_END : Nfa.Role.GUARD);
      nfa.setRole(behind, Nfa.Role.ACCEPT_BEHIND);
      nfa.addEdge(end, guard.next(), behind);
    }
  }

  /** Refuses, before anything is allocated, a spec whose NFA would be too large. */
  public static void checkSize(Spec spec) {
    long total = 0;
    long most = 0;
    Span culprit = spec.source().span(0, 0);
    for (Rule rule : spec.rules()) {
      if (rule.trigger() instanceof Trigger.Text text) {
        long states = (long) matched(spec, text).extent().states() + rule.modes().size();
        total += states;
        if (states > most) {
          most = states;
          culprit = rule.span();
        }
      }
    }
    checkSize(total, culprit);
  }

  /** Refuses an NFA of {@code states} states if that is too many, pointing at {@code culprit}. */
  public static void checkSize(long states, Span culprit) {
    if (states > MAX_STATES) {
      throw new DiagnosticException(
          Diagnostic.error(
              "pattern-too-large",
              culprit,
              String.format(
                  Locale.ROOT,
                  "with repeats and definitions written out, the NFA has more than %,d states,"
                      + " and this pattern adds most to it",
                  MAX_STATES),
              "nested counts and definitions multiply: use + or * and check the length in an"
                  + " action"));
    }
  }
}
