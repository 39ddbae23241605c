package dev.munch.emit.jflex;

import dev.munch.emit.java.Code;

/** Writes where a scanner's text is kept: the loop's {@code #window} and {@code #fill()}. */
sealed interface Buffer permits ReaderBuffer, SequenceBuffer {
  /** Adds what must run before a match, once {@code zzMarkedPos} is where it starts. */
  void prepare(Code code);

  /** Adds the statements that empty the buffer. */
  void rewind(Code code);

  /** Adds the methods of the API that read or replace the text. */
  void addAccessors();

  /** Adds the fields, {@code #fill()}, and {@code #offset()} for the place of the matched text. */
  void addMembers();

  /** Adds the fields that every kind of buffer has. */
  static void addBounds(Parts parts) {
    parts.field("private @Reader zzReader", "");
    parts.field("private int zzStartRead", "Where the matched text starts in the buffer.");
    parts.field("private int zzMarkedPos", "Where it ends, and the next match starts.");
    parts.field("private int zzCurrentPos", "Where the match started, or last needed more input.");
    parts.field("private int zzEndRead", "Where the input in the buffer ends.");
  }
}
