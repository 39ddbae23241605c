package dev.munch.explain;

import dev.munch.automata.Dfa;
import dev.munch.automata.Thompson;
import dev.munch.explain.LongestMatch.Attempt;
import dev.munch.spec.Action;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Cuts a text into tokens as the spec's rules and commands say, without generating a scanner. It
 * runs no Java, so it takes each guard to hold, and stops at an empty match, which only an action
 * could get past.
 */
public final class Replay {
  public static final String ERROR = "ERROR";

  private static final int BYTE_ORDER_MARK = 0xFEFF;

  /**
   * Where a replay starts.
   *
   * @param modes the mode stack, with the current mode last
   */
  public record Origin(List<Integer> modes, boolean lineStart) {
    public static final Origin START = new Origin(List.of(0), true);
  }

  /** A token. Places are indexes of code points. */
  public record Token(String kind, int start, int end) {}

  /**
   * The scanner between two matches.
   *
   * @param modes the mode stack, with the current mode last
   * @param tokenStart where the next token starts; before {@code at} if text is held
   * @param tokens how many tokens have come
   */
  public record Pause(int at, List<Integer> modes, int tokenStart, int tokens) {
    public int mode() {
      return modes.get(modes.size() - 1);
    }
  }

  /** The {@code i}th attempt starts at the {@code i}th pause. One more pause follows the last. */
  public record Result(List<Token> tokens, List<Attempt> attempts, List<Pause> pauses) {}

  private final Spec spec;
  private final LongestMatch matcher;

  public Replay(Stages stages) {
    this.spec = stages.subject().spec();
    this.matcher = new LongestMatch(stages);
  }

  /** Returns the {@code <<EOF>>} rule of a mode. */
  public static Optional<Rule> endRule(Spec spec, int mode) {
    for (Rule rule : spec.rules()) {
      if (rule.trigger() instanceof Trigger.EndOfInput && rule.modes().contains(mode)) {
        return Optional.of(rule);
      }
    }
    return Optional.empty();
  }

  /**
   * Cuts {@code text}.
   *
   * @param whole whether the input ends there; if not, nothing that waits for its end happens
   */
  public Result run(int[] text, Origin origin, boolean whole) {
    boolean marked =
        text.length > 0 && text[0] == BYTE_ORDER_MARK && spec.traits().skipsByteOrderMark();
    int first = marked ? 1 : 0;
    List<Token> tokens = new ArrayList<>();
    List<Attempt> attempts = new ArrayList<>();
    Pause pause = new Pause(first, origin.modes(), first, 0);
    List<Pause> pauses = new ArrayList<>(List.of(pause));
    while (pause.at < text.length) {
      boolean lineStart = pause.at == first ? origin.lineStart() : startsLine(text, pause.at);
      Attempt attempt = matcher.at(text, pause.at, Thompson.entry(pause.mode(), lineStart), whole);
      attempts.add(attempt);
      pause =
          attempt.rule() == Dfa.NONE
              ? unmatched(text, pause, whole, tokens)
              : fire(spec.rules().get(attempt.rule()).action(), pause, attempt.end(), tokens);
      pauses.add(pause);
      if (attempt.end() == attempt.start()) {
        return new Result(tokens, attempts, pauses);
      }
    }
    if (whole) {
      finish(pause, tokens);
    }
    return new Result(tokens, attempts, pauses);
  }

  private Pause unmatched(int[] text, Pause pause, boolean whole, List<Token> tokens) {
    Optional<Rule> rule = spec.elseRule(pause.mode());
    int end = pause.at + 1;
    if (rule.isEmpty()) {
      return emit(ERROR, pause, end, pause.modes, tokens);
    }
    while (end < text.length
        && matcher.at(text, end, Thompson.entry(pause.mode(), startsLine(text, end)), whole).rule()
            == Dfa.NONE) {
      end++;
    }
    return fire(rule.get().action(), pause, end, tokens);
  }

  private boolean startsLine(int[] text, int at) {
    return spec.traits().lineEnds().indexOf(text[at - 1]) >= 0
        && !(text[at - 1] == '\r' && text[at] == '\n');
  }

  private void finish(Pause pause, List<Token> tokens) {
    Optional<Rule> rule = endRule(spec, pause.mode());
    Pause last = rule.isPresent() ? fire(rule.get().action(), pause, pause.at, tokens) : pause;
    if (last.tokenStart < last.at) {
      emit(ERROR, last, last.at, last.modes, tokens);
    }
  }

  private static Pause fire(Action action, Pause pause, int end, List<Token> tokens) {
    List<Integer> modes = pause.modes;
    boolean underflow = false;
    for (Action.ModeChange change : action.modeChanges()) {
      if (change instanceof Action.Pop && modes.size() == 1) {
        underflow = true;
      } else {
        modes = changed(modes, change);
      }
    }
    if (underflow) {
      return emit(ERROR, pause, end, modes, tokens);
    }
    return switch (action.emit()) {
      case TOKEN -> emit(action.kind(), pause, end, modes, tokens);
      case SKIP -> new Pause(end, modes, end, tokens.size());
      case MORE -> new Pause(end, modes, pause.tokenStart, tokens.size());
    };
  }

  private static List<Integer> changed(List<Integer> modes, Action.ModeChange change) {
    List<Integer> stack = new ArrayList<>(modes);
    if (change instanceof Action.Push push) {
      stack.add(push.mode());
    } else if (change instanceof Action.Begin begin) {
      stack.set(stack.size() - 1, begin.mode());
    } else {
      stack.remove(stack.size() - 1);
    }
    return stack;
  }

  private static Pause emit(
      String kind, Pause pause, int end, List<Integer> modes, List<Token> tokens) {
    tokens.add(new Token(kind, pause.tokenStart, end));
    return new Pause(end, modes, end, tokens.size());
  }
}
