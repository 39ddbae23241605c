package dev.munch.emit.lex;

import com.palantir.javapoet.TypeVariableName;
import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;

/**
 * Writes {@code Cursor}. Its tokens form a list that is linked forward only, and a mark is a node
 * of that list. So a mark costs nothing, and the garbage collector frees what lies before all
 * marks. The last node is empty until someone asks for its token. Until there is a mark, a node is
 * unlinked when it is passed, or a dead one in the old generation would have all later ones
 * promoted too.
 */
final class TokenCursor extends Part {
  TokenCursor(EmitContext context) {
    super(context, Section.API_TYPES);
  }

  @Override
  protected void addMembers() {
    ClassBuilder cursor =
        out.nested(
            "public static final Cursor",
            """
            A parser's place among the tokens that are not hidden. It scans no further than it is
            asked to, so the parser may switch the scanner's mode. Past the end it gives EOF.
            """);
    cursor.field("private final " + out.name() + " scanner", "");
    cursor.field("private Mark here = new Mark(this)", "");
    cursor.field(
        "private Mark peeked = here", "Where the last peek went, so that the next goes on.");
    cursor.field("private int distance", "How far ahead that is.");
    cursor.field("private boolean marked", "Whether a place that is passed may be needed again.");
    cursor.method(
        "public Cursor(" + out.name() + " scanner)",
        "Starts at the token that the scanner would give next.",
        "this.scanner = @Objects.requireNonNull(scanner);");
    addMoves(cursor);
    addTests(cursor);
    addMarks(cursor);
    addScan(cursor);
    out.nest(cursor);
  }

  private static void addMoves(ClassBuilder cursor) {
    cursor.method("public Token peek()", "Returns the current token.", "return scan(here).token;");
    cursor.method(
        "public Token peek(int n)",
        "Returns the token n places after the current one.",
        """
        if (n < 0) {
          throw new @IllegalArgumentException("cannot peek back: " + n);
        } else if (n < distance) {
          rewind(here);
        }
        for (; distance < n && scan(peeked).next != null; distance++) {
          peeked = peeked.next;
        }
        return scan(peeked).token;
        """);
    cursor.method(
        "public Token next()",
        "Takes the current token.",
        """
        Token token = peek();
        Mark next = here.next;
        if (next != null) {
          here.next = marked ? next : null;
          here = next;
          peeked = distance == 0 ? here : peeked;
          distance = @Math.max(distance - 1, 0);
        }
        return token;
        """);
    cursor.method(
        "public @List<Token> trivia()",
        "Returns the hidden tokens just before the current one.",
        "return @Collections.unmodifiableList(scan(here).trivia);");
  }

  private static void addTests(ClassBuilder cursor) {
    cursor.method(
        "public boolean at(Kind kind)",
        "Tells whether the current token is of a kind. If not, a failing expect names that kind.",
        """
        if (peek().kind == @Objects.requireNonNull(kind)) {
          return true;
        }
        if (!here.tried.contains(kind)) {
          here.tried = with(here.tried, kind);
        }
        return false;
        """);
    cursor.method(
        "public boolean accept(Kind kind)",
        "Takes the current token if it is of a kind.",
        "return at(kind) && next() != null;");
    cursor.method(
        "public Token expect(Kind... kinds)",
        "Takes the current token if it is of one of the kinds, or else throws a SyntaxException.",
        """
        for (Kind kind : kinds) {
          if (at(kind)) {
            return next();
          }
        }
        throw error(SyntaxException.mismatch(here.tried, peek()));
        """);
    cursor.method(
        "public SyntaxException error(@String message)",
        "Returns an error at the current token, for the parser to throw.",
        "return new SyntaxException(peek(), message);");
  }

  private static void addMarks(ClassBuilder cursor) {
    cursor.method(
        "public Mark mark()",
        "Returns the current place. All tokens from there on are kept as long as the mark is.",
        "marked = true;\nreturn here;");
    cursor.method(
        "public void rewind(Mark mark)",
        "Goes back, or forward, to a mark. No token is scanned again.",
        """
        if (mark.cursor != this) {
          throw new @IllegalArgumentException("the mark is another cursor's");
        }
        here = peeked = mark;
        distance = 0;
        """);
    ClassBuilder mark = cursor.nested("public static final Mark", "A place to rewind to.");
    mark.field("private final Cursor cursor", "");
    mark.field("private @List<Token> trivia = @Collections.emptyList()", "");
    mark.field("private @List<Kind> tried = @Collections.emptyList()", "");
    mark.field("private Token token", "");
    mark.field("private Mark next", "");
    mark.method("private Mark(Cursor cursor)", "", "this.cursor = cursor;");
    cursor.nest(mark);
  }

  private static void addScan(ClassBuilder cursor) {
    cursor.method(
        "private Mark scan(Mark mark)",
        "Gives a place its token, if it has none yet. EOF has no place after it.",
        """
        while (mark.token == null) {
          Token token = scanner.#upcoming();
          scanner.#waiting = null;
          if (token.kind.isHidden()) {
            mark.trivia = with(mark.trivia, token);
          } else {
            mark.token = token;
            mark.next = token.kind == Kind.EOF ? null : new Mark(this);
          }
        }
        return mark;
        """);
    cursor.method(
        cursor
            .signature("private static @List<T> with(@List<T> list, T item)", "")
            .addTypeVariable(TypeVariableName.get("T")),
        Code.of(
            """
            @List<T> longer = list.isEmpty() ? new @ArrayList<>() : list;
            longer.add(item);
            return longer;
            """));
  }
}
