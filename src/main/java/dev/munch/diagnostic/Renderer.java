package dev.munch.diagnostic;

/** The one place that turns a diagnostic into text. */
final class Renderer {
  /** How many chars of a long line are shown on each side of the span's start. */
  private static final int REACH = 100;

  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "1;36";

  private final boolean colour;
  private final StringBuilder out = new StringBuilder();

  Renderer(boolean colour) {
    this.colour = colour;
  }

  String render(Diagnostic diagnostic) {
    boolean error = diagnostic.isError();
    String headline = diagnostic.message() + " [" + diagnostic.code() + "]";
    place(diagnostic.span(), error ? "error" : "warning", error ? RED : YELLOW, headline);
    for (Diagnostic.Note note : diagnostic.notes()) {
      place(note.span(), "note", CYAN, note.message());
    }
    out.append("  ").append(paint("fix:", CYAN)).append(' ');
    return out.append(printable(diagnostic.fix())).append('\n').toString();
  }

  private void place(Span span, String label, String style, String message) {
    out.append(printable(span.toString())).append(": ").append(paint(label + ":", style));
    out.append(' ').append(printable(message)).append('\n');

    String text = span.source().text();
    int lineStart = span.source().lineStart(span.line());
    int lineEnd = span.source().lineEnd(span.line());
    int from = wholeCodePoint(text, Math.max(lineStart, span.start() - REACH));
    int to = wholeCodePoint(text, Math.min(lineEnd, span.start() + REACH));
    int markEnd = Math.max(span.start(), Math.min(span.end(), to));
    String before = (from > lineStart ? "..." : "") + printable(text.substring(from, span.start()));
    String marked = printable(text.substring(span.start(), markEnd));
    String after = printable(text.substring(markEnd, Math.max(markEnd, to)));

    String number = "  " + span.line();
    out.append((number + " | " + before + marked + after).stripTrailing());
    out.append(to < lineEnd ? "...\n" : "\n");
    out.append(" ".repeat(number.length())).append(" | ").append(" ".repeat(width(before)));
    out.append(paint("^".repeat(Math.max(1, width(marked))), style)).append('\n');
  }

  private String paint(String text, String style) {
    return colour ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
  }

  private static int wholeCodePoint(String text, int index) {
    boolean inPair =
        index > 0
            && index < text.length()
            && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
    return inPair ? index - 1 : index;
  }

  /** Keeps a spec's control characters from acting on the terminal. */
  private static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c == '\t') {
        shown.append("    ");
      } else if (Character.isISOControl(c) || (c >= 0xD800 && c <= 0xDFFF)) {
        shown.append('\uFFFD');
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }

  /** Estimates the terminal cells that the text takes. */
  private static int width(String text) {
    return text.codePoints().map(Renderer::cells).sum();
  }

  private static int cells(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
