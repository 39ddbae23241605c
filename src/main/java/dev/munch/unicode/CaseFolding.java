package dev.munch.unicode;

import com.ibm.icu.text.UnicodeSet;

/** Simple Unicode case folding, from ICU's data. */
public final class CaseFolding {
  private CaseFolding() {}

  /** Returns every code point that folds to the same one as a member of {@code set}. */
  public static CodePointSet close(CodePointSet set) {
    UnicodeSet members = new UnicodeSet();
    for (int range = 0; range < set.rangeCount(); range++) {
      members.add(set.first(range), set.last(range));
    }
    return UnicodeProperties.codePoints(members.closeOver(UnicodeSet.SIMPLE_CASE_INSENSITIVE));
  }
}
