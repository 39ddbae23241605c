package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Groups in compiled scanners against RE2/J. Set munch.seed and munch.specs to search wider. */
class GroupPropertyTest {
  private static final long SEED = Long.getLong("munch.seed", 1);
  private static final int SPECS = Integer.getInteger("munch.specs", 6);
  private static final int PATTERNS = 100;
  private static final int INPUTS = 12;

  private static final List<String> LETTERS = List.of("a", "b", "\u00e9", "\ud83d\ude00");
  private static final List<String> REPEATS =
      List.of("*", "*", "+", "+", "?", "?", "{2}", "{0,2}", "{1,3}", "{2,}");

  /** A pattern that both read alike, and a way to make a text that it matches. */
  private record Sample(String lex, String re2, Function<Random, String> text) {}

  private final Random random = new Random(SEED);
  private int groups;

  @Test
  void groupsFallWhereRe2PutsThem() {
    List<List<Sample>> specs = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < SPECS; i++) {
      specs.add(IntStream.range(0, PATTERNS).mapToObj(unused -> whole()).toList());
      StringBuilder spec = new StringBuilder(i % 2 == 0 ? "%%\n" : "%input utf8\n%%\n");
      for (int rule = 0; rule < PATTERNS; rule++) {
        spec.append("r : \"" + rule + "=\" " + specs.get(i).get(rule).lex() + "\n");
      }
      sources.add(ScannerPropertyTest.withTinyWindow(Scanner.generate(i, spec + "gap : \";\"")));
    }
    List<Class<?>> types = Scanner.compileSources(sources);
    for (int i = 0; i < SPECS; i++) {
      for (int rule = 0; rule < PATTERNS; rule++) {
        check(types.get(i), i % 2 == 1, rule + "=", specs.get(i).get(rule));
      }
    }
  }

  private void check(Class<?> type, boolean utf8, String prefix, Sample sample) {
    List<String> texts =
        IntStream.range(0, INPUTS).mapToObj(i -> prefix + sample.text().apply(random)).toList();
    byte[] input = String.join(";", texts).getBytes(UTF_8);
    Scanner scanner = new Scanner(type, Unsteady.stream(input, () -> 1 + random.nextInt(9)));
    Object[] constants =
        Arrays.stream(type.getClasses())
            .filter(nested -> nested.getSimpleName().equals("Group"))
            .findFirst()
            .orElseThrow()
            .getEnumConstants();
    Pattern pattern = Pattern.compile(prefix + sample.re2());
    for (String text : texts) {
      Token token = scanner.next();
      Matcher matcher = pattern.matcher(text);
      assertThat(token.text()).isEqualTo(text);
      assertThat(matcher.matches()).isTrue();
      List<String> expected = new ArrayList<>();
      List<String> actual = new ArrayList<>();
      for (Object group : constants) {
        Integer number = pattern.namedGroups().get(group.toString());
        expected.add(
            number == null || matcher.group(number) == null
                ? "null -1 -1"
                : matcher.group(number)
                    + (" " + (token.start() + units(text, matcher.start(number), utf8)))
                    + (" " + (token.start() + units(text, matcher.end(number), utf8))));
        actual.add(
            scanner.call("group", group)
                + (" " + scanner.call("groupStart", group))
                + (" " + scanner.call("groupEnd", group)));
      }
      assertThat(actual).as("%s on %s", sample.re2(), text).isEqualTo(expected);
      scanner.next();
      assertThat(scanner.call("group", constants[0])).isNull();
    }
  }

  private static int units(String text, int chars, boolean utf8) {
    return utf8 ? text.substring(0, chars).getBytes(UTF_8).length : chars;
  }

  private Sample whole() {
    groups = 0;
    Sample sample = sample(5);
    return groups > 0 ? sample : whole();
  }

  private Sample sample(int depth) {
    if (depth == 0) {
      return atom();
    }
    Sample a = sample(random.nextInt(3) == 0 ? random.nextInt(depth) : depth - 1);
    return switch (random.nextInt(4)) {
      case 0 -> {
        Sample b = sample(random.nextInt(depth));
        yield new Sample(
            "(" + a.lex + " " + b.lex + ")",
            "(?:" + a.re2 + b.re2 + ")",
            dice -> a.text.apply(dice) + b.text.apply(dice));
      }
      case 1 -> {
        Sample b = sample(random.nextInt(depth));
        yield new Sample(
            "(" + a.lex + " | " + b.lex + ")",
            "(?:" + a.re2 + "|" + b.re2 + ")",
            dice -> (dice.nextBoolean() ? a : b).text.apply(dice));
      }
      case 2 -> repeated(a, REPEATS.get(random.nextInt(REPEATS.size())));
      default -> {
        String name = "<G" + groups++ + ">";
        yield new Sample("(?" + name + a.lex + ")", "(?P" + name + a.re2 + ")", a.text);
      }
    };
  }

  private static Sample repeated(Sample body, String repeat) {
    int least = repeat.startsWith("{") ? repeat.charAt(1) - '0' : repeat.equals("+") ? 1 : 0;
    int spread = repeat.equals("{2}") ? 1 : repeat.equals("?") ? 2 : 3;
    return new Sample(
        "(" + body.lex + repeat + ")",
        "(?:" + body.re2 + repeat + ")",
        dice -> {
          StringBuilder text = new StringBuilder();
          for (int rounds = least + dice.nextInt(spread); rounds > 0; rounds--) {
            text.append(body.text.apply(dice));
          }
          return text.toString();
        });
  }

  private Sample atom() {
    int pick = random.nextInt(10);
    if (pick == 0) {
      return new Sample("()", "(?:)", dice -> "");
    } else if (pick < 4) {
      String all = "[" + String.join("", LETTERS) + "]";
      return new Sample(all, all, dice -> LETTERS.get(dice.nextInt(LETTERS.size())));
    }
    String letter = LETTERS.get(pick < 9 ? pick % 2 : 2 + random.nextInt(2));
    return new Sample(letter, letter, dice -> letter);
  }
}
