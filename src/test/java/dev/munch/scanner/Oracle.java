package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.scanner.RandomSpec.Effect;
import dev.munch.scanner.RandomSpec.Rule;
import dev.munch.scanner.RandomSpec.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

  /** A rule's match: where its text ends, and how far it counts. */
  private record Match(Rule rule, int end, int reach) {}

  private List<Token> scan() {
    while (pos < text.length) {
      Match match = best(start, pos, previous()).or(this::otherwise).orElse(null);
      pos = match == null ? pos + 1 : match.end();
      if (!isTooLong(start, pos)) {
        act(
            match == null ? "ERROR" : match.rule().kind(),
            match == null ? List.of() : match.rule().steps());
      }
      if (isTooLong(start, pos)) {
        tokens.add(Token.limit(offsetOf(start), lineOf(start), columnOf(start)));
        return tokens;
      }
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

  private boolean isTooLong(int from, int to) {
    return offsetOf(to) - offsetOf(from) > spec.maxToken();
  }

  private String previous() {
    return tokens.isEmpty() ? null : tokens.get(tokens.size() - 1).kind();
  }

  /**
   * Returns the best match at {@code at}. One that is too long gets no chance to fail its guard.
   */
  private Optional<Match> best(int from, int at, String previous) {
    List<Match> matches = new ArrayList<>();
    for (Rule rule : spec.rules()) {
      if (rule.head() != null
          && rule.modes().contains(mode)
          && (!rule.anchored() || columnOf(at) == 1)) {
        // For each length that counts, the longest head.
        Map<Integer, Match> byReach = new HashMap<>();
        for (int head : subject.ends(rule.head(), at).stream().filter(end -> end > at).toArray()) {
          reaches(rule, head).stream()
              .forEach(reach -> byReach.put(reach, new Match(rule, head, reach)));
        }
        matches.addAll(byReach.values());
      }
    }
    return matches.stream()
        .sorted(Comparator.comparingInt(match -> -match.reach()))
        .filter(
            match ->
                match.rule().when() == null
                    || isTooLong(from, match.end())
                    || match.rule().when().holds().test(view(from, match.end(), previous)))
        .findFirst();
  }

  private RandomSpec.View view(int from, int to, String previous) {
    return new RandomSpec.View(
        stretch(from, to), stretch(to, text.length), previous, columnOf(from));
  }

  private String stretch(int from, int to) {
    return new String(text, from, to - from);
  }

  /** Returns the match of the mode's {@code <<ELSE>>} rule. */
  private Optional<Match> otherwise() {
    for (Rule rule : spec.rules()) {
      if (RandomSpec.OTHERWISE.equals(rule.head()) && rule.modes().contains(mode)) {
        boolean emits =
            rule.steps().stream()
                .noneMatch(step -> !step.inJava() && step.effect().compareTo(Effect.MORE) <= 0);
        int end = pos + 1;
        while (end < text.length && best(end, end, emits ? rule.kind() : previous()).isEmpty()) {
          end++;
        }
        return Optional.of(new Match(rule, end, end));
      }
    }
    return Optional.empty();
  }

  /** Returns how far the rule's match can count if its head ends here. */
  private BitSet reaches(Rule rule, int head) {
    if (rule.trailing() != null) {
      return subject.ends(rule.trailing(), head);
    }
    RandomSpec.Guard guard = rule.guard();
    boolean holds =
        guard == null
            || (head == text.length
                ? guard.atEnd()
                : guard.next().members().test(text[head]) == guard.wanted());
    return holds ? Shape.only(head) : new BitSet();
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
        case EXTEND -> {
          String rest = stretch(pos, text.length);
          int found = rest.indexOf(RandomSpec.CLOSER);
          pos +=
              rest.codePointCount(
                  0, found < 0 ? rest.length() : found + RandomSpec.CLOSER.length());
          if (isTooLong(start, pos)) {
            return;
          }
        }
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
    String matched = stretch(start, pos);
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
