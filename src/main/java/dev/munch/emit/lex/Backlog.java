package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;

/**
 * Writes the code that counts lines in text that nobody asked about in time. A text in memory is
 * counted on the first question. A stream's text must be counted before the window drops it, and
 * everybody pays for that. So those loops have the shape that HotSpot 17 turns into vector
 * instructions: arrays of one type at one index, no branch, no reduction, and a shift only straight
 * after a load.
 */
final class Backlog {
  private final Parts parts;
  private final ClassBuilder out;
  private final boolean utf8;

  Backlog(Parts parts) {
    this.parts = parts;
    this.utf8 = parts.uses().utf8();
    this.out = parts.out();
  }

  void addMembers() {
    out.constant("CHUNK", 8192, "So much text at a time keeps each sum within a byte.");
    out.constant("SUMS", 64, "Sums are spread over this many cells, to fill the widest vector.");
    out.field("private " + parts.unit() + "[][] #scratch", "");
    addCountWindow();
    addCountLineEnds();
  }

  void addCountSource() {
    Code code = out.code("int columns = 0;\nfor (int pos = 0; pos < start(); ) {");
    code.add(
        utf8
            ? """
              int c = #decode(#source, pos, #source.length);
              boolean marks = pos == 0 && c == 0xFEFF;
              pos += #width(c);
              boolean feedFollows = pos < #source.length && #source[pos] == '\\n';
              """
            : """
              int c = @Character.codePointAt(#source, pos);
              boolean marks = pos == 0 && c == 0xFEFF;
              pos += @Character.charCount(c);
              boolean feedFollows = pos < #source.length() && #source.charAt(pos) == '\\n';
              """);
    code.add(
        """
          boolean breaks = c == '\\n' || c == '\\r' && !feedFollows;
          #lineNumber += breaks ? 1 : 0;
          columns = breaks || marks ? 0 : columns + 1;
        }
        #lineStart = start() - columns;
        #counted = #tokenStart;
        """);
    out.method(
        "private void #countSource()",
        "Counts a text in memory from its start to the token.",
        code);
  }

  private void addCountWindow() {
    out.method(
        "private void #countWindow(int stop)",
        "Counts the window up to stop: whole lines in bulk, and the last one by its columns.",
        """
        while (stop - #counted > #WINDOW / 8) {
          int end = #counted + @Math.min(stop - #counted, #CHUNK);
          int lines = #countLineEnds(#counted, end - #counted);
          if (lines > 0) {
            int pos = end;
            while (#window[pos - 1] != '\\n' && (#window[pos - 1] != '\\r' || #window[pos] == '\\n')) {
              pos--;
            }
            #lineNumber += lines;
            #lineStart = #offset + pos;
            #counted = pos;
          }
          #countLines(end);
        }
        #countLines(stop);
        """);
  }

  private void addCountLineEnds() {
    out.method(
        "private int #countLineEnds(int from, int length)",
        "Counts each LF, and each CR that no LF follows, in loops that the JIT compiler vectorizes.",
        """
        if (#scratch == null) {
          #scratch = new UNIT[2][#SUMS + #CHUNK];
        }
        UNIT[] cells = #scratch[0];
        UNIT[] after = #scratch[1];
        @System.arraycopy(#window, from, cells, #SUMS, length);
        @System.arraycopy(#window, from + 1, after, #SUMS, length);
        for (int i = #SUMS; i < #SUMS + length; i++) {
          // The top bit of (x - 1) & ~x is set if x is 0, and that of x | -x if it is not.
          int lf = cells[i] ^ '\\n';
          int cr = cells[i] ^ '\\r';
          int lfAfter = after[i] ^ '\\n';
          cells[i] = (UNIT) (((lf - 1) & ~lf) | ((cr - 1) & ~cr & (lfAfter | -lfAfter)));
        }
        for (int i = #SUMS; i < #SUMS + length; i++) {
          cells[i] = (UNIT) (cells[i - #SUMS] $L);
        }
        int count = 0;
        for (int i = length; i < #SUMS + length; i++) {
          count += $L;
        }
        return count;
        """
            .replace("UNIT", parts.unit()),
        utf8 ? "- (cells[i] >> 7)" : "+ (cells[i] >>> 15)",
        utf8 ? "cells[i] & 0xFF" : "cells[i]");
  }
}
