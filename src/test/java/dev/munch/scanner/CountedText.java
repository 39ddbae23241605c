package dev.munch.scanner;

/** A view of a text that counts how many chars are read through it. */
final class CountedText implements CharSequence {
  private final CharSequence text;
  long reads;

  CountedText(CharSequence text) {
    this.text = text;
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    reads++;
    return text.charAt(index);
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    reads += to - from;
    return text.subSequence(from, to);
  }

  @Override
  public String toString() {
    return subSequence(0, length()).toString();
  }
}
