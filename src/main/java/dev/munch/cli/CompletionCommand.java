package dev.munch.cli;

import picocli.AutoComplete;

/** {@code munch completion}. */
final class CompletionCommand implements Command {
  private final Syntax syntax =
      new Syntax("completion", "Print a script that completes these commands in bash and zsh.")
          .examples("source <(munch completion)");

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    terminal.print(AutoComplete.bash("munch", Main.wholeParser()));
    return ExitStatus.OK;
  }
}
