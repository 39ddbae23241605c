package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import java.util.List;

/** Writes {@code Token} and {@code LimitException}, and the iteration over tokens. */
final class Tokens extends Part {
  Tokens(EmitContext context) {
    super(context, Section.TOKENS);
  }

  @Override
  protected void addMembers() {
    out.method(
        "public @Iterable<Token> tokens()",
        "Returns the tokens that are left, without EOF. Each is scanned when it is asked for.",
        """
        return () -> new @Iterator<Token>() {
          private Kind ahead;

          @Override
          public boolean hasNext() {
            ahead = ahead == null ? $L.this.next() : ahead;
            return ahead != Kind.EOF;
          }

          @Override
          public Token next() {
            if (!hasNext()) {
              throw new @NoSuchElementException();
            }
            Token token = new Token(ahead, text(), start(), end(), line(), column());
            ahead = null;
            return token;
          }
        };
        """,
        out.name());
    addToken();
    addLimitException();
  }

  private void addToken() {
    ClassBuilder token =
        out.nested(
            "public static final Token",
            "An immutable token. Its methods mean the same as those of the scanner.");
    List<String> fields =
        List.of("Kind kind", "@String text", "long start", "long end", "int line", "int column");
    Code assignments = new Code();
    for (String field : fields) {
      assignments.add("this.$L = $L;", nameOf(field), nameOf(field));
    }
    token.method("private Token(" + String.join(", ", fields) + ")", "", assignments);
    fields.forEach(field -> addValue(token, field));
    token.method(
        "@Override public boolean equals(@Object other)",
        "",
        """
        if (!(other instanceof Token)) {
          return false;
        }
        Token that = (Token) other;
        return kind == that.kind && text.equals(that.text) && start == that.start
            && end == that.end && line == that.line && column == that.column;
        """);
    token.method(
        "@Override public int hashCode()",
        "",
        "return @Objects.hash(kind.ordinal(), text, start);");
    token.method(
        "@Override public @String toString()",
        "",
        "return line + \":\" + column + \" \" + kind + \" \" + text;");
    out.nest(token);
  }

  private void addLimitException() {
    ClassBuilder exception =
        out.nested(
            "public static final LimitException",
            "A token is too long, or modes are nested too deep. It tells where that token starts.");
    exception.type().superclass(exception.typeNamed("@RuntimeException"));
    exception.field("private static final long serialVersionUID = 1L", "");
    exception.method(
        "private LimitException(" + out.name() + " scanner, @String problem)",
        "",
        """
        super(scanner.#placeOf(scanner.#tokenStart) + ": " + problem);
        start = scanner.start();
        line = scanner.line();
        column = scanner.column();
        """);
    List.of("long start", "int line", "int column").forEach(field -> addValue(exception, field));
    out.nest(exception);
  }

  private static void addValue(ClassBuilder type, String field) {
    type.field("private final " + field, "");
    type.method("public " + field + "()", "", "return $L;", nameOf(field));
  }

  private static String nameOf(String field) {
    return field.substring(field.indexOf(' ') + 1);
  }
}
