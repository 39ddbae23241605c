package dev.munch.lint;

import dev.munch.automata.Dfa;
import dev.munch.diagnostic.Span;
import dev.munch.read.DiagnosticLog;
import dev.munch.regex.Regex;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import dev.munch.unicode.CodePointSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Warns of trailing context that no rule can go on to scan. Most often the slash is meant as a
 * choice, as in a PEG.
 */
final class UnscannedContexts {
  private UnscannedContexts() {}

  static void check(Spec spec, Dfa dfa, DiagnosticLog report) {
    Map<Integer, Boolean> startsToken = new HashMap<>();
    for (Rule rule : spec.rules()) {
      if (rule.trigger() instanceof Trigger.Otherwise) {
        return;
      }
    }
    for (Rule rule : spec.rules()) {
      // An action may take the context itself.
      if (!(rule.trigger() instanceof Trigger.Text text)
          || text.trailing() == null
          || rule.action().code() != null) {
        continue;
      }
      CodePointSet first = first(text.trailing());
      int slash = rule.span().text().indexOf(" / ");
      if (first != null
          && isLike(first(text.head()), first)
          && slash >= 0
          && slash == rule.span().text().lastIndexOf(" / ")
          && noneStarts(first, dfa, startsToken)) {
        Span place =
            rule.span()
                .source()
                .span(rule.span().start() + slash + 1, rule.span().start() + slash + 2);
        report.warning(
            "suspicious-pattern",
            place,
            "this `/` looks ahead, and makes no choice; no rule matches what it looks for, such as "
                + ShortestInputs.shown(Character.toString(ShortestInputs.sample(first))),
            "write `|` for a choice, or add a rule for the text that follows",
            "|");
      }
    }
  }

  /** Returns the code points that a pattern starts with, if they are plain to see and few. */
  private static @Nullable CodePointSet first(Regex regex) {
    return switch (regex.op()) {
      case CHARS -> {
        CodePointSet set = ((Regex.Chars) regex).set();
        yield set.isEmpty() || set.size() > 0x80 ? null : set;
      }
      case SEQUENCE -> first(((Regex.Sequence) regex).items().get(0));
      case REPEAT -> regex.nullable() ? null : first(((Regex.Repeat) regex).body());
      case EMPTY, CHOICE, NOT, UP_TO, GROUP -> null;
    };
  }

  /** Options of a choice are alike. A word before a sign is what trailing context is for. */
  private static boolean isLike(@Nullable CodePointSet head, CodePointSet trailing) {
    return head != null
        && Character.isLetterOrDigit(ShortestInputs.sample(head))
            == Character.isLetterOrDigit(ShortestInputs.sample(trailing));
  }

  private static boolean noneStarts(
      CodePointSet first, Dfa dfa, Map<Integer, Boolean> startsToken) {
    for (int range = 0; range < first.rangeCount(); range++) {
      for (int c = first.first(range); c <= first.last(range); c++) {
        if (startsToken.computeIfAbsent(
            dfa.alphabet().classOf(c),
            column ->
                IntStream.range(0, dfa.entryCount())
                    .anyMatch(entry -> dfa.next(dfa.start(entry), column) != Dfa.NONE))) {
          return false;
        }
      }
    }
    return true;
  }
}
