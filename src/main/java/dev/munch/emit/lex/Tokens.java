package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.spec.JavaCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes {@code Token} and {@code LimitException}, the current token and the iteration. */
final class Tokens extends Part {
  private final AddedMembers added = new AddedMembers(spec);

  private final @Nullable JavaCode valueType;

  Tokens(EmitContext context, @Nullable JavaCode valueType) {
    super(context, Section.TOKENS);
    this.valueType = valueType;
  }

  @Override
  protected void addMembers() {
    out.field("private int #accepted", "The token's accept code.");
    added.require(
        out,
        "Kind",
        "kind",
        "Returns the token's kind, or null before the first.",
        Code.of(
            "return #accepted < #NO_MATCH ? #KINDS[#accepted] : $C;",
            has(Feature.ACTIONS) ? "#tokenKind < 0 ? null : #KINDS[#tokenKind]" : "null"));
    added.require(
        out,
        "Token",
        "token",
        "Returns the token as an object that stays valid.",
        Code.of(
            """
            long end = #endPlace();
            return new Token($L(), text(), start(), end(), line(), column(), (int) (end >> 32), (int) end$C$C);
            """,
            added.nameOf("kind"),
            with(Feature.VALUES, ", #tokenValue"),
            with(Feature.GROUPS, ", #allGroups()")));
    addIteration();
    addToken();
    addLimitException();
  }

  /** The scanner holds the token that an iterator has seen, so that the next iterator finds it. */
  private void addIteration() {
    out.method(
        "public @Iterable<Token> tokens()",
        "Returns the tokens that are left, without EOF. Each is scanned when it is asked for.",
        """
        return () -> new @Iterator<Token>() {
          @Override
          public boolean hasNext() {
            return #upcoming().kind != Kind.EOF;
          }
          @Override
          public Token next() {
            if (!hasNext()) {
              throw new @NoSuchElementException();
            }
            Token token = #waiting;
            #waiting = null;
            return token;
          }
        };
        """);
    out.field("private Token #waiting", "A token that an iterator has seen, but not handed out.");
    out.field("private boolean #scanned", "Whether one was scanned, but a read then failed.");
    out.method(
        "private Token #upcoming()",
        "",
        """
        if (#waiting == null) {
          #scanned = #scanned || next() != null;
          #waiting = $L();
          #scanned = false;
        }
        return #waiting;
        """,
        added.nameOf("token"));
  }

  private void addToken() {
    ClassBuilder token =
        out.nested(
            "public static final Token",
            "An immutable token. Its methods mean the same as those of the scanner.");
    List<String> fields =
        new ArrayList<>(
            List.of(
                "Kind kind",
                "@String text",
                "long start",
                "long end",
                "int line",
                "int column",
                "int endLine",
                "int endColumn"));
    if (valueType != null) {
      token.method(
          "public Token(" + String.join(", ", fields) + ")",
          "Makes one without a value.",
          "this($L, null);",
          namesOf(fields));
      fields.add(file.marker(valueType) + " value");
    }
    Code assignments = new Code();
    for (String field : fields) {
      assignments.add("this.$L = $L;", nameOf(field), nameOf(field));
    }
    String parameters = String.join(", ", fields);
    String names = namesOf(fields);
    if (has(Feature.GROUPS)) {
      token.method("public Token(" + parameters + ")", "", "this($L, null);", names);
      Groups.addTo(token, parameters, assignments);
    } else {
      token.method("public Token(" + parameters + ")", "", assignments);
    }
    fields.forEach(field -> addValue(token, field));
    token.method("private @Object[] values()", "", "return new @Object[] {$L};", names);
    token.method(
        "@Override public boolean equals(@Object other)",
        "",
        "return other instanceof Token && @Arrays.deepEquals(values(), ((Token) other).values());");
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
    exception.method(
        "private static @RuntimeException at(" + out.name() + " scanner, @String problem)",
        "With this return type, verifying the scanner does not load this class.",
        "return new LimitException(scanner, problem);");
    List.of("long start", "int line", "int column").forEach(field -> addValue(exception, field));
    out.nest(exception);
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> "#accepted = #NO_MATCH;\n#waiting = null;\n#scanned = false;";
      case AFTER_MATCH -> "#accepted = tag;";
      // The parser may call pop() between tokens, which must not change this one's kind.
      case AFTER_ACTION -> "#accepted = #tokenKind;";
      default -> "";
    };
  }

  private static void addValue(ClassBuilder type, String field) {
    type.field("private final " + field, "");
    type.method("public " + field + "()", "", "return $L;", nameOf(field));
  }

  private static String namesOf(List<String> fields) {
    return String.join(", ", fields.stream().map(Tokens::nameOf).toList());
  }

  private static String nameOf(String field) {
    return field.substring(field.indexOf(' ') + 1);
  }
}
