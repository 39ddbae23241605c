package dev.munch.emit.encoding;

/** A window of chars in which a surrogate pair is two characters, as before JFlex 1.6. */
final class Ucs2 extends Utf16 {
  @Override
  public int maxWidth() {
    return 1;
  }

  @Override
  public String decode(String index) {
    return "#window[" + index + "]";
  }

  @Override
  public String width(String value) {
    return "1";
  }

  @Override
  public String breakIfWhole() {
    return "if (pos < #limit) {\nbreak;\n}";
  }

  @Override
  public String move() {
    return "return pos + count;";
  }

  @Override
  public String stepBack() {
    return "end--;\nleft--;";
  }
}
