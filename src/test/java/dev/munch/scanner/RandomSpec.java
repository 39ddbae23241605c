package dev.munch.scanner;

import dev.munch.scanner.Shape.OneOf;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A random spec over the whole language, both as text and as data for the {@link Oracle}. */
record RandomSpec(List<Rule> rules, int modes, boolean utf8, int maxToken) {
  static final int UNLIMITED = 64 << 20;

  /** Line ends, each length in UTF-8, a pair, and what a sentinel might be mistaken for. */
  private static final String[] LETTERS = {
    "a",
    "a",
    "a",
    "b",
    "b",
    "c",
    "A",
    "\n",
    "\r",
    "\r\n",
    "\u00e9",
    "\u00c9",
    "\u4e2d",
    "\uffff",
    "\ud83d\ude00",
    "\0"
  };

  private static final List<OneOf> CLASSES =
      List.of(
          new OneOf("a", c -> c == 'a'),
          new OneOf("\"a\"", c -> c == 'a'),
          new OneOf("b", c -> c == 'b'),
          new OneOf("[ab]", c -> c == 'a' || c == 'b'),
          new OneOf("[a-c]", c -> c >= 'a' && c <= 'c'),
          new OneOf("[^a]", c -> c != 'a'),
          new OneOf("[^]", c -> true),
          new OneOf(".", c -> c != '\n' && c != '\r'),
          new OneOf("[\\r\\n]", c -> c == '\n' || c == '\r'),
          new OneOf("\\r", c -> c == '\r'),
          new OneOf("\\u{1F600}", c -> c == 0x1F600),
          new OneOf("[c\\uFFFF\\xE9]", c -> c == 'c' || c == 0xFFFF || c == 0xE9),
          new OneOf("[\\p{L}--[a]]", c -> Character.isLetter(c) && c != 'a'),
          new OneOf("[\\w&&[^b]]", c -> "acA".indexOf(c) >= 0),
          new OneOf("[[ab]~~[bc]]", c -> c == 'a' || c == 'c'),
          new OneOf("{defined}", c -> c == 'b' || c == 0x4E2D));

  private static final OneOf CASELESS =
      new OneOf("(?i: [a\\xC9])", c -> "aA\u00e9\u00c9".indexOf(c) >= 0);

  /** It overlaps itself, so a search that only starts over would miss it. */
  static final String CLOSER = "aab";

  /** Stands for {@code <<ELSE>>} as a rule's head. */
  static final Shape OTHERWISE = new OneOf("<<ELSE>>", c -> false);

  /** What a {@code when} can see. {@code previous} is null at the start. */
  record View(String text, String rest, String previous, int column) {}

  /** The Java of a {@code when}, and its meaning. */
  record When(String java, Predicate<View> holds) {}

  /** The last depends on the text before the token, which a restart does not compare. */
  private static final List<When> WHENS =
      List.of(
          new When("false", view -> false),
          new When("text().length() % 2 == 0", view -> view.text().length() % 2 == 0),
          new When("text().length() < 3", view -> view.text().length() < 3),
          new When("!lookingAt(\"a\")", view -> !view.rest().startsWith("a")),
          new When("!lookingAt(\"\\u4e2da\")", view -> !view.rest().startsWith("\u4e2da")),
          new When("previous() != null", view -> view.previous() != null),
          new When("!\"TEXT\".equals(\"\" + previous())", view -> !"TEXT".equals(view.previous())),
          new When("previous() == Kind.EXTRA", view -> "EXTRA".equals(view.previous())),
          new When("column() % 2 == 1", view -> view.column() % 2 == 1));

  /** What a rule can do. A mode's name takes the place of {@code %s}. */
  enum Effect {
    SKIP("skip", "skip();"),
    MORE("more", "more();"),
    BEGIN("begin(%s)", "begin(Mode.%S);"),
    PUSH("push(%s)", "push(Mode.%S);"),
    POP("pop", "pop();"),
    SET_KIND("", "setKind(Kind.EXTRA);"),
    QUEUE("", "queue(Kind.EXTRA);"),
    GIVE_BACK("", "giveBack(1);"),
    EXTEND("", "extendThrough(\"" + CLOSER + "\");");

    private final String command;
    private final String java;

