package dev.munch.explain;

import dev.munch.automata.Dfa;
import dev.munch.automata.Subsets;
import dev.munch.automata.Thompson;
import dev.munch.diagnostic.Span;
import dev.munch.explain.LongestMatch.Attempt;
import dev.munch.spec.Rule;
import dev.munch.spec.Trigger;
import dev.munch.table.ScanTables;
import dev.munch.unicode.JsonString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Says why a match of a running scanner came out as it did. The scanner reports where it starts and
 * what it sees, so the trace stays right whatever its Java actions do.
 */
public final class MatchTrace {
  /** Of a longer text or path, only the two ends are shown. */
  private static final int LONGEST_TEXT = 60;

  private static final int LONGEST_PATH = 24;

  private final Subject subject;
  private final Dfa minimal;
  private final Subsets subsets;
  private final LongestMatch matcher;
  private final Map<Integer, String> modesOfState;
  private final Map<Integer, List<Integer>> entriesOfRow = new HashMap<>();

  public MatchTrace(Stages stages) {
    ScanTables tables = stages.tables();
    subject = stages.subject();
    minimal = stages.minimal();
    subsets = stages.subsets();
    matcher = new LongestMatch(stages);
    modesOfState = Machine.of(subject, minimal).starts();
    int[] rows = tables.transitions().starts();
    for (int entry = 0; entry < rows.length; entry++) {
      entriesOfRow.computeIfAbsent(rows[entry], row -> new ArrayList<>()).add(entry);
    }
  }

  /**
   * Returns one line for a match, or "" at the end of input.
   *
   * @param startRow the start state, as the scanner numbers it
   * @param seen the text up to the first code point without an edge, or else to the input's end
   */
  public String describe(int startRow, String seen) {
    if (seen.isEmpty()) {
      return "";
    }
    List<Integer> entries = entriesOfRow.getOrDefault(startRow, List.of(Thompson.entry(0, true)));
    int[] text = seen.codePoints().toArray();
    Attempt attempt = matcher.at(text, 0, entries.get(0), true);
    boolean blocked = attempt.reach() < text.length && readsOn(attempt.state());
    int start = minimal.start(entries.get(0));
    String modes = modesOfState.getOrDefault(start, "");

    StringJoiner line = new StringJoiner("; ", modes.isEmpty() ? "  " : "  <" + modes + "> ", "\n");
    String read = quote(text, 0, attempt.reach() + (blocked ? 1 : 0));
    line.add("read " + read + ": " + path(start, text, attempt.reach()) + (blocked ? " -" : ""));
    if (attempt.end() < attempt.reach()) {
      line.add("backed up over " + quote(text, attempt.end(), attempt.reach()));
    }
    // Modes that do the same share a start state, and the scanner cannot tell which it is in.
    Set<String> outcomes = new LinkedHashSet<>();
    entries.forEach(entry -> outcomes.add(outcome(entry, text, attempt)));
    return line.add(String.join("; or ", outcomes)).toString();
  }

  private boolean readsOn(int state) {
    return minimal.acceptAtEnd(state) != Dfa.NONE
        || modesOfState.containsKey(state)
        || IntStream.range(0, minimal.alphabet().size())
            .anyMatch(symbol -> minimal.next(state, symbol) != Dfa.NONE);
  }

  /** Returns the states passed, with {@code B×3} for three steps that end in B. */
  private String path(int start, int[] text, int reach) {
    List<String> names = new ArrayList<>(List.of(Labels.letter(start)));
    int state = start;
    int repeats = 1;
    for (int at = 0; at < reach; at++) {
      int next = Recognizer.step(minimal, state, text[at]);
      repeats = next == state && at > 0 ? repeats + 1 : 1;
      if (repeats > 1) {
        names.set(names.size() - 1, Labels.letter(next) + "×" + repeats);
      } else {
        names.add(Labels.letter(next));
      }
      state = next;
    }
    if (names.size() > LONGEST_PATH) {
      names.subList(LONGEST_PATH / 2, names.size() - LONGEST_PATH / 2).clear();
      names.add(LONGEST_PATH / 2, "…");
    }
    return String.join(" ", names);
  }

  private String outcome(int entry, int[] text, Attempt attempt) {
    if (attempt.rule() == Dfa.NONE) {
      return "no rule matches"
          + subject
              .spec()
              .elseRule(entry / 2)
              .map(rule -> ", so " + name(rule) + " takes all up to the next match")
              .orElse("");
    }
    int state = subsets.dfa().start(entry);
    for (int at = 0; at < attempt.matched(); at++) {
      state = Recognizer.step(subsets.dfa(), state, text[at]);
    }
    List<String> matching = new ArrayList<>();
    List<String> barred = new ArrayList<>();
    for (int rule : subsets.matchingRules(state)) {
      (passesGuard(subject.rule(rule), text, attempt.matched()) ? matching : barred)
          .add(name(subject.rule(rule)));
    }
    String verb =
        switch (subject.rule(attempt.rule()).action().emit()) {
          case TOKEN -> " takes ";
          case SKIP -> " skips ";
          case MORE -> " holds ";
        };
    String winner = matching.remove(0);
    return (winner + verb + quote(text, 0, attempt.end()))
        + (subject.isConditional(attempt.rule())
            ? " if its guard holds, or else the next best match wins"
            : "")
        + (matching.isEmpty() ? "" : "; it ties with the later " + String.join(", ", matching))
        + (barred.isEmpty() ? "" : "; the lookahead fails for " + String.join(", ", barred));
  }

  private static boolean passesGuard(Rule rule, int[] text, int at) {
    if (rule.trigger() instanceof Trigger.Text pattern && pattern.guard() != null) {
      return at < text.length ? pattern.guard().next().contains(text[at]) : pattern.guard().atEnd();
    }
    return true;
  }

  private String name(Rule rule) {
    Span span = rule.span();
    boolean included = !span.source().equals(subject.spec().source());
    String place = (included ? span.source().name() + ":" : "line ") + span.line();
    boolean nameless = !subject.spec().traits().namesRules();
    return Labels.line((nameless ? "the rule" : rule.name()) + " (" + place + ")");
  }

  private static String quote(int[] text, int from, int to) {
    int half = LONGEST_TEXT / 2;
    return to - from <= LONGEST_TEXT
        ? JsonString.quote(new String(text, from, to - from))
        : quote(text, from, from + half) + "…" + quote(text, to - half, to);
  }
}
