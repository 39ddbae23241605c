package dev.munch.explain;

import java.util.Random;

/** A pattern over a, b and c, spelt for Munch, for {@code java.util.regex} and in postfix. */
record RandomPattern(String infix, String java, String postfix) {
  static RandomPattern of(Random random, int depth) {
    if (depth == 0) {
      return switch (random.nextInt(12)) {
        case 0 -> new RandomPattern("[ab]", "[ab]", "ab|");
        case 1 -> new RandomPattern("[a-c]", "[a-c]", "ab|c|");
        case 2 -> new RandomPattern("c", "c", "c");
        case 3, 4, 5, 6 -> new RandomPattern("b", "b", "b");
        default -> new RandomPattern("a", "a", "a");
      };
    }
    RandomPattern x = of(random, random.nextInt(depth));
    RandomPattern y = of(random, depth - 1);
    String p = y.postfix;
    return switch (random.nextInt(16)) {
      case 0, 1, 2, 3, 4 -> x.join("", y, ".");
      case 5, 6, 7 -> x.join("|", y, "|");
      case 8, 9 -> y.repeat("*", p + "*");
      case 10 -> y.repeat("+", p + "+");
      case 11 -> y.repeat("?", p + "?");
      case 12 -> y.repeat("{1,3}", p + p + "?." + p + "?.");
      case 13 -> y.repeat("{2,}", p + p + "+.");
      case 14 -> y.join("|", new RandomPattern("()", "", ""), "?");
      default -> y.join("|", new RandomPattern("(a[])", "a(?!)", ""), "");
    };
  }

  private RandomPattern join(String operator, RandomPattern right, String postfixOperator) {
    return new RandomPattern(
        "(" + infix + operator + right.infix + ")",
        "(?:" + java + operator + right.java + ")",
        postfix + right.postfix + postfixOperator);
  }

  private RandomPattern repeat(String suffix, String wholePostfix) {
    return new RandomPattern("(" + infix + suffix + ")", "(?:" + java + suffix + ")", wholePostfix);
  }
}
