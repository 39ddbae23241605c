package dev.munch.limits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Specs that are built to break a generator. Munch handles some and refuses the others. */
enum HeavySpec {
  WORDS(
      "One rule of 30,000 words",
      () ->
          "%%\nword : "
              + String.join("\n | ", words(30_000))
              + "\nname : [a-z]+\nspace : \\s -> skip",
      words(30_000).get(29_999) + " abc",
      "WORD NAME"),
  ACTIONS(
      "2,000 rules with distinct actions",
      () ->
          "%kind seen\n%{ long sum; %}\n%%\n"
              + actions(2000)
              + "check : \"?\" -> { if (sum == 1999) setKind(Kind.SEEN); }",
      words(2000).get(1999) + "?",
      "K1999 SEEN"),
  BITS(
      "`[01]* 1 [01]{16}`",
      () -> "%%\nbits : [01]* 1 [01]{16}\nbit : [01]",
      "01" + "0".repeat(17),
      "BITS BIT"),
  MORE_BITS(
      "`[01]* 1 [01]{40}`", () -> "%%\nword : [a-z]+\nbits : [01]* 1 [01]{40}", 3, "too-much-work"),
  CUBE(
      "`((a{1000}){1000}){1000}`",
      () -> "%%\nb : b\na : ((a{1000}){1000}){1000}",
      3,
      "pattern-too-large"),
  PARENTHESES(
      "100,000 nested parentheses",
      () -> "%%\na : " + "(".repeat(100_000) + "a" + ")".repeat(100_000),
      2,
      "nesting-too-deep"),
  DOUBLING(
      "Definitions that double 40 times",
      () ->
          "d40 = a\n"
              + lines(40, i -> "d" + i + " = {d" + (i + 1) + "}{d" + (i + 1) + "}")
              + "%%\na : {d0}",
      43,
      "pattern-too-large"),
  KINDS(
      "6,000 kinds", () -> "%%\n" + lines(6000, i -> "k" + i + " : a" + i), 3002, "too-many-names");

  final String title;
  final String input;

  /** The kinds of the input's tokens, or else the code of the refusal. */
  final String outcome;

  /** The line that the refusal points at, or 0 if there is none. */
  final int line;

  @SuppressWarnings("ImmutableEnumChecker") // It keeps no state.
  private final Supplier<String> text;

  HeavySpec(String title, Supplier<String> text, String input, String kinds) {
    this(title, text, input, kinds, 0);
  }

  HeavySpec(String title, Supplier<String> text, int line, String code) {
    this(title, text, "", code, line);
  }

  HeavySpec(String title, Supplier<String> text, String input, String outcome, int line) {
    this.title = title;
    this.text = text;
    this.input = input;
    this.outcome = outcome;
    this.line = line;
  }

  Path writeTo(Path folder) throws IOException {
    return Files.writeString(folder.resolve(name().toLowerCase(Locale.ROOT) + ".lex"), text.get());
  }

  /** Returns rules that each have an action of their own, and at most 2,000 names in all. */
  static String actions(int count) {
    List<String> words = words(count);
    return lines(count, i -> "k" + i % 2000 + " : " + words.get(i) + " -> { sum += " + i + "; }");
  }

  private static List<String> words(int count) {
    Random random = new Random(1);
    return Stream.generate(() -> random.ints(4 + random.nextInt(9), 'a', 'z' + 1).toArray())
        .map(letters -> new String(letters, 0, letters.length))
        .distinct()
        .limit(count)
        .toList();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
