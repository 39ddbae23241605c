package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Scope;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.unicode.CodePointSet;
import dev.munch.unicode.UnicodeProperties;
import java.util.Arrays;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code SyntaxException}, whose messages are for those who use the parser. No text from the
 * input reaches them that could act on a terminal, or fill it.
 */
final class SyntaxErrors extends Part {
  /** The most code points of a token in a message, and of a line on each side of the caret. */
  private static final int LONGEST_TEXT = 40;

  private static final int REACH = 80;

  SyntaxErrors(EmitContext context) {
    super(context, Section.API_TYPES);
  }

  /** Does for a label what the generated {@code escape} does for a token's text. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int named = "\t\n\r".indexOf(c);
      int type = Character.getType(c);
      if (named >= 0) {
        safe.append('\\').append("tnr".charAt(named));
      } else if ((type >= Character.LINE_SEPARATOR && type <= Character.FORMAT)
          || type == Character.SURROGATE) {
        Character.toString(c).chars().forEach(unit -> safe.append("\\u%04x".formatted(unit)));
      } else {
        safe.appendCodePoint(c);
      }
    }
    return safe.toString();
  }

  @Override
  protected void addMembers() {
    ClassBuilder error =
        out.nested("public static final SyntaxException", "A token that the parser cannot use.");
    error.type().superclass(error.typeNamed("@RuntimeException"));
    error.field("private static final long serialVersionUID = 1L", "");
    error
        .type()
        .addField(
            Scope.verbatim("Token"), "token", Modifier.PRIVATE, Modifier.FINAL, Modifier.TRANSIENT);
    error.field("private final int line", "");
    error.field("private final int column", "");
    error.method(
        "public SyntaxException(Token token, @String message)",
        "Puts the token's line and column before the message, and escapes what does not print.",
        """
        super(token.line + ":" + token.column + ": " + escape(message, "\\t"));
        this.token = token;
        line = token.line;
        column = token.column;
        """);
    error.method("public Token token()", "", "return token;");
    addShow(error);
    addMismatch(error);
    addEscape(error);
    addCells(error);
    out.nest(error);
  }

  /** The place is found by line and column, which unlike offsets are the same for all encodings. */
  private void addShow(ClassBuilder error) {
    error.method(
        "public @String show(@CharSequence source)",
        "Returns three lines: the message, the token's line of the source, and a caret under it.",
        """
        @String text = source.toString();
        int start = text.startsWith("\\uFEFF") ? 1 : 0;
        for (int passed = 1; passed < line && start < text.length(); ) {
          char c = text.charAt(start++);
          passed += c == '\\n' || c == '\\r' && !text.startsWith("\\n", start) ? 1 : 0;
        }
        int end = start;
        while (end < text.length() && text.charAt(end) != '\\n' && text.charAt(end) != '\\r') {
          end++;
        }
        int at = start;
        for (long reached = 1; reached < column && at < end; at = text.offsetByCodePoints(at, 1)) {
          reached += $C;
        }
        int from = text.codePointCount(start, at) > $L ? text.offsetByCodePoints(at, -$L) : start;
        int to = text.codePointCount(at, end) > $L ? text.offsetByCodePoints(at, $L) : end;
        @String before = (from > start ? "..." : "") + escape(text.substring(from, at), "");
        @StringBuilder shown = new @StringBuilder(getMessage()).append('\\n').append(before);
        shown.append(escape(text.substring(at, to), "")).append(to < end ? "...\\n" : "\\n");
        for (int i = 0; i < before.length(); i = before.offsetByCodePoints(i, 1)) {
          shown.append(blanksUnder(before.codePointAt(i)));
        }
        return shown.append('^').toString();
        """,
        has(Feature.TAB_STOPS)
            ? "text.charAt(at) == '\\t' ? #TAB_WIDTH - (reached - 1) % #TAB_WIDTH : 1"
            : "1",
        REACH,
        REACH,
        REACH,
        REACH);
  }

  private static void addMismatch(ClassBuilder error) {
    error.method(
        "private static @String mismatch(@List<Kind> tried, Token found)",
        "",
        """
        @Set<@String> labels = new @LinkedHashSet<>();
        for (Kind kind : tried) {
          labels.add(kind.label());
        }
        @StringBuilder message = new @StringBuilder(labels.isEmpty() ? "unexpected " : "expected ");
        int left = labels.size();
        for (@String label : labels) {
          message.append(label).append(--left > 1 ? ", " : left == 1 ? " or " : ", found ");
        }
        @String label = found.kind.label();
        @String text = found.text;
        boolean cut = text.codePointCount(0, text.length()) > $L;
        text = cut ? text.substring(0, text.offsetByCodePoints(0, $L)) + "..." : text;
        return text.isEmpty() || label.equals("'" + escape(text, "\\t") + "'")
            ? message + label
            : message + label + " \\"" + escape(text, "\\t\\"\\\\") + "\\"";
        """,
        LONGEST_TEXT,
        LONGEST_TEXT);
  }

  private static void addEscape(ClassBuilder error) {
    error.method(
        "private static @String escape(@String text, @String also)",
        "Escapes what does not print, and those of tab, quote and backslash that are given.",
        """
        @StringBuilder safe = new @StringBuilder();
        for (int i = 0; i < text.length(); i++) {
          char c = text.charAt(i);
          boolean second = i > 0 && @Character.isSurrogatePair(text.charAt(i - 1), c);
          int type = @Character.getType(text.codePointAt(second ? i - 1 : i));
          if (c == '\\n' || c == '\\r' || also.indexOf(c) >= 0) {
            safe.append('\\\\').append("nrt\\"\\\\".charAt("\\n\\r\\t\\"\\\\".indexOf(c)));
          } else if (c != '\\t' && type >= @Character.LINE_SEPARATOR && type <= @Character.FORMAT
              || type == @Character.SURROGATE) {
            safe.append(@String.format("\\\\u%04x", (int) c));
          } else {
            safe.append(c);
          }
        }
        return safe.toString();
        """);
  }

  private void addCells(ClassBuilder error) {
    CodePointSet wide =
        UnicodeProperties.named("ea=W")
            .orElseThrow()
            .union(UnicodeProperties.named("ea=F").orElseThrow());
    int[] bounds = new int[2 * wide.rangeCount()];
    Arrays.setAll(bounds, i -> i % 2 == 0 ? wide.first(i / 2) : wide.last(i / 2) + 1);
    packed.addInts(
        "WIDE_BOUNDS",
        bounds,
        1,
        "Where code points start and cease to take two cells of a screen.");
    error.method(
        "private static @String blanksUnder(int c)",
        "Returns what moves a terminal's cursor as far as a code point does.",
        """
        int type = @Character.getType(c);
        boolean joins = type == @Character.NON_SPACING_MARK || type == @Character.ENCLOSING_MARK
            || c >= 0x1160 && c <= 0x11FF;
        int found = @Arrays.binarySearch(#WIDE_BOUNDS, c);
        boolean wide = (found < 0 ? -found : found) % 2 == 0;
        return c == '\\t' ? "\\t" : joins ? "" : wide ? "  " : " ";
        """);
  }
}
