package dev.munch.emit.encoding;

/** What all windows of bytes have in common. */
abstract class ByteUnits implements Encoding {
  @Override
  public String unit() {
    return "byte";
  }

  @Override
  public String textType() {
    return "byte[]";
  }

  @Override
  public String streamType() {
    return "@InputStream";
  }

  @Override
  public String length(String text) {
    return text + ".length";
  }

  @Override
  public String unitAt(String text, String index) {
    return text + "[" + index + "]";
  }

  @Override
  public String copySource() {
    return """
        if (#source instanceof byte[]) {
          @System.arraycopy(#source, from, #window, #limit, count);
        } else {
          ((@Buffer) #source).position(from);
          ((@ByteBuffer) #source).get(#window, #limit, count);
        }
        """;
  }

  @Override
  public String unsigned(String unit) {
    return unit + " & 0xFF";
  }

  @Override
  public String isPlainColumn() {
    return "window[pos] > '\\r'";
  }

  @Override
  public String addTopBit() {
    return "cells[i - #SUMS] - (cells[i] >> 7)";
  }
}
