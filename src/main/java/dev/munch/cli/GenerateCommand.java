package dev.munch.cli;

import dev.munch.driver.Placement;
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
    Placement placement = Placement.inPackages(folder.value().orElse(Path.of("")));
    return generator.write(specs.values(), generator.settings(), placement, terminal);
  }
}
