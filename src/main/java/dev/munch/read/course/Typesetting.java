package dev.munch.read.course;

import java.text.Normalizer;

/** Undoes what a typesetter or a keyboard for wide scripts did to a pattern's characters. */
final class Typesetting {
  private Typesetting() {}

  /**
   * Returns {@code a} for a formula's {@code 𝑎}, {@code (} for {@code （}, a hyphen for a minus.
   */
  static int plain(int c) {
    boolean styled = (c >= 0x1D400 && c <= 0x1D7FF) || c == 'ℎ' || (c >= 0xFF01 && c <= 0xFF5E);
    if (styled) {
      return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).codePointAt(0);
    }
    return c == '−' || c == '–' ? '-' : c;
  }
}
