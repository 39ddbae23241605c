package dev.munch.cli;

import dev.munch.explain.Subject;
import dev.munch.explain.diff.Diff;
import dev.munch.explain.diff.Verdict;
import java.nio.file.Path;
import java.util.List;

/** {@code munch diff}. */
final class DiffCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "diff",
              "Tell whether two specs or patterns do the same.",
              "Each of the two is "
                  + SubjectFlags.CHOICES
                  + ". If they differ, it prints a shortest input that shows it, and the exit"
                  + " status is 1. Java actions are not run.")
          .examples(
              "munch diff old.lex new.lex",
              "munch diff --regex '(a|b)*' --regex '(a*b*)*'",
              "munch diff --regex '(a|b)*abb' --nfa answer.nfa");
  private final Argument<Path> specs =
      syntax.operands(Path.class, "SPEC", 0, "A .lex or JFlex file.");
  private final SubjectFlags subjects = new SubjectFlags(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    if (specs.values().size() + subjects.count() != 2) {
      throw new Failure("diff takes two things to compare, each " + SubjectFlags.CHOICES);
    }
    List<Subject> read = subjects.read(specs.values(), terminal);
    if (read.size() < 2) {
      return ExitStatus.FAULT;
    }
    Verdict verdict = Diff.of(read.get(0), read.get(1), subjects.settings().workLimit());
    terminal.print(verdict.report());
    return verdict.same() ? ExitStatus.OK : ExitStatus.FAULT;
  }
}
