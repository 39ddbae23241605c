package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Section;

/**
 * Writes where a scanner's text is kept: the loop's {@code #window} and {@code #fill()}, the API
 * that reads or replaces the text, and {@code #offset()} for the place of the matched text.
 */
abstract sealed class Buffer extends JFlexPart permits ReaderBuffer, SequenceBuffer {
  static final String EMPTY =
      "zzStartRead = 0;\nzzCurrentPos = 0;\nzzMarkedPos = 0;\nzzEndRead = 0;";

  Buffer(EmitContext context) {
    super(context, Section.INPUT);
  }

  /** Returns the expression for the char at one of JFlex's positions, such as zzStartRead. */
  abstract String charAt(String index);

  /** Returns what must follow when {@code yyclose} has moved {@code zzEndRead}. */
  abstract String afterClose();

  /** Adds the fields that every kind of buffer has. */
  final void addBounds() {
    field("private @Reader zzReader", "");
    field("private int zzStartRead", "Where the matched text starts in the buffer.");
    field("private int zzMarkedPos", "Where it ends, and the next match starts.");
    field("private int zzCurrentPos", "Where the match started, or last needed more input.");
    field("private int zzEndRead", "Where the input in the buffer ends.");
  }
}
