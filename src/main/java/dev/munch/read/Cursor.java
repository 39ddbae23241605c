package dev.munch.read;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.lex.PastedText;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * A position in a spec, for recursive descent parsers. Its blanks, comments and names are those of
 * {@code .lex}.
 *
 * <p>A parser that can go on after an error calls {@link #error}. One that cannot throws the result
 * of {@link #fail}, and its caller recovers in panic mode at the next item.
 */
public final class Cursor {
  /** What {@link #peek} returns past the last char. */
  public static final int END = -1;

  private final Source source;
  private final String text;
  private final Consumer<Diagnostic> report;
  private final ReadListener listener;
  private final BitSet comments = new BitSet();
  private int index;

  public Cursor(Source source, Consumer<Diagnostic> report) {
    this(source, report, ReadListener.NONE);
  }

  /** Starts on a file of a spec, and tells the listener so. */
  public Cursor(Source source, Consumer<Diagnostic> report, ReadListener listener) {
    this.source = source;
    this.text = source.text();
    this.report = report;
    this.listener = listener;
    listener.file(source);
  }

  /** Unwinds a parser after an error that has been reported. */
  public static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Abandoned() {
      super(null, null, false, false);
    }
  }

  public Source source() {
    return source;
  }

  public ReadListener listener() {
    return listener;
  }

  /** Returns the indexes that a parser has noted as being in comments. */
  public BitSet comments() {
    return comments;
  }

  public int index() {
    return index;
  }

  public void moveTo(int target) {
    index = target;
  }

  /**
   * Ends a lookahead: moves back to {@code start}, and returns what was found. Arguments are
   * evaluated in order, so {@code in.rewind(in.index(), in.take("(") && ...)} consumes nothing.
   */
  public boolean rewind(int start, boolean found) {
    index = start;
    return found;
  }

  /** Does as {@link #rewind}, but moves back only if nothing was found. */
  public boolean rewindUnless(int start, boolean found) {
    return found || rewind(start, false);
  }

  /** Counts the ASCII digits that start so many chars ahead. */
  public int digits(int radix, int ahead) {
    int count = 0;
    while (peek(ahead + count) < 128 && Character.digit(peek(ahead + count), radix) >= 0) {
      count++;
    }
    return count;
  }

  /** Passes so many digits, and returns their value, or {@code Integer.MAX_VALUE} if it is more. */
  public int number(int radix, int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value = Math.min(radix * value + Character.digit(next(), radix), Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** Returns the code point here. */
  public int peek() {
    return peek(0);
  }

  /** Returns the code point that starts so many chars ahead, or behind if that is negative. */
  public int peek(int ahead) {
    int at = index + ahead;
    return at >= 0 && at < text.length() ? text.codePointAt(at) : END;
  }

  /** Passes the code point here, which must exist, and returns it. */
  public int next() {
    int c = text.codePointAt(index);
    index += Character.charCount(c);
    return c;
  }

  public boolean at(String expected) {
    return text.startsWith(expected, index);
  }

  public boolean atAnyOf(String chars) {
    return peek() != END && chars.indexOf(peek()) >= 0;
  }

  /** Passes {@code expected} if it stands here. */
  public boolean take(String expected) {
    boolean found = at(expected);
    index += found ? expected.length() : 0;
    return found;
  }

  /** Passes the name here and returns it; it is empty if there is none. */
  public String name() {
    int start = index;
    if (isNameStart(peek())) {
      while (isNamePart(peek())) {
        next();
      }
    }
    return text.substring(start, index);
  }

  public static boolean isNameStart(int c) {
    return c == '_' || Character.isLetter(c);
  }

  public static boolean isNamePart(int c) {
    return isNameStart(c) || isDigit(c);
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  /** Passes blanks and comments, up to the line's end or a comment that runs past it. */
  public void skipBlanks() {
    while (true) {
      if (isBlank(peek())) {
        index++;
      } else if (peek() != '/') {
        return;
      } else if (at("//")) {
        index = lineEnd();
      } else if (!at("/*") || !skipShortComment()) {
        return;
      }
    }
  }

  private boolean skipShortComment() {
    for (int at = index + 2; at < text.length() && text.charAt(at) != '\n'; at++) {
      if (text.startsWith("*/", at)) {
        index = at + 2;
        return true;
      }
    }
    return false;
  }

  /** Tells, after {@link #skipBlanks}, whether the line has no more to read. */
  public boolean atLineEnd() {
    return peek() == END || peek() == '\n' || at("/*");
  }

  /** Passes blanks, comments and line ends. */
  public void skipLines() {
    for (skipBlanks(); peek() != END && atLineEnd(); skipBlanks()) {
      if (!take("\n")) {
        int close = text.indexOf("*/", index + 2);
        if (close < 0) {
          error(
              "unclosed-comment",
              ahead(2),
              "this comment is never closed",
              "end it with `*/`; to match these characters, write `\"/*\"`");
        }
        index = close < 0 ? text.length() : close + 2;
      }
    }
  }

  /** Returns the index of the next LF, or of the text's end. */
  public int lineEnd() {
    int end = text.indexOf('\n', index);
    return end < 0 ? text.length() : end;
  }

  /** Tells whether what stands here looks like the start of a rule, definition or directive. */
  public boolean atItem() {
    if (at("%%") || at("%{") || at("}") || (at("%") && isNameStart(peek(1)))) {
      return true;
    }
    int start = index;
    boolean modes = take("<");
    if (modes) {
      while (isNamePart(peek()) || atAnyOf(" \t,*")) {
        next();
      }
      modes = take(">");
      skipBlanks();
    }
    boolean found = modes && at("{");
    if (!found && !name().isEmpty()) {
      skipBlanks();
      found = atAnyOf(":=");
    }
    return rewind(start, found);
  }

  /** Returns the span from {@code start} up to here. */
  public Span from(int start) {
    return source.span(start, index);
  }

  /** Returns the span of the next chars, as far as there are any. */
  public Span ahead(int length) {
    return source.span(index, Math.min(index + length, text.length()));
  }

  /** Returns the span from {@code start} through this line's LF, or up to a block comment in it. */
  public Span throughLine(int start) {
    Span line = source.span(start, Math.min(lineEnd() + 1, text.length()));
    int comment = line.text().indexOf("/*");
    return comment < 0 ? line : source.span(start, start + comment);
  }

  /** Returns the span of the code point here. */
  public Span here() {
    return ahead(Character.charCount(peek()));
  }

  public void report(Diagnostic diagnostic) {
    report.accept(diagnostic);
  }

  /** Reports an error. Each of the {@code replacements} for {@code span} would mend it. */
  public void error(String code, Span span, String message, String fix, String... replacements) {
    report(DiagnosticLog.replacing(Diagnostic.error(code, span, message, fix), replacements));
  }

  public void warning(String code, Span span, String message, String fix, String... replacements) {
    report(DiagnosticLog.replacing(Diagnostic.warning(code, span, message, fix), replacements));
  }

  /** Reports an error, and returns the exception to throw. */
  public Abandoned fail(
      String code, Span span, String message, String fix, String... replacements) {
    error(code, span, message, fix, replacements);
    return new Abandoned();
  }

  /** Reports an error, and returns the exception to throw. */
  public Abandoned fail(Diagnostic error) {
    report(error);
    return new Abandoned();
  }

  /** Reports that something else must stand here, and returns the exception to throw. */
  public Abandoned expected(String what, String fix, String... replacements) {
    if (!PastedText.refuse(this)) {
      String found = atLineEnd() ? "the end of the line" : "`" + here().text() + "`";
      error("syntax", here(), "expected " + what + ", but found " + found, fix, replacements);
    }
    return new Abandoned();
  }
}
