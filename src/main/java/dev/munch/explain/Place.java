package dev.munch.explain;

/** A line and a column that move through a text as a scanner counts them. */
public final class Place {
  private int line = 1;
  private int column = 1;

  /** Moves past the code point at an index. */
  public void pass(int[] text, int index) {
    boolean lineFeedFollows = index + 1 < text.length && text[index + 1] == '\n';
    if (text[index] == '\n' || (text[index] == '\r' && !lineFeedFollows)) {
      line++;
      column = 1;
    } else {
      column++;
    }
  }

  @Override
  public String toString() {
    return line + ":" + column;
  }
}