    Effect(String command, String java) {
      this.command = command;
      this.java = java;
    }
  }

  record Step(Effect effect, int mode, boolean inJava) {
    String text() {
      return (inJava ? effect.java : effect.command).formatted(modeName(mode));
    }
  }

  /** A test of the next code point. */
  record Guard(String text, OneOf next, boolean wanted, boolean atEnd) {}

  /** The head is null for the end of input; the trailing context and the guard may be null. */
  record Rule(
      String kind,
      List<Integer> modes,
      boolean anchored,
      Shape head,
      Shape trailing,
      Guard guard,
      List<Step> steps,
      When when) {
    Rule(
        String kind,
        List<Integer> modes,
        boolean anchored,
        Shape head,
        Shape trailing,
        Guard guard,
        List<Step> steps) {
      this(kind, modes, anchored, head, trailing, guard, steps, null);
    }

    String text() {
      String pattern = head == null ? "<<EOF>>" : (anchored ? "^ " : "") + head.text();
      pattern += trailing == null ? "" : " / " + trailing.text();
      pattern += guard == null ? "" : " " + guard.text();
      List<String> commands = new ArrayList<>();
      if (when != null) {
        commands.add("when { " + when.java() + " }");
      }
      steps.stream().filter(step -> !step.inJava()).forEach(step -> commands.add(step.text()));
      String java =
          steps.stream().filter(Step::inJava).map(Step::text).collect(Collectors.joining(" "));
      if (!java.isEmpty()) {
        commands.add("{ " + java + " }");
      }
      return modes.stream().map(RandomSpec::modeName).collect(Collectors.joining(", ", "<", "> "))
          + kind
          + " : "
          + pattern
          + (commands.isEmpty() ? "" : " -> " + String.join(", ", commands));
    }
  }

  static String modeName(int mode) {
    return mode == 0 ? "initial" : "m" + mode;
  }

  String text() {
    return (utf8 ? "%input utf8\n" : "")
        + "%max-token "
        + maxToken
        + "\n%kind extra\ndefined = [b\\u4E2D]\n%%\n"
        + rules.stream().map(Rule::text).collect(Collectors.joining("\n"));
  }

  static RandomSpec of(Random random) {
    boolean plain = random.nextInt(4) == 0;
    int modes = plain ? 1 : 1 + random.nextInt(3);
    List<Rule> rules = new ArrayList<>();
    for (int i = 0, count = modes + 1 + random.nextInt(5); i < count; i++) {
      List<Integer> lives = List.of(i % modes, random.nextInt(modes)).stream().distinct().toList();
      String kind = "K" + random.nextInt(count);
      Shape head = shape(random, 3);
      rules.add(
          plain
              ? new Rule(kind, lives, false, head, null, null, skipsOrNot(random))
              : rule(random, kind, lives, head, modes));
    }
    if (!plain && random.nextBoolean()) {
      List<Step> steps =
          steps(random, modes).stream().filter(s -> s.effect() != Effect.GIVE_BACK).toList();
      rules.add(new Rule("END", List.of(random.nextInt(modes)), false, null, null, null, steps));
    }
    int maxToken = random.nextInt(8) == 0 ? 3 + random.nextInt(8) : UNLIMITED;
    return new RandomSpec(rules, modes, random.nextInt(3) == 0, maxToken);
  }

  /** Returns this spec with some of {@code when}, {@code extendThrough} and {@code <<ELSE>>}. */
  RandomSpec withHardTokens(Random random, boolean mayAskPlace) {
    List<When> whens = WHENS.subList(0, WHENS.size() - (mayAskPlace ? 0 : 1));
    List<Rule> all = new ArrayList<>();
    for (Rule r : rules) {
      List<Step> steps = new ArrayList<>(r.steps());
      if (random.nextInt(12) == 0) {
        steps.add(new Step(Effect.EXTEND, 0, true));
      }
      When when =
          r.head() != null && random.nextBoolean() ? whens.get(random.nextInt(whens.size())) : null;
      all.add(
          new Rule(
              r.kind(), r.modes(), r.anchored(), r.head(), r.trailing(), r.guard(), steps, when));
    }
    for (int mode = 0; mode < modes; mode++) {
      List<Step> steps =
          steps(random, modes).stream().filter(s -> s.effect() != Effect.GIVE_BACK).toList();
      if (random.nextBoolean()) {
        all.add(new Rule("TEXT", List.of(mode), false, OTHERWISE, null, null, steps));
      }
    }
    return new RandomSpec(all, modes, utf8, maxToken);
  }

