package dev.munch.cli;

import dev.munch.emit.AtomicFile;
import dev.munch.explain.DotFormat;
import dev.munch.explain.JsonFormat;
import dev.munch.explain.Method;
import dev.munch.explain.NfaFileWriter;
import dev.munch.explain.Stage;
import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import dev.munch.explain.TextFormat;
import dev.munch.explain.page.Page;
import dev.munch.explain.page.SvgFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code munch explain}. */
final class ExplainCommand implements Command {
  private enum Shape {
    TEXT,
    JSON,
    DOT,
    SVG,
    NFA
  }

  private final Syntax syntax =
      new Syntax(
              "explain",
              "Show a stage of the construction, or all of them on one web page.",
              "Give " + SubjectFlags.CHOICES + ".")
          .examples(
              "munch explain --regex '(a|b)*abb' --stage followpos",
              "munch explain --course '(0+1)*1#' --stage moves",
              "munch explain java.lex --rule intLiteral --format svg",
              "munch explain --postfix 'ab|a.' --stage nfa --format nfa",
              "munch explain calc.lex --stage min --format dot | dot -Tpng -o calc.png",
              "munch explain calc.lex --html calc.html");
  private final Argument<Path> specs =
      syntax.operands(Path.class, "SPEC", 0, "A .lex or JFlex file.");
  private final Argument<Stage> stage =
      syntax.choice(Stage.class, "The stage to print. Default: min.", "--stage");
  private final Argument<Method> method = SubjectFlags.method(syntax);
  private final Argument<Shape> format =
      syntax.choice(
          Shape.class,
          "Aligned text (the default), JSON, a graph for Graphviz, a picture, or the NFA file.",
          "--format");
  private final Argument<Path> html =
      syntax.option(
          Path.class,
          "FILE",
          "Write one page that draws every stage and steps through a text. It needs no network.",
          "--html");
  private final SubjectFlags subjects = new SubjectFlags(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    Shape shape = format.value().orElse(Shape.TEXT);
    Stage wanted = stage.value().orElse(shape == Shape.NFA ? Stage.NFA : Stage.MIN);
    checkUsage(shape, wanted);
    List<Subject> read = subjects.read(specs.values(), terminal);
    if (read.isEmpty()) {
      return ExitStatus.FAULT;
    }
    Stages stages =
        new Stages(
            read.get(0), method.value().orElse(Method.THOMPSON), subjects.settings().workLimit());
    if (html.given()) {
      write(html.value().orElseThrow(), Page.of(stages), terminal);
      return ExitStatus.OK;
    }
    switch (shape) {
      case TEXT -> TextFormat.print(stages, wanted, terminal::print);
      case JSON -> JsonFormat.print(stages, wanted, terminal::print);
      case DOT -> DotFormat.print(stages, wanted, terminal::print);
      case SVG -> terminal.print(SvgFormat.picture(stages, wanted));
      case NFA -> NfaFileWriter.print(stages, terminal::print);
    }
    return ExitStatus.OK;
  }

  private void write(Path file, String page, Terminal terminal) {
    try {
      for (Path input : subjects.files(specs.values())) {
        if (Files.exists(file) && Files.isSameFile(file, input)) {
          throw new Failure("--html would overwrite " + input + "; name another file");
        }
      }
      if (!Files.exists(file)) {
        AtomicFile.write(file, page);
      } else if (Files.isRegularFile(file)) {
        AtomicFile.write(file.toRealPath(), page);
      } else {
        Files.writeString(file, page); // A pipe or a device must not be replaced.
      }
    } catch (IOException e) {
      throw Failure.cannot("write", file, e);
    }
    terminal.print("wrote " + file + "\n");
  }

  private void checkUsage(Shape shape, Stage wanted) {
    if (specs.values().size() + subjects.count() != 1) {
      throw new Failure("explain takes one of " + SubjectFlags.CHOICES);
    }
    if (html.given() && (stage.given() || format.given())) {
      throw new Failure("--html shows every stage, so it takes no --stage and no --format");
    }
    if (shape == Shape.SVG && !wanted.isDrawn()) {
      throw new Failure("--format svg draws the stages tree, nfa, dfa and min");
    }
    if (shape == Shape.NFA && wanted != Stage.NFA) {
      throw new Failure("--format nfa holds only --stage nfa");
    }
    if (shape == Shape.DOT && !wanted.isDrawn() && wanted != Stage.FOLLOWPOS) {
      throw new Failure("--format dot has graphs of the stages tree, followpos, nfa, dfa and min");
    }
    if (wanted == Stage.NFA && method.value().orElse(Method.THOMPSON) == Method.DIRECT) {
      throw new Failure("--method direct builds no NFA; its step there is --stage followpos");
    }
  }
}
