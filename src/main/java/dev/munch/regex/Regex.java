package dev.munch.regex;

import dev.munch.unicode.CodePointSet;
import java.util.List;

/**
 * What a pattern means. Make nodes with the factories only.
 *
 * <p>A definition is shared by its uses, so a small tree can stand for a huge pattern. Each node
 * knows its {@link Extent} without a walk: check that before walking. Sequences and choices are
 * lists, so a walk recurses on nesting alone, which readers hold to {@link #MAX_DEPTH}.
 */
public sealed interface Regex {
  /** The deepest tree that a reader may hand on. A level can take over 1 KB of the call stack. */
  int MAX_DEPTH = 250;

  /** The {@code max} of a repeat that has no upper bound. */
  int UNBOUNDED = -1;

  // Nodes come from the factories alone, so this interface is always initialized before them.
  @SuppressWarnings("ClassInitializationDeadlock")
  Regex EMPTY = new Empty(Op.EMPTY, Extent.EMPTY);

  Regex ANY = chars(CodePointSet.ALL);

  /**
   * The kinds of node. A walk is a switch expression on this with no default, so a new kind does
   * not compile until every walk handles it.
   */
  enum Op {
    EMPTY,
    CHARS,
    SEQUENCE,
    CHOICE,
    REPEAT,
    NOT,
    UP_TO,
    GROUP
  }

  Op op();

  Extent extent();

  /** Tells whether the empty string matches. */
  default boolean nullable() {
    return extent().nullable();
  }

  /** The empty string. */
  record Empty(Op op, Extent extent) implements Regex {}

  /** One code point of a set. With an empty set, nothing matches. */
  record Chars(Op op, CodePointSet set, Extent extent) implements Regex {}

  /** Two or more items, one after the other. */
  record Sequence(Op op, List<Regex> items, Extent extent) implements Regex {}

  /** One of two or more options. */
  record Choice(Op op, List<Regex> options, Extent extent) implements Regex {}

  /** From {@code min} to {@code max} times the body; {@code * + ?} are special cases. */
  record Repeat(Op op, Regex body, int min, int max, Extent extent) implements Regex {}

  /** Any text that the body does not match. */
  record Not(Op op, Regex body, Extent extent) implements Regex {}

  /** A text that ends with a match of the body and has no shorter prefix that does. */
  record UpTo(Op op, Regex body, Extent extent) implements Regex {}

  /** The body under a name. It matches what the body does. */
  record Group(Op op, String name, Regex body, Extent extent) implements Regex {}

  static Regex chars(CodePointSet set) {
    return new Chars(Op.CHARS, set, Extent.CHARS);
  }

  static Regex literal(String text) {
    return sequence(text.codePoints().mapToObj(c -> chars(CodePointSet.of(c))).toList());
  }

  static Regex sequence(Regex... items) {
    return sequence(List.of(items));
  }

  static Regex sequence(List<Regex> items) {
    return switch (items.size()) {
      case 0 -> EMPTY;
      case 1 -> items.get(0);
      default -> new Sequence(Op.SEQUENCE, List.copyOf(items), Extent.ofSequence(items));
    };
  }

  static Regex choice(Regex... options) {
    return choice(List.of(options));
  }

  static Regex choice(List<Regex> options) {
    return switch (options.size()) {
      case 0 -> chars(CodePointSet.NONE);
      case 1 -> options.get(0);
      default -> new Choice(Op.CHOICE, List.copyOf(options), Extent.ofChoice(options));
    };
  }

  static Regex star(Regex body) {
    return repeat(body, 0, UNBOUNDED);
  }

  static Regex plus(Regex body) {
    return repeat(body, 1, UNBOUNDED);
  }

  static Regex optional(Regex body) {
    return repeat(body, 0, 1);
  }

  static Regex repeat(Regex body, int min, int max) {
    if (min < 0 || (max != UNBOUNDED && max < min)) {
      throw new IllegalArgumentException("not a repeat: {" + min + "," + max + "}");
    }
    if (max == 0) {
      return EMPTY;
    }
    return min == 1 && max == 1
        ? body
        : new Repeat(Op.REPEAT, body, min, max, body.extent().times(min, max));
  }

  static Regex not(Regex body) {
    return new Not(Op.NOT, body, body.extent().wrapped(!body.nullable()));
  }

  static Regex upTo(Regex body) {
    return new UpTo(Op.UP_TO, body, body.extent().wrapped(body.nullable()));
  }

  static Regex group(String name, Regex body) {
    return new Group(Op.GROUP, name, body, body.extent().named(name));
  }

  /** Returns a pattern for the matches of {@code regex} but the empty string. */
  static Regex nonEmpty(Regex regex) {
    return regex.nullable() ? not(choice(not(regex), EMPTY)) : regex;
  }
}