  private static List<Step> skipsOrNot(Random random) {
    return random.nextInt(5) == 0 ? List.of(new Step(Effect.SKIP, 0, false)) : List.of();
  }

  private static Rule rule(Random random, String kind, List<Integer> lives, Shape head, int modes) {
    List<Step> steps = steps(random, modes);
    // With two code points in each match, giving one back always makes progress.
    boolean givesBack = steps.stream().anyMatch(step -> step.effect() == Effect.GIVE_BACK);
    Shape whole =
        givesBack ? new Shape.Then(new Shape.Then(oneOf(random), oneOf(random)), head) : head;
    Shape trailing = random.nextInt(4) == 0 ? shape(random, 2) : null;
    Guard guard = trailing == null && random.nextInt(4) == 0 ? guard(random) : null;
    return new Rule(kind, lives, random.nextInt(6) == 0, whole, trailing, guard, steps);
  }

  private static Guard guard(Random random) {
    OneOf next = oneOf(random);
    return switch (random.nextInt(3)) {
      case 0 -> new Guard("(?= " + next.text() + ")", next, true, false);
      case 1 -> new Guard("(?! " + next.text() + ")", next, false, true);
      default -> new Guard("$", new OneOf("", c -> c == '\n' || c == '\r'), true, true);
    };
  }

  private static List<Step> steps(Random random, int modes) {
    List<Step> steps = new ArrayList<>();
    if (random.nextInt(4) == 0) {
      steps.add(new Step(random.nextBoolean() ? Effect.SKIP : Effect.MORE, 0, false));
    }
    if (modes > 1 && random.nextInt(3) > 0) {
      steps.add(new Step(Effect.values()[2 + random.nextInt(3)], random.nextInt(modes), false));
    }
    if (random.nextInt(3) == 0) {
      Effect effect = Effect.values()[random.nextInt(Effect.values().length - 1)];
      steps.add(new Step(effect, random.nextInt(modes), true));
    }
    return steps;
  }

  private static OneOf oneOf(Random random) {
    return CLASSES.get(random.nextInt(CLASSES.size()));
  }

  private static Shape shape(Random random, int depth) {
    if (depth == 0) {
      return random.nextInt(20) == 0 ? CASELESS : oneOf(random);
    }
    Shape body = shape(random, random.nextInt(depth));
    return switch (random.nextInt(14)) {
      case 0, 1, 2, 3 -> new Shape.Then(body, shape(random, depth - 1));
      case 4, 5 -> new Shape.Either(body, shape(random, depth - 1));
      case 6 -> new Shape.Times(body, 0, -1, "*");
      case 7 -> new Shape.Times(body, 1, -1, "+");
      case 8 -> new Shape.Times(body, 0, 1, "?");
      case 9 ->
          random.nextBoolean()
              ? new Shape.Times(body, 1, 3, "{1,3}")
              : new Shape.Times(body, 2, -1, "{2,}");
      case 10 -> new Shape.Then(new Shape.Times(body, 1, -1, "+"), oneOf(random));
      case 11 -> random.nextInt(3) == 0 ? new Shape.AnythingBut(body) : new Shape.Through(body);
      default -> body;
    };
  }

  /** Returns a text. One in five has long runs, on which matches read far and fail. */
  String input(Random random) {
    StringBuilder text = new StringBuilder(random.nextInt(10) == 0 ? "\ufeff" : "");
    boolean runs = random.nextInt(5) == 0;
    for (int i = random.nextInt(runs ? 5 : 25); i > 0; i--) {
      text.append(
          letter(random).repeat(runs && random.nextBoolean() ? 30 + random.nextInt(30) : 1));
    }
    return text.toString();
  }

  String letter(Random random) {
    if (!utf8 && random.nextInt(30) == 0) {
      return random.nextBoolean() ? "\ud83d" : "\ude00";
    }
    return LETTERS[random.nextInt(LETTERS.length)];
  }
}
