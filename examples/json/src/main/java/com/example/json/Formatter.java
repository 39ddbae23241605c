package com.example.json;

import static com.example.json.JsonScanner.Kind.*;

import com.example.json.JsonScanner.Cursor;
import com.example.json.JsonScanner.Kind;
import com.example.json.JsonScanner.Token;

/**
 * Lays JSON out with one member or item a line. Tokens keep their spelling. A comment stays on the
 * line of what it follows, or else gets a line of its own.
 */
final class Formatter {
  private final StringBuilder out = new StringBuilder();
  private int depth;

  /** The last token that was no comment. */
  private Kind previous = EOF;

  /** The last token or comment. */
  private Token last;

  private Formatter() {}

  /** Throws a {@code SyntaxException} if the text is not JSON. */
  static String format(String text) {
    Parser.parse(text);
    Formatter formatter = new Formatter();
    Cursor in = new Cursor(new JsonScanner(text));
    while (true) {
      in.trivia().forEach(formatter::comment);
      if (in.at(EOF)) {
        return formatter.out + "\n";
      }
      formatter.token(in.next());
    }
  }

  private void comment(Token comment) {
    write(comment, startsLine(comment), true);
  }

  private void token(Token token) {
    Kind kind = token.kind();
    boolean opened = previous == LBRACE || previous == LBRACKET;
    boolean closes = kind == RBRACE || kind == RBRACKET;
    boolean afterComment = last != null && last.kind() == COMMENT;
    depth -= closes ? 1 : 0;
    write(
        token,
        previous == COMMA || opened != closes || (afterComment && startsLine(token)),
        previous == COLON || (afterComment && kind != COMMA && kind != COLON));
    depth += kind == LBRACE || kind == LBRACKET ? 1 : 0;
    previous = kind;
  }

  private boolean startsLine(Token token) {
    return last != null && token.line() > last.endLine();
  }

  private void write(Token token, boolean newLine, boolean blank) {
    out.append(newLine ? "\n" + "  ".repeat(depth) : blank && last != null ? " " : "");
    out.append(token.text());
    last = token;
  }
}
