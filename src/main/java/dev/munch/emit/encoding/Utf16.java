package dev.munch.emit.encoding;

import dev.munch.emit.java.ClassBuilder;

/** A window of chars. A lone surrogate is a code point, so nothing is malformed. */
sealed class Utf16 implements Encoding permits Ucs2 {
  @Override
  public String unit() {
    return "char";
  }

  @Override
  public String sentinel() {
    return "0xFFFF";
  }

  @Override
  public int maxWidth() {
    return 2;
  }

  @Override
  public int byteOrderMarkWidth() {
    return 1;
  }

  @Override
  public String textType() {
    return "@CharSequence";
  }

  @Override
  public String textName() {
    return "a text";
  }

  @Override
  public String streamType() {
    return "@Reader";
  }

  @Override
  public String length(String text) {
    return text + ".length()";
  }

  @Override
  public String unitAt(String text, String index) {
    return text + ".charAt(" + index + ")";
  }

  @Override
  public String decodeText(String text, String index) {
    return "@Character.codePointAt(" + text + ", " + index + ")";
  }

  @Override
  public String copySource() {
    return """
        if (#source instanceof @String) {
          ((@String) #source).getChars(from, from + count, #window, #limit);
        } else {
          for (int i = 0; i < count; i++) {
            #window[#limit + i] = #source.charAt(from + i);
          }
        }
        """;
  }

  @Override
  public String unsigned(String unit) {
    return unit;
  }

  @Override
  public String decode(String index) {
    return "@Character.codePointAt(#window, " + index + ", #limit)";
  }

  @Override
  public String width(String value) {
    return "@Character.charCount(" + value + ")";
  }

  @Override
  public String isByteOrderMark(String index) {
    return "#window[" + index + "] == 0xFEFF";
  }

  @Override
  public String string(String from, String length) {
    return "new @String(#window, " + from + ", " + length + ")";
  }

  @Override
  public String charsFrom(String index) {
    return "#tokenEnd - " + index;
  }

  @Override
  public String breakIfWhole() {
    return """
        if (pos + 1 < #limit || pos < #limit && !@Character.isHighSurrogate(#window[pos])) {
          break;
        }
        """;
  }

  @Override
  public String unitsSeen() {
    return "c != #END && @Character.isHighSurrogate(#window[pos]) ? 2 : 1";
  }

  @Override
  public String move() {
    return "return @Character.offsetByCodePoints(#window, #tokenEnd, end - #tokenEnd, pos, count);";
  }

  @Override
  public String stepBack() {
    return """
        int width = @Character.charCount(@Character.codePointBefore(#window, end, #matchStart));
        end -= width;
        left -= width;
        """;
  }

  @Override
  public String hasSlot() {
    return "c < 0xD800 || c > 0xDFFF && c < 0xFFFF";
  }

  @Override
  public String slot() {
    return "c";
  }

  @Override
  public String countWideColumn() {
    return """
        if (@Character.isSurrogatePair(c, window[pos])) {
          pos++;
          #lineStart++;
        }
        // One comparison stops at control characters and at surrogates.
        """;
  }

  @Override
  public String isPlainColumn() {
    return "(char) (window[pos] - 14) < @Character.MIN_SURROGATE - 14";
  }

  @Override
  public String addTopBit() {
    return "cells[i - #SUMS] + (cells[i] >>> 15)";
  }

  @Override
  public void addMembers(ClassBuilder out) {}
}
