package dev.munch.unicode;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An immutable set of code points, U+0000 to U+10FFFF. Surrogates are members like any other. */
public final class CodePointSet {
  /** One more than the largest code point. */
  public static final int END = Character.MAX_CODE_POINT + 1;

  public static final CodePointSet NONE = new CodePointSet(new int[0]);
  public static final CodePointSet ALL = range(0, END - 1);

  /** Ascending; membership flips at each bound, starting from "out". */
  private final int[] bounds;

  private final int hash;

  private CodePointSet(int[] bounds) {
    this.bounds = bounds;
    this.hash = Arrays.hashCode(bounds);
  }

  public static CodePointSet of(int codePoint) {
    return range(codePoint, codePoint);
  }

  /** Returns the set of the code points in {@code text}. */
  public static CodePointSet anyOf(String text) {
    Builder set = new Builder();
    text.codePoints().forEach(c -> set.add(c, c));
    return set.build();
  }

  /** Returns {@code first} to {@code last}, both included. */
  public static CodePointSet range(int first, int last) {
    checkRange(first, last);
    return new CodePointSet(new int[] {first, last + 1});
  }

  private static void checkRange(int first, int last) {
    if (first < 0 || last < first || last >= END) {
      throw new IllegalArgumentException("not a range of code points: " + first + ".." + last);
    }
  }

  public boolean isEmpty() {
    return bounds.length == 0;
  }

  public int size() {
    int size = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      size += bounds[i + 1] - bounds[i];
    }
    return size;
  }

  public boolean contains(int codePoint) {
    int found = Arrays.binarySearch(bounds, codePoint);
    return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }

  public int rangeCount() {
    return bounds.length / 2;
  }

  /** Returns the first code point of a range; ranges ascend and do not touch. */
  public int first(int range) {
    return bounds[2 * range];
  }

  /** Returns the last code point of a range. */
  public int last(int range) {
    return bounds[2 * range + 1] - 1;
  }

  public CodePointSet union(CodePointSet other) {
    return combine(other, 0b1110);
  }

  public CodePointSet intersect(CodePointSet other) {
    return combine(other, 0b1000);
  }

  public CodePointSet minus(CodePointSet other) {
    return combine(other, 0b0010);
  }

  public CodePointSet symmetricDifference(CodePointSet other) {
    return combine(other, 0b0110);
  }

  public CodePointSet complement() {
    return ALL.minus(this);
  }

  /** Bit {@code inThis + 2 * inOther} of the truth table says whether a code point is kept. */
  private CodePointSet combine(CodePointSet other, int truthTable) {
    int[] result = new int[bounds.length + other.bounds.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < bounds.length || j < other.bounds.length) {
      int mine = i < bounds.length ? bounds[i] : Integer.MAX_VALUE;
      int theirs = j < other.bounds.length ? other.bounds[j] : Integer.MAX_VALUE;
      int bound = Math.min(mine, theirs);
      i += mine == bound ? 1 : 0;
      j += theirs == bound ? 1 : 0;
      if (((truthTable >> (i % 2 + 2 * (j % 2))) & 1) != count % 2) {
        result[count++] = bound;
      }
    }
    return new CodePointSet(Arrays.copyOf(result, count));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodePointSet set && Arrays.equals(bounds, set.bounds);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the set as a class in {@code .lex} syntax, every member but letters escaped. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("[");
    for (int range = 0; range < rangeCount(); range++) {
      text.append(escape(first(range)));
      if (last(range) > first(range)) {
        text.append('-').append(escape(last(range)));
      }
    }
    return text.append(']').toString();
  }

  private static String escape(int c) {
    return c < 128 && Character.isLetterOrDigit(c)
        ? Character.toString(c)
        : String.format(Locale.ROOT, "\\u{%X}", c);
  }

  /** Gathers ranges in any order, in O(n log n). */
  public static final class Builder {
    private long[] ranges = new long[4];
    private int count;

    /** Adds {@code first} to {@code last}, both included. */
    public Builder add(int first, int last) {
      checkRange(first, last);
      if (count == ranges.length) {
        ranges = Arrays.copyOf(ranges, 2 * count);
      }
      ranges[count++] = ((long) first << 32) | (last + 1);
      return this;
    }

    public Builder add(CodePointSet set) {
      for (int range = 0; range < set.rangeCount(); range++) {
        add(set.first(range), set.last(range));
      }
      return this;
    }

    public CodePointSet build() {
      Arrays.sort(ranges, 0, count);
      int[] bounds = new int[2 * count];
      int used = 0;
      for (int i = 0; i < count; i++) {
        int first = (int) (ranges[i] >> 32);
        int end = (int) ranges[i];
        if (used > 0 && first <= bounds[used - 1]) {
          bounds[used - 1] = Math.max(bounds[used - 1], end);
        } else {
          bounds[used++] = first;
          bounds[used++] = end;
        }
      }
      return new CodePointSet(Arrays.copyOf(bounds, used));
    }
  }
}
