package dev.munch.emit.encoding;

import dev.munch.emit.java.ClassBuilder;

/** A window of UTF-8 bytes, which may be malformed. */
final class Utf8 implements Encoding {
  @Override
  public String unit() {
    return "byte";
  }

  @Override
  public String sentinel() {
    return "(byte) 0xFF";
  }

  @Override
  public int maxWidth() {
    return 4;
  }

  @Override
  public int byteOrderMarkWidth() {
    return 3;
  }

  @Override
  public String textType() {
    return "byte[]";
  }

  @Override
  public String textName() {
    return "UTF-8 bytes";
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
  public String decodeText(String text, String index) {
    return "#decode(" + text + ", " + index + ", " + length(text) + ")";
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
  public String decode(String index) {
    return "#decode(#window, " + index + ", #limit)";
  }

  @Override
  public String width(String value) {
    return "#width(" + value + ")";
  }

  @Override
  public String isByteOrderMark(String index) {
    return decode(index) + " == 0xFEFF";
  }

  @Override
  public String string(String from, String length) {
    return "new @String(#window, " + from + ", " + length + ", @StandardCharsets.UTF_8)";
  }

  @Override
  public String charsFrom(String index) {
    return string(index, "#tokenEnd - " + index) + ".length()";
  }

  @Override
  public String breakIfWhole() {
    return """
        int c = pos < #limit ? #decode(#window, pos, #limit) : #END;
        int lead = #window[pos] & 0xFF;
        if (c != #END && (pos - c != #limit || lead < 0xC2 || lead > 0xF4)) {
          break;
        }
        """;
  }

  @Override
  public String unitsSeen() {
    return "c == #END ? 1 : c < 0 ? 1 - c : #width(c)";
  }

  @Override
  public String move() {
    return """
        int direction = @Integer.signum(count);
        for (int i = 0; i != count; i += direction) {
          do {
            pos += direction;
          } while (pos < end && (#window[pos] & 0xC0) == 0x80);
        }
        return pos;
        """;
  }

  @Override
  public String stepBack() {
    return """
        do {
          end--;
        } while ((#window[end] & 0xC0) == 0x80);
        left -= @Character.charCount(#decode(#window, end, #limit));
        """;
  }

  @Override
  public String hasSlot() {
    return "c < 0xFF80";
  }

  @Override
  public String slot() {
    return "c < 0x80 ? c : c + 0x80";
  }

  @Override
  public String wideRunEnd() {
    return """
        byte[] window = this.#window;
        while (true) {
          int slot = window[pos];
          int width = 1;
          if (slot < 0) {
            if (slot < (byte) 0xC2 || slot >= (byte) 0xF0 || window[pos + 1] >= (byte) 0xC0) {
              return pos;
            } else if (slot < (byte) 0xE0) {
              slot = ((slot & 0x1F) << 6 | window[pos + 1] & 0x3F) + 0x80;
              width = 2;
            } else {
              slot = ((slot & 0x0F) << 12 | (window[pos + 1] & 0x3F) << 6 | window[pos + 2] & 0x3F) + 0x80;
              width = 3;
              // Surrogates need no test: they never get a class.
              if (window[pos + 2] >= (byte) 0xC0 || slot < 0x880 || slot > 0xFFFF) {
                return pos;
              }
            }
          }
          if ($C != state) {
            return pos;
          }
          pos += width;
        }
        """;
  }

  @Override
  public String countWideColumn() {
    return """
        if (c < 0) {
          int extra = #width(#decode(window, pos - 1, #limit)) - 1;
          pos += extra;
          #lineStart += extra;
        }
        """;
  }

  @Override
  public String isPlainColumn() {
    return "window[pos] > '\\r'";
  }

  @Override
  public String addTopBit() {
    return "cells[i - #SUMS] - (cells[i] >> 7)";
  }

  @Override
  public void addMembers(ClassBuilder out) {
    out.method(
        "private static int #decode(byte[] bytes, int pos, int limit)",
        "Returns the code point at pos, or minus the length of the malformed sequence there.",
        """
        int lead = bytes[pos] & 0xFF;
        if (lead < 0xC2 || lead > 0xF4) {
          return lead < 0x80 ? lead : -1;
        }
        int bits = #lowBits(bytes, pos + 1, limit);
        if (lead < 0xE0) {
          return ((lead & 0x1F) << 6) | bits;
        }
        // Two bytes show whether a sequence is too long, a surrogate or past U+10FFFF.
        int c = ((lead & 0x0F) << 6) | bits;
        if (lead < 0xF0 ? c < 0x20 || (c >> 5) == 0x1B : c < 0x10 || c > 0x10F) {
          return -1;
        }
        c = (c << 6) | #lowBits(bytes, pos + 2, limit);
        if (c < 0 || lead < 0xF0) {
          return c < 0 ? -2 : c;
        }
        c = (c << 6) | #lowBits(bytes, pos + 3, limit);
        return c < 0 ? -3 : c;
        """);
    out.method(
        "private static int #lowBits(byte[] bytes, int pos, int limit)",
        "Returns the six bits of a continuation byte, or -1 if there is none at pos.",
        "return pos < limit && bytes[pos] < (byte) 0xC0 ? bytes[pos] & 0x3F : -1;");
    out.method(
        "private static int #width(int c)",
        "Returns how many bytes a result of decoding stands for.",
        "return c < 0 ? -c : c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;");
  }
}
