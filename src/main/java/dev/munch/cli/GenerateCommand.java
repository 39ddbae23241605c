package dev.munch.cli;

import dev.munch.emit.AtomicFile;
import dev.munch.emit.EmittedFile;
import java.io.IOException;
import java.nio.file.Path;

/** {@code munch generate}. */
final class GenerateCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "generate",
              "Write the Java scanner for each spec.",
              "It goes to DIR/<package folders>/<Class>.java. A spec with an error writes nothing,"
                  + " and leaves an older file as it is.")
          .examples(
              "munch generate calc.lex -d src/main/java",
              "munch generate --werror --stats grammars/*.lex -d out",
              "munch generate Lexer.flex");
  private final Argument<Path> specs =
      syntax.operands(Path.class, "SPEC", 1, "A .lex or JFlex file.");
  private final Argument<Path> folder =
      syntax.option(Path.class, "DIR", "The output folder. Default: the current one.", "-d");
  private final Generator generator = new Generator(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    Path root = folder.value().orElse(Path.of(""));
    Generator.Outcome outcome = generator.generate(specs.values(), terminal);
    ExitStatus status = outcome.status();
    for (EmittedFile file : outcome.files()) {
      try {
        Path written = AtomicFile.write(root.resolve(file.path()), file.text());
        if (!generator.quiet()) {
          terminal.print("wrote " + written + "\n");
        }
      } catch (IOException e) {
        status = terminal.report(Failure.cannot("write", root.resolve(file.path()), e));
      }
    }
    return status;
  }
}
