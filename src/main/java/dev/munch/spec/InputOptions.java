package dev.munch.spec;

/**
 * What {@code %input} and {@code %malformed} say.
 *
 * @param replacesMalformed whether a malformed sequence of UTF-8 matches as U+FFFD
 */
public record InputOptions(Form form, boolean replacesMalformed) {
  public static final InputOptions DEFAULTS = new InputOptions(Form.CHARS, false);

  /** What a scanner reads. */
  public enum Form {
    CHARS,
    UTF_8,
    /** Each byte is one of the first 256 code points. */
    BYTES
  }
}
