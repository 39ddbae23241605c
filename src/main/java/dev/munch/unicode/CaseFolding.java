package dev.munch.unicode;

import com.ibm.icu.text.UnicodeSet;

/** Simple Unicode case folding, from ICU's data. */
public final class CaseFolding {
  private static final int KELVIN_SIGN = 0x212A;
  private static final int LONG_S = 0x17F;

  private CaseFolding() {}

  /** Returns every code point that folds to the same one as a member of {@code set}. */
  public static CodePointSet close(CodePointSet set) {
    boolean ascii = set.isEmpty() || set.last(set.rangeCount() - 1) < 128;
    return ascii ? closeAscii(set) : closeWithIcu(set);
  }

  /** Spares a spec with caseless keywords the time that ICU takes to load. */
  private static CodePointSet closeAscii(CodePointSet set) {
    CodePointSet.Builder closed = new CodePointSet.Builder().add(set);
    for (int lower = 'a'; lower <= 'z'; lower++) {
      int upper = lower - 'a' + 'A';
      if (set.contains(lower) || set.contains(upper)) {
        int third = lower == 'k' ? KELVIN_SIGN : lower == 's' ? LONG_S : lower;
        closed.add(lower, lower).add(upper, upper).add(third, third);
      }
    }
    return closed.build();
  }

  static CodePointSet closeWithIcu(CodePointSet set) {
    UnicodeSet members = new UnicodeSet();
    for (int range = 0; range < set.rangeCount(); range++) {
      members.add(set.first(range), set.last(range));
    }
    return UnicodeProperties.codePoints(members.closeOver(UnicodeSet.SIMPLE_CASE_INSENSITIVE));
  }
}
