package dev.munch.cli;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.unicode.JsonObject;
import java.nio.file.Path;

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
    return place(diagnostic.span())
            .put("severity", diagnostic.isError() ? "error" : "warning")
            .put("code", diagnostic.code())
            .put("message", diagnostic.message())
            .put("fix", diagnostic.fix())
            .put(
                "notes",
                diagnostic.notes().stream().map(n -> place(n.span()).put("message", n.message())))
        + "\n";
  }

  private static JsonObject place(Span span) {
    Span end = span.source().span(span.end(), span.end());
    return JsonObject.compact()
        .put("file", span.source().name())
        .put("line", span.line())
        .put("column", span.column())
        .put("endLine", end.line())
        .put("endColumn", end.column());
  }
}
