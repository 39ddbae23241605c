package dev.munch.emit.encoding;

import dev.munch.emit.java.ClassBuilder;

/** A window of UTF-8 bytes, which may be malformed. */
final class Utf8 extends ByteUnits {
  private final boolean replaces;

  /** Whether a malformed sequence can be a part of a longer token. */
  private final boolean mixes;

  /** {@code extended} tells whether actions can add text to a token that no pattern has matched. */
  Utf8(boolean replaces, boolean extended) {
    this.replaces = replaces;
    this.mixes = replaces || extended;
  }

  @Override
  public String matchesNothing(String value) {
    return value + (replaces ? " == #END" : " < 0");
  }

  @Override
  public String codePoint(String value) {
    return replaces ? "#replaced(" + value + ")" : value;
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
  public String textName() {
    return "UTF-8 bytes";
  }

  @Override
  public String decodeText(String text, String index) {
    return "#decode(" + text + ", " + index + ", " + length(text) + ")";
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
    return mixes
        ? "#string(" + from + ", " + length + ")"
        : "new @String(#window, " + from + ", " + length + ", @StandardCharsets.UTF_8)";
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
    if (replaces) {
      return """
          for (int i = 0; i < count; i++) {
            pos += #width(#decode(#window, pos, #limit));
          }
          for (int i = 0; i > count; i--) {
            pos = #sequenceBefore(pos);
          }
          return pos;
          """;
    }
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
    if (mixes) {
      return "end = #sequenceBefore(end);\nleft -= @Character.charCount(#decode(#window, end, #limit));";
    }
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
    if (replaces) {
      out.method(
          "private static int #replaced(int c)",
          "Returns the code point that a result of decoding matches as.",
          "return c < 0 && c != #END ? 0xFFFD : c;");
    }
    if (mixes) {
      addMixed(out);
    }
  }

  private static void addMixed(ClassBuilder out) {
    out.method(
        "private int #sequenceBefore(int end)",
        "Returns where the code point or malformed sequence starts that ends at an index.",
        """
        int pos = end - 1;
        while (pos > 0 && pos > end - 4 && (#window[pos] & 0xC0) == 0x80) {
          pos--;
        }
        return pos + #width(#decode(#window, pos, #limit)) == end ? pos : end - 1;
        """);
    out.method(
        "private @String #string(int from, int length)",
        "Gives one U+FFFD for each malformed sequence. The JDK takes some to be longer.",
        """
        @String text = new @String(#window, from, length, @StandardCharsets.UTF_8);
        if (text.indexOf(0xFFFD) < 0) {
          return text;
        }
        @StringBuilder exact = new @StringBuilder(length);
        for (int pos = from, c; pos < from + length; pos += #width(c)) {
          c = #decode(#window, pos, from + length);
          exact.appendCodePoint(c < 0 ? 0xFFFD : c);
        }
        return exact.toString();
        """);
  }
}
