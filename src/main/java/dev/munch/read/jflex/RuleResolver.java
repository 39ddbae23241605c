package dev.munch.read.jflex;

import dev.munch.diagnostic.Span;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.jflex.RuleSection.Draft;
import dev.munch.regex.Extent;
import dev.munch.regex.Regex;
import dev.munch.spec.Action;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Rule;
import dev.munch.spec.Trigger;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns typed rules into the model's: each with its modes, its meaning and its action. */
final class RuleResolver {
  private static final int LONGEST_LABEL = 40;

  /** Lookahead with more alternatives than this is not taken apart. */
  private static final int MOST_ALTERNATIVES = 10_000;

  /**
   * A rule with its action, and that action's line and position in the text.
   *
   * @param row the position of the first action on that line, as Munch allows several
   */
  record Ranked(Draft draft, Action action, int line, int position, int row)
      implements Comparable<Ranked> {
    @Override
    public int compareTo(Ranked other) {
      return line != other.line ? line - other.line : other.row - row;
    }
  }

  private final Declarations declared;
  private final Lowering lowering;
  private final DiagnosticLog report;
  private final List<Integer> inclusive;
  private final Map<String, Action> actions = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Rule> anchoredAtEnd = new ArrayList<>();
  private final List<Rule> othersAtEnd = new ArrayList<>();

  RuleResolver(Declarations declared, Lowering lowering, DiagnosticLog report) {
    this.declared = declared;
    this.lowering = lowering;
    this.report = report;
    List<Integer> modes = new ArrayList<>();
    for (Declarations.State state : declared.states.values()) {
      if (!state.exclusive()) {
        modes.add(state.index());
      }
    }
    this.inclusive = List.copyOf(modes);
  }

  /**
   * Returns the rules in JFlex's order of priority: by line, and of two files with a rule on the
   * same line the later first.
   */
  List<Rule> of(List<Draft> drafts) {
    List<Ranked> ranked = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < drafts.size(); last++) {
      JavaCode code = drafts.get(last).code();
      if (code != null) {
        Action action = action(code);
        int line = drafts.get(last).line();
        Ranked before = first == 0 ? null : ranked.get(first - 1);
        boolean sameRow =
            before != null
                && before.line() == line
                && before.draft().span().source().equals(code.span().source());
        int row = before != null && sameRow ? before.row() : last;
        for (; first <= last; first++) {
          ranked.add(new Ranked(drafts.get(first), action, line, last, row));
        }
      }
    }
    EndRules ends = new EndRules(ranked, declared.states.size(), report);
    Collections.sort(ranked);
    List<Rule> losers = new ArrayList<>();
    for (Ranked rule : ranked) {
      if (rule.draft().head() != null) {
        add(rule, rule.draft().head());
      } else if (!ends.won(rule).isEmpty()) {
        rules.add(rule(rule, indexes(ends.won(rule)), new Trigger.EndOfInput()));
      } else if (!ends.claimed(rule).isEmpty()) {
        losers.add(rule(rule, indexes(ends.claimed(rule)), new Trigger.EndOfInput()));
      }
    }
    return Stream.of(anchoredAtEnd, othersAtEnd, rules, losers).flatMap(List::stream).toList();
  }

  /** Equal code gives one action, so that the DFA can merge its rules' states. */
  private Action action(JavaCode code) {
    String text = Lexemes.squeezed(code.text());
    String label = shortened(text);
    if (!label.equals(text)) {
      label += " #" + Integer.toHexString(text.hashCode());
    }
    Action action = new Action("{" + label + "}", Action.Emit.TOKEN, List.of(), code);
    Action earlier = actions.putIfAbsent(code.text().strip(), action);
    return earlier == null ? action : earlier;
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 3)) + "...";
  }

  private static Rule rule(Ranked ranked, List<Integer> modes, Trigger trigger) {
    Span span = ranked.draft().span();
    String name = shortened(span.text()).replace('\n', ' ');
    return new Rule(name, span, modes, trigger, ranked.action(), ranked.position());
  }

  private void add(Ranked ranked, Term pattern) {
    Draft draft = ranked.draft();
    List<Integer> modes = draft.states().isEmpty() ? inclusive : indexes(draft.states());
    Regex head = lowering.of(pattern, draft.span());
    boolean jlex = declared.version == JFlexVersion.JLEX;
    if (draft.trailing() == null ? declared.version == JFlexVersion.V1_4 : jlex) {
      head = Regex.nonEmpty(head);
    }
    if (jlex && draft.trailing() != null) {
      // JLex's $ also holds at the end of input, which counts as a character.
      Trigger.Guard atEnd = new Trigger.Guard(CodePointSet.NONE, true);
      (draft.lineStart() ? anchoredAtEnd : othersAtEnd)
          .add(rule(ranked, modes, new Trigger.Text(draft.lineStart(), head, null, atEnd)));
    }
    if (draft.trailing() == null) {
      rules.add(rule(ranked, modes, new Trigger.Text(draft.lineStart(), head, null, null)));
      return;
    }
    if (head.nullable()) {
      report.error(
          "empty-head",
          draft.span(),
          "the pattern before the lookahead can match the empty string",
          "make it take at least one character, with `+` in place of `*`");
    }
    for (Regex trailing : lookaheads(head, lowering.of(draft.trailing(), draft.span()))) {
      rules.add(rule(ranked, modes, new Trigger.Text(draft.lineStart(), head, trailing, null)));
    }
  }

  private static List<Integer> indexes(BitSet states) {
    return List.copyOf(states.stream().boxed().toList());
  }

  /**
   * Where several splits fit, the head takes the longest, but for one case: if the lookahead is a
   * choice of fixed lengths, JFlex prefers the last that fits. So {@code $} leaves all of a CRLF.
   * Such a lookahead becomes one rule for each run of equal lengths, the last first.
   */
  private static List<Regex> lookaheads(Regex head, Regex trailing) {
    List<Regex> options = new ArrayList<>();
    if (head.extent().length() != Extent.VARIABLE || !collectFixed(trailing, options)) {
      return List.of(trailing);
    }
    List<Regex> runs = new ArrayList<>();
    int end = options.size();
    for (int start = end - 1; start >= 0; start--) {
      int length = options.get(start).extent().length();
      if (start == 0 || options.get(start - 1).extent().length() != length) {
        runs.add(Regex.choice(options.subList(start, end)));
        end = start;
      }
    }
    return runs;
  }

  private static boolean collectFixed(Regex regex, List<Regex> options) {
    if (regex.extent().length() != Extent.VARIABLE) {
      options.add(regex);
      return options.size() <= MOST_ALTERNATIVES;
    }
    List<Regex> parts =
        switch (regex.op()) {
          case CHOICE -> ((Regex.Choice) regex).options();
          case EMPTY, CHARS, SEQUENCE, REPEAT, NOT, UP_TO, GROUP -> List.of();
        };
    for (Regex option : parts) {
      if (!collectFixed(option, options)) {
        return false;
      }
    }
    return !parts.isEmpty();
  }
}
