package dev.munch.emit.loop;

import com.palantir.javapoet.CodeBlock;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;

/** Writes the code that reads code points from the window, whether it holds chars or UTF-8. */
public final class CodePoints {
  private final ClassBuilder out;
  private final LoopOptions options;

  CodePoints(ClassBuilder out, LoopOptions options) {
    this.out = out;
    this.options = options;
  }

  /** Returns the code point at an index; in UTF-8, minus the length of what is malformed there. */
  public CodeBlock at(String index) {
    return out.expression(
        options.utf8()
            ? "#decode(#window, $L, #limit)"
            : "@Character.codePointAt(#window, $L, #limit)",
        index);
  }

  /** Returns how many units the result of {@link #at} stands for. */
  public CodeBlock width(String codePoint) {
    return out.expression(options.utf8() ? "#width($L)" : "@Character.charCount($L)", codePoint);
  }

  void addMembers() {
    out.field(
        "private static final int #END = @Integer.MIN_VALUE", "No code point: the input's end.");
    addPeek();
    addAwait();
    if (options.utf8()) {
      addDecoder();
    }
  }

  private void addPeek() {
    Code body = out.code("int pos = #tokenEnd + ahead;");
    body.add("if (#limit - pos < $L) {\npos = #await(ahead);\n}", options.utf8() ? 4 : 2);
    if (options.tracksReach()) {
      body.add("int c = pos < #limit ? $L : #END;", at("pos"));
      body.add(
          options.utf8()
              ? "#lookedAt(pos + (c == #END ? 1 : c < 0 ? 1 - c : #width(c)));"
              : "#lookedAt(pos + (c != #END && @Character.isHighSurrogate(#window[pos]) ? 2 : 1));");
      body.add("return c;");
    } else {
      body.add("return pos < #limit ? $L : #END;", at("pos"));
    }
    out.method(
        "private int #peek(int ahead)" + options.throwsClause(),
        "Returns the code point that far past the last match.",
        body);
  }

  private void addAwait() {
    Code body = out.code("do {\nint pos = #tokenEnd + ahead;");
    if (options.utf8()) {
      body.add(
          """
          int c = pos < #limit ? $L : #END;
          int lead = #window[pos] & 0xFF;
          if (c != #END && (pos - c != #limit || lead < 0xC2 || lead > 0xF4)) {
          """,
          at("pos"));
    } else {
      body.add(
          "if (pos + 1 < #limit || pos < #limit && !@Character.isHighSurrogate(#window[pos])) {");
    }
    out.method(
        "private int #await(int ahead)" + options.throwsClause(),
        "Reads only until that code point is whole, and returns its index.",
        body.add("break;\n}\n} while (#fill());\nreturn #tokenEnd + ahead;"));
  }

  private void addDecoder() {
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

  /** Adds {@code #move(pos, count, end)}, which moves by code points within the current match. */
  void addMove() {
    out.method(
        "private int #move(int pos, int count, int end)",
        "Returns the index that is count code points after pos, or before it, in the match.",
        options.utf8()
            ? """
              int direction = @Integer.signum(count);
              for (int i = 0; i != count; i += direction) {
                do {
                  pos += direction;
                } while (pos < end && (#window[pos] & 0xC0) == 0x80);
              }
              return pos;
              """
            : "return @Character.offsetByCodePoints(#window, #tokenEnd, end - #tokenEnd, pos, count);");
  }
}
