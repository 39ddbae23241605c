package dev.munch.explain;

import dev.munch.automata.Nfa;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Span;
import dev.munch.spec.Rule;
import dev.munch.spec.Trigger;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the file that {@link NfaFileReader} reads. */
public final class NfaFileWriter {
  private NfaFileWriter() {}

  /**
   * Prints the subject's NFA.
   *
   * @throws DiagnosticException before any output, if the file has no way to hold it
   */
  public static void print(Stages stages, Consumer<String> out) {
    checkExpressible(stages.subject());
    Nfa nfa = stages.nfa();
    int operands = nfa.labels().size();
    int last = finalState(nfa, stages.subject().rule(0).span());
    StringJoiner head = new StringJoiner(" ", "", "\n");
    head.add(nfa.size() + " " + (operands + 2) + " " + nfa.starts()[0] + " " + last);
    nfa.labels().forEach(label -> head.add(Labels.field(label)));
    out.accept(head.toString());
    for (int state = 0; state < nfa.size(); state++) {
      int[] row = new int[operands + 2];
      Arrays.fill(row, NfaFileReader.NONE);
      int epsilons = operands;
      for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
        row[nfa.label(edge) == Nfa.EPSILON ? epsilons++ : nfa.label(edge)] = nfa.target(edge);
      }
      out.accept(
          IntStream.of(row).mapToObj(Integer::toString).collect(Collectors.joining(" ", "", "\n")));
    }
  }

  /** Returns the one accepting state. A typed table may have more than the file has room for. */
  private static int finalState(Nfa nfa, Span place) {
    for (int state = 0; state < nfa.size(); state++) {
      int[] labels =
          IntStream.range(nfa.firstEdge(state), nfa.firstEdge(state + 1)).map(nfa::label).toArray();
      long epsilons = IntStream.of(labels).filter(label -> label == Nfa.EPSILON).count();
      if (epsilons > 2) {
        throw refusal(place, "more than two ε edges from a state");
      }
      if (IntStream.of(labels).filter(label -> label != Nfa.EPSILON).distinct().count()
          < labels.length - epsilons) {
        throw refusal(place, "several targets on one symbol");
      }
    }
    int[] accepting =
        IntStream.range(0, nfa.size())
            .filter(state -> nfa.role(state) == Nfa.Role.ACCEPT)
            .toArray();
    if (accepting.length != 1) {
      throw refusal(place, accepting.length + " accepting states");
    }
    return accepting[0];
  }

  private static void checkExpressible(Subject subject) {
    Span top = subject.spec().source().span(0, 0);
    int count = subject.spec().rules().size();
    if (count != 1) {
      throw refusal(
          count == 0 ? top : subject.rule(1).span(),
          "a spec with " + count + " rules: it has one final state and no token kinds");
    }
    Rule rule = subject.rule(0);
    if (subject.spec().modes().size() > 1) {
      throw refusal(rule.span(), "modes: it has one start state");
    }
    if (!(rule.trigger() instanceof Trigger.Text text)) {
      throw refusal(
          rule.span(), rule.trigger() instanceof Trigger.Otherwise ? "<<ELSE>>" : "<<EOF>>");
    }
    if (text.condition() != null) {
      throw refusal(rule.span(), "a guard (when)");
    }
    if (text.lineStart()) {
      throw refusal(rule.span(), "the line-start anchor (^)");
    }
    if (text.trailing() != null || text.guard() != null) {
      throw refusal(rule.span(), text.guard() == null ? "trailing context" : "lookahead");
    }
  }

  private static DiagnosticException refusal(Span place, String feature) {
    return Subject.inexpressible(
        place,
        "the NFA file cannot express " + feature,
        "use --format json, or give one pattern with --regex");
  }
}
