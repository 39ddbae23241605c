package dev.munch.explain.page;

import dev.munch.automata.Alphabet;
import dev.munch.automata.Dfa;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.explain.Method;
import dev.munch.explain.Replay;
import dev.munch.explain.Stage;
import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import dev.munch.explain.textbook.SetDfa;
import dev.munch.spec.Action;
import dev.munch.spec.Spec;
import dev.munch.unicode.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  /**
   * Returns JSON that can stand in HTML as it is.
   *
   * @param shown the stages that have a tab
   */
  static String of(Stages stages, Set<Stage> shown) {
    if (!fits(stages)) {
      return "null";
    }
    Subject subject = stages.subject();
    Spec spec = subject.spec();
    JsonObject dfas = JsonObject.tall().put("min", dfa(stages.minimal()));
    for (Method route : shown.contains(Stage.DFA) ? List.of(Method.values()) : List.<Method>of()) {
      stages.smallDfa(route).ifPresent(sets -> dfas.put(key(route), withMembers(sets)));
    }
    return JsonObject.tall()
        .put("isSpec", subject.isSpec())
        .put("jflex", spec.traits().emptyMatchesCount())
        .put("lineEnds", spec.traits().lineEnds())
        .put("modes", range(spec.modes().size()).mapToObj(mode -> mode(spec, mode)))
        .put("rules", range(spec.rules().size()).mapToObj(rule -> rule(stages, rule)))
        .put("dfas", dfas)
        .put("splits", stages.splitRules().isEmpty() ? null : dfa(stages.splits()))
        .put("method", key(stages.method()))
        .put("nfaNames", subject.stateNames())
        .put("rows", shown.contains(Stage.TABLE) ? rows(stages) : null)
        .toString()
        .replace("<", "\\u003c")
        .replace("&", "\\u0026");
  }

  /** A route's DFA goes by what its sets hold. */
  private static String key(Method route) {
    return route == Method.DIRECT ? "position" : "nfa";
  }

  private static JsonObject withMembers(SetDfa sets) {
    return dfa(sets.dfa()).put("members", range(sets.dfa().size()).mapToObj(sets::members));
  }

  private static @Nullable IntStream rows(Stages stages) {
    try {
      return range(stages.minimal().size()).map(stages.tables().transitions()::row);
    } catch (DiagnosticException toldInTheTab) {
      return null;
    }
  }

  private static JsonObject mode(Spec spec, int mode) {
    return JsonObject.compact()
        .put("name", spec.modes().get(mode))
        .put("atEnd", Replay.endRule(spec, mode).map(rule -> action(rule.action())).orElse(null))
        .put("otherwise", spec.elseRule(mode).map(rule -> action(rule.action())).orElse(null));
  }

  private static JsonObject rule(Stages stages, int rule) {
    return action(stages.subject().rule(rule).action())
        .put("guarded", stages.subject().isGuarded(rule))
        .put("when", stages.subject().isConditional(rule))
        .put("split", stages.splitRules().indexOf(rule));
  }

  private static JsonObject action(Action action) {
    return JsonObject.compact()
        .put("kind", action.kind())
        .put("emit", action.emit().name().toLowerCase(Locale.ROOT))
        .put("java", action.code() != null)
        .put("changes", action.modeChanges().stream().map(StepperData::change));
  }

  private static List<Object> change(Action.ModeChange change) {
    if (change instanceof Action.Begin begin) {
      return List.of("begin", begin.mode());
    }
    return change instanceof Action.Push push ? List.of("push", push.mode()) : List.of("pop");
  }

  private static JsonObject dfa(Dfa dfa) {
    Alphabet alphabet = dfa.alphabet();
    int width = alphabet.size();
    return JsonObject.tall()
        .put("width", width)
        .put("runStarts", range(alphabet.runCount()).map(alphabet::runStart))
        .put("runClasses", range(alphabet.runCount()).map(alphabet::runClass))
        .put("starts", range(dfa.entryCount()).map(dfa::start))
        .put("accept", range(dfa.size()).map(dfa::accept))
        .put("acceptAtEnd", range(dfa.size()).map(dfa::acceptAtEnd))
        .put("next", range(dfa.size() * width).map(cell -> dfa.next(cell / width, cell % width)));
  }

  private static IntStream range(int size) {
    return IntStream.range(0, size);
  }
}
