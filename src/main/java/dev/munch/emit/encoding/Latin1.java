package dev.munch.emit.encoding;

import dev.munch.emit.java.ClassBuilder;

/**
 * A window of bytes that are a code point each. Any byte can occur, so the sentinel is one that is
 * rare in binary formats, which are full of 0xFF, and in text. It takes the slow path where it is
 * data.
 */
final class Latin1 extends ByteUnits {
  private static final String SENTINEL = "0xF7";

  @Override
  public String sentinel() {
    return "(byte) " + SENTINEL;
  }

  @Override
  public int maxWidth() {
    return 1;
  }

  @Override
  public int byteOrderMarkWidth() {
    return 0;
  }

  @Override
  public String textName() {
    return "bytes";
  }

  @Override
  public String streamName() {
    return "a stream of bytes";
  }

  @Override
  public String decodeText(String text, String index) {
    return "(" + unsigned(unitAt(text, index)) + ")";
  }

  @Override
  public String decode(String index) {
    return decodeText("#window", index);
  }

  @Override
  public String width(String value) {
    return "1";
  }

  @Override
  public String isByteOrderMark(String index) {
    throw new UnsupportedOperationException("bytes have no byte-order mark");
  }

  @Override
  public String string(String from, String length) {
    return "new @String(#window, " + from + ", " + length + ", @StandardCharsets.ISO_8859_1)";
  }

  @Override
  public String charsFrom(String index) {
    return "#tokenEnd - " + index;
  }

  @Override
  public String breakIfWhole() {
    return "if (pos < #limit) {\nbreak;\n}";
  }

  @Override
  public String unitsSeen() {
    return "1";
  }

  @Override
  public String move() {
    return "return pos + count;";
  }

  @Override
  public String stepBack() {
    return "end--;\nleft--;";
  }

  @Override
  public String hasSlot() {
    return "c <= 0xFF";
  }

  @Override
  public String slot() {
    return "c == " + SENTINEL + " ? 0x100 : c";
  }

  @Override
  public String countWideColumn() {
    return "";
  }

  @Override
  public void addMembers(ClassBuilder out) {}
}
