package dev.munch.emit.encoding;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.plan.Feature;
import dev.munch.plan.Plan;

/**
 * The fragments of a scanner that depend on what its code units are. Each is a template; see {@link
 * Code}. A <i>decoded value</i> is a code point, or minus the length of a malformed sequence.
 */
public interface Encoding {
  static Encoding of(Plan plan) {
    return switch (plan.encoding()) {
      case UTF_16 -> new Utf16();
      case UCS_2 -> new Ucs2();
      case UTF_8 -> new Utf8(plan.has(Feature.REPLACE_MALFORMED), plan.has(Feature.EXTEND_THROUGH));
      case LATIN_1 -> new Latin1();
    };
  }

  /** The type of a code unit. */
  String unit();

  /** A unit that never has a class in the fast path. */
  String sentinel();

  /** The most units in a code point. */
  int maxWidth();

  /** The units in a byte-order mark, or 0 if there is no such thing. */
  int byteOrderMarkWidth();

  /** The type of a text in memory. */
  String textType();

  /** The type of the field that holds such a text, or a {@code ByteBuffer} in place of bytes. */
  default String sourceType() {
    return takesBuffers() ? "@Object" : textType();
  }

  /** Whether a {@code ByteBuffer} can be scanned. */
  default boolean takesBuffers() {
    return unit().equals("byte");
  }

  /** The unit at an index of that field. */
  default String sourceUnit(String index) {
    return takesBuffers()
        ? "(#source instanceof byte[] ? ((byte[]) #source)[%s] : ((@ByteBuffer) #source).get(%s))"
            .formatted(index, index)
        : unitAt("#source", index);
  }

  /** What the generated comments call such a text. */
  String textName();

  /** What they call a stream of bytes. */
  default String streamName() {
    return "a stream of UTF-8";
  }

  /** The type of a stream of units. */
  String streamType();

  /** The length of a text in memory. */
  String length(String text);

  /** The unit at an index of a text in memory. */
  String unitAt(String text, String index);

  /** The decoded value at an index of a text in memory. */
  String decodeText(String text, String index);

  /** Statements that copy {@code count} units at {@code from} in the source to the limit. */
  String copySource();

  /** A unit as an index. */
  String unsigned(String unit);

  /** The decoded value at an index of the window. */
  String decode(String index);

  /** Whether a decoded value is the input's end, or else something that no pattern matches. */
  default String matchesNothing(String value) {
    return value + " < 0";
  }

  /** The code point that a decoded value matches as. It is negative if there is none. */
  default String codePoint(String value) {
    return value;
  }

  /** How many units a decoded value stands for. */
  String width(String value);

  /** Whether a byte-order mark stands at an index of the window. */
  String isByteOrderMark(String index);

  /** A stretch of the window as a string. */
  String string(String from, String length);

  /** The number of chars in the window from an index to the token's end. */
  String charsFrom(String index);

  /** Statements that leave a loop if the window holds all of the code point at {@code pos}. */
  String breakIfWhole();

  /** How many units had to be seen to decode the value {@code c} at {@code pos}. */
  String unitsSeen();

  /**
   * Statements that return the index {@code count} code points from {@code pos}, up to {@code end}.
   */
  String move();

  /** Statements that move {@code end} back a code point, and take its chars from {@code left}. */
  String stepBack();

  /** Whether the code point {@code c} has a cell in the map of classes. No partial unit has one. */
  String hasSlot();

  /** That cell's index, which for a code point of one unit is that unit. */
  String slot();

  /**
   * Statements that return the index after the code points from {@code pos} on that leave {@code
   * state} as it is. They take the state after the code point in {@code slot} as an argument.
   */
  default String wideRunEnd() {
    throw new UnsupportedOperationException("only UTF-8 is decoded in the loop");
  }

  /**
   * An {@code if} for the unit {@code c} before {@code pos}, if it starts a wider code point; or
   * "".
   */
  String countWideColumn();

  /** Whether the unit at {@code pos} is one column, and no line end. */
  String isPlainColumn();

  /** The sum in {@code cells[i - SUMS]}, plus the top bit of {@code cells[i]}. */
  String addTopBit();

  /** Adds the methods that the fragments call. */
  void addMembers(ClassBuilder out);
}
