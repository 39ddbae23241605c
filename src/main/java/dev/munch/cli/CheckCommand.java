package dev.munch.cli;

import static dev.munch.unicode.JsonString.quote;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import java.nio.file.Path;
import java.util.StringJoiner;

/** {@code munch check}. */
final class CheckCommand implements Command {
  private final Syntax syntax =
      new Syntax("check", "Report each spec's errors and warnings, and write no file.")
          .examples(
              "munch check calc.lex",
              "munch check --werror grammars/*.lex",
              "munch check --format json calc.lex");
  private final Argument<Path> specs =
      syntax.operands(Path.class, "SPEC", 1, "A .lex or JFlex file.");
  private final Argument<Format> format =
      syntax.choice(
          Format.class,
          "With json, print one object a line for each diagnostic, on standard output.",
          "--format");
  private final Generator generator = new Generator(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    return switch (format.value().orElse(Format.TEXT)) {
      case TEXT -> generator.generate(specs.values(), terminal).status();
      case JSON ->
          generator.generate(specs.values(), terminal, d -> terminal.print(json(d))).status();
    };
  }

  private static String json(Diagnostic diagnostic) {
    StringJoiner notes = new StringJoiner(",", "[", "]");
    for (Diagnostic.Note note : diagnostic.notes()) {
      notes.add("{" + place(note.span()) + ",\"message\":" + quote(note.message()) + "}");
    }
    return new StringJoiner(",", "{", "}\n")
        .add(place(diagnostic.span()))
        .add("\"severity\":" + quote(diagnostic.isError() ? "error" : "warning"))
        .add("\"code\":" + quote(diagnostic.code()))
        .add("\"message\":" + quote(diagnostic.message()))
        .add("\"fix\":" + quote(diagnostic.fix()))
        .add("\"notes\":" + notes)
        .toString();
  }

  private static String place(Span span) {
    Span end = span.source().span(span.end(), span.end());
    return new StringJoiner(",")
        .add("\"file\":" + quote(span.source().name()))
        .add("\"line\":" + span.line())
        .add("\"column\":" + span.column())
        .add("\"endLine\":" + end.line())
        .add("\"endColumn\":" + end.column())
        .toString();
  }
}
