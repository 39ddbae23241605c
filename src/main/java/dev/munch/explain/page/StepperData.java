package dev.munch.explain.page;

import static dev.munch.unicode.JsonString.quote;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Dfa;
import dev.munch.explain.Method;
import dev.munch.explain.Replay;
import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import dev.munch.explain.textbook.SetDfa;
import dev.munch.spec.Action;
import dev.munch.spec.Spec;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The JSON that {@code steps.js} runs on: the automata, the modes and each rule's commands. */
final class StepperData {
  private static final long MOST_CELLS = 2_000_000;

  private StepperData() {}

  static boolean fits(Stages stages) {
    return cells(stages.minimal()) + (stages.splitRules().isEmpty() ? 0 : cells(stages.splits()))
        <= MOST_CELLS;
  }

  private static long cells(Dfa dfa) {
    return (long) dfa.size() * dfa.alphabet().size();
  }

  /** Returns JSON that can stand inside a {@code script} element. */
  static String of(Stages stages) {
    Subject subject = stages.subject();
    Spec spec = subject.spec();
    Optional<SetDfa> sets = stages.smallDfa();
    String json =
        new StringJoiner(",\n", "{", "}")
            .add("\"isSpec\":" + subject.isSpec())
            .add("\"jflex\":" + spec.traits().emptyMatchesCount())
            .add("\"lineEnds\":" + quote(spec.traits().lineEnds()))
            .add("\"modes\":" + array(spec.modes().size(), mode -> mode(spec, mode)))
            .add("\"rules\":" + array(spec.rules().size(), rule -> rule(stages, rule)))
            .add("\"min\":" + dfa(stages.minimal()))
            .add("\"splits\":" + (stages.splitRules().isEmpty() ? "null" : dfa(stages.splits())))
            .add("\"dfa\":" + sets.map(small -> dfa(small.dfa())).orElse("null"))
            .add("\"members\":" + sets.map(StepperData::members).orElse("null"))
            .add("\"member\":" + quote(stages.method() == Method.DIRECT ? "position" : "nfa"))
            .toString();
    return json.replace("<", "\\u003c");
  }

  private static String mode(Spec spec, int mode) {
    String atEnd =
        Replay.endRule(spec, mode).map(r -> "{" + action(r.action()) + "}").orElse("null");
    return "{\"name\":" + quote(spec.modes().get(mode)) + ",\"atEnd\":" + atEnd + "}";
  }

  private static String rule(Stages stages, int rule) {
    return ("{" + action(stages.subject().rule(rule).action()))
        + (",\"guarded\":" + stages.subject().isGuarded(rule))
        + (",\"split\":" + stages.splitRules().indexOf(rule) + "}");
  }

  private static String action(Action action) {
    return ("\"kind\":" + quote(action.kind()))
        + (",\"emit\":" + quote(action.emit().name().toLowerCase(Locale.ROOT)))
        + (",\"java\":" + (action.code() != null))
        + (",\"changes\":"
            + array(action.modeChanges().size(), i -> change(action.modeChanges().get(i))));
  }

  private static String change(Action.ModeChange change) {
    if (change instanceof Action.Begin begin) {
      return "[\"begin\"," + begin.mode() + "]";
    }
    return change instanceof Action.Push push ? "[\"push\"," + push.mode() + "]" : "[\"pop\"]";
  }

  private static String dfa(Dfa dfa) {
    Alphabet alphabet = dfa.alphabet();
    int width = alphabet.size();
    return new StringJoiner(",\n", "{", "}")
        .add("\"width\":" + width)
        .add("\"runStarts\":" + array(alphabet.runCount(), alphabet::runStart))
        .add("\"runClasses\":" + array(alphabet.runCount(), alphabet::runClass))
        .add("\"starts\":" + array(dfa.entryCount(), dfa::start))
        .add("\"accept\":" + array(dfa.size(), dfa::accept))
        .add("\"acceptAtEnd\":" + array(dfa.size(), dfa::acceptAtEnd))
        .add("\"next\":" + array(dfa.size() * width, cell -> dfa.next(cell / width, cell % width)))
        .toString();
  }

  private static String members(SetDfa sets) {
    return array(sets.dfa().size(), state -> Arrays.toString(sets.members(state)).replace(" ", ""));
  }

  private static String array(int size, IntFunction<Object> items) {
    return IntStream.range(0, size)
        .mapToObj(index -> items.apply(index).toString())
        .collect(Collectors.joining(",", "[", "]"));
  }
}
