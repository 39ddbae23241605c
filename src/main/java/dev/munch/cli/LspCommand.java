package dev.munch.cli;

import dev.munch.lsp.Connection;

/** {@code munch lsp}. */
final class LspCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "lsp",
              "Serve an editor: a language server on standard input and output.",
              "The editor starts this command; docs/editors.md has the set-up.")
          .examples("munch lsp", "munch lsp --work-limit 4000");
  private final SpecFlags flags = new SpecFlags(syntax);

  LspCommand() {
    syntax.flag("Changes nothing; some editors pass it.", "--stdio");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    Connection connection =
        new Connection(
            terminal.rawIn(),
            terminal.rawOut(),
            flags.settings(),
            line -> System.err.println("munch: " + line));
    return connection.serve() ? ExitStatus.OK : ExitStatus.FAULT;
  }
}
