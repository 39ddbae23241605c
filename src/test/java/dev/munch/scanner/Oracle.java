package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.scanner.RandomSpec.Rule;
import dev.munch.scanner.RandomSpec.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The slow, plain meaning of a spec: at each place it tries every rule at every length. */
final class Oracle {
  private final RandomSpec spec;
  private final int[] text;
  private final Shape.Subject subject;
  private final int first;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Integer> stack = new ArrayDeque<>();
  private int mode;
  private int start;
  private int pos;
  private int queued;

  private Oracle(RandomSpec spec, String input) {
    this.spec = spec;
    this.text = input.codePoints().toArray();
    this.subject = new Shape.Subject(text);
    this.first = input.startsWith("\ufeff") ? 1 : 0;
    this.start = first;
    this.pos = first;
  }

  /** Returns all tokens. The last is EOF, or what {@link Scanner#all} makes of a limit. */
  static List<Token> scan(RandomSpec spec, String input) {
    return new Oracle(spec, input).scan();
  }

  private List<Token> scan() {
    while (pos < text.length) {
      Rule winner = null;
      int longest = 0;
      int end = pos + 1;
      for (Rule rule : spec.rules()) {
        if (rule.head() != null
            && rule.modes().contains(mode)
            && (!rule.anchored() || columnOf(pos) == 1)) {
          for (int head : subject.ends(rule.head(), pos).stream().toArray()) {
            int reach = head > pos ? reach(rule, head) : -1;
            if (reach > longest || (reach == longest && rule.equals(winner))) {
              winner = rule;
              longest = reach;
              end = head;
            }
          }
        }
      }
      pos = end;
      if (offsetOf(pos) - offsetOf(start) > spec.maxToken()) {
        tokens.add(Token.limit(offsetOf(start), lineOf(start), columnOf(start)));
        return tokens;
      }
      act(winner == null ? "ERROR" : winner.kind(), winner == null ? List.of() : winner.steps());
    }
    spec.rules().stream()
        .filter(rule -> rule.head() == null && rule.modes().contains(mode))
        .findFirst()
        .ifPresent(rule -> act(rule.kind(), rule.steps()));
    if (start < pos) {
      act("ERROR", List.of());
    }
    emit("EOF");
    return tokens;
  }

  /** Returns how far the rule's match counts if its head ends here, or -1 if it cannot. */
  private int reach(Rule rule, int head) {
    if (rule.trailing() != null) {
      return subject.ends(rule.trailing(), head).length() - 1;
    }
    RandomSpec.Guard guard = rule.guard();
    boolean holds =
        guard == null
            || (head == text.length
                ? guard.atEnd()
                : guard.next().members().test(text[head]) == guard.wanted());
    return holds ? head : -1;
  }

  private void act(String ruleKind, List<Step> steps) {
    String kind = ruleKind;
    String fate = "token";
    for (Step step : steps) {
      switch (step.effect()) {
        case SKIP -> fate = "skip";
        case MORE -> fate = "more";
        case BEGIN -> mode = step.mode();
        case PUSH -> {
          stack.push(mode);
          mode = step.mode();
        }
        case POP -> {
          if (stack.isEmpty()) {
            kind = "ERROR";
            fate = "token";
          } else {
            mode = stack.pop();
          }
        }
        case SET_KIND -> {
          kind = "EXTRA";
          fate = "token";
        }
        case QUEUE -> queued++;
        case GIVE_BACK -> pos--;
      }
    }
    if (fate.equals("token")) {
      emit(kind);
    }
    if (!fate.equals("more") || start == pos) {
      start = pos;
      for (; queued > 0; queued--) {
        emit("EXTRA");
      }
    }
  }

  private void emit(String kind) {
    String matched = new String(text, start, pos - start);
    tokens.add(
        new Token(kind, matched, offsetOf(start), offsetOf(pos), lineOf(start), columnOf(start)));
  }

  private long offsetOf(int index) {
    String before = new String(text, 0, index);
    return spec.utf8() ? before.getBytes(UTF_8).length : before.length();
  }

  private boolean endsLine(int index) {
    boolean feedFollows = index + 1 < text.length && text[index + 1] == '\n';
    return text[index] == '\n' || (text[index] == '\r' && !feedFollows);
  }

  private int lineOf(int index) {
    int line = 1;
    for (int i = 0; i < index; i++) {
      line += endsLine(i) ? 1 : 0;
    }
    return line;
  }

  private int columnOf(int index) {
    int lineStart = index;
    while (lineStart > first && !endsLine(lineStart - 1)) {
      lineStart--;
    }
    return index - lineStart + 1;
  }
}
