package dev.munch.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.explain.diff.Diff;
import dev.munch.explain.diff.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** {@code diff} against trying all short inputs. Set munch.seed to search wider. */
class DiffPropertyTest {
  private static final int LONGEST = 5;
  private static final int WORK_LIMIT = 10;

  private final Random random = new Random(Long.getLong("munch.seed", 1));

  @Test
  void patternsDifferOnAShortestString() {
    List<String> strings = Subjects.strings("abc", LONGEST);
    for (int trial = 0; trial < 300; trial++) {
      RandomPattern a = RandomPattern.of(random, 3);
      RandomPattern b = RandomPattern.of(random, 3);
      Predicate<String> inA = Pattern.compile(a.java()).asMatchPredicate();
      Predicate<String> inB = Pattern.compile(b.java()).asMatchPredicate();
      Verdict verdict =
          Diff.of(Subjects.pattern(a.infix()), Subjects.pattern(b.infix()), WORK_LIMIT);

      assertThat(verdict.same()).isEqualTo(verdict.witness().isEmpty());
      check(verdict, strings, text -> inA.test(text) != inB.test(text), a + " " + b);
    }
  }

  @Test
  void specsDifferOnAShortestInput() {
    List<String> strings = Subjects.strings("abc\n", LONGEST);
    int same = 0;
    int different = 0;
    int trials = Integer.getInteger("munch.specs", 400);
    for (int trial = 0; trial < trials; trial++) {
      List<Rule> rules = new ArrayList<>();
      for (int i = 0; i < 5; i++) {
        rules.add(rule(i == 0 ? "<initial>" : i == 1 ? "<m>" : pick("", "<m>", "<*>")));
      }
      String before = text(rules);
      mutate(rules);
      Subject a = Subjects.spec(before);
      Subject b = Subjects.spec(text(rules));
      Replay one = new Replay(Subjects.stages(a, Method.THOMPSON));
      Replay other = new Replay(Subjects.stages(b, Method.THOMPSON));
      Verdict verdict = Diff.of(a, b, WORK_LIMIT);

      check(verdict, strings, t -> !tokens(one, t).equals(tokens(other, t)), before + text(rules));
      same += verdict.same() ? 1 : 0;
      different += verdict.witness().isPresent() && !isHedged(verdict) ? 1 : 0;
    }
    assertThat(Math.min(same, different)).isGreaterThan(trials / 5);
    assertThat(same + different).isGreaterThan(trials * 9 / 10);
  }

  private static boolean isHedged(Verdict verdict) {
    return verdict.report().contains("a shorter input may exist");
  }

  private static void check(
      Verdict verdict, List<String> strings, Predicate<String> differs, String subjects) {
    Optional<String> shortest = strings.stream().filter(differs).findFirst();
    String context = subjects + "\n" + verdict.report() + "by trying: " + shortest;
    if (verdict.same()) {
      assertThat(shortest).as(context).isEmpty();
    } else if (verdict.witness().isPresent() && !isHedged(verdict)) {
      String witness = verdict.witness().get();
      assertThat(differs.test(witness)).as(context).isTrue();
      assertThat(witness.length())
          .as(context)
          .isLessThanOrEqualTo(shortest.orElse(witness).length());
    }
  }

  private static List<Replay.Token> tokens(Replay replay, String text) {
    return replay.run(text.codePoints().toArray(), Replay.Origin.START, true).tokens();
  }

  private record Rule(String modes, String kind, String pattern, String commands) {}

  private static String text(List<Rule> rules) {
    StringBuilder text = new StringBuilder("%%\n");
    rules.forEach(r -> text.append(r.modes + r.kind + " : " + r.pattern + r.commands + "\n"));
    return text.toString();
  }

  private Rule rule(String modes) {
    return new Rule(modes, pick("x", "y"), pattern(), commands());
  }

  private String pattern() {
    String head = RandomPattern.of(random, random.nextInt(3)).infix();
    return switch (random.nextInt(24)) {
      case 0, 1 -> "^" + head;
      case 2, 3 -> head + pick("$", "(?= a)", "(?! b)");
      case 4 -> head + "/" + RandomPattern.of(random, 1).infix();
      case 5 -> "\\n";
      default -> head;
    };
  }

  private String commands() {
    return random.nextInt(3) == 0
        ? ""
        : " -> "
            + pick("skip", "skip", "more", "begin(m)", "begin(initial)", "skip, push(m)", "pop");
  }

  private void mutate(List<Rule> rules) {
    int index = random.nextInt(rules.size());
    Rule old = rules.get(index);
    boolean plain = old.pattern.matches("[^$^/]*") && !old.pattern.contains("(?");
    switch (random.nextInt(5)) {
      case 0 -> Collections.swap(rules, index, random.nextInt(rules.size()));
      case 1 -> rules.set(index, new Rule(old.modes, old.kind, old.pattern, commands()));
      case 2 -> rules.set(index, new Rule(old.modes, old.kind, pattern(), old.commands));
      case 3 -> rules.add(new Rule("<m>", "end", "<<EOF>>", commands()));
      default -> {
        String pattern = plain ? old.pattern + pick("+", "(?! c)", "/ a?") : old.pattern;
        rules.set(index, new Rule(old.modes, old.kind, pattern, old.commands));
      }
    }
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
