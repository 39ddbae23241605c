package dev.munch.cli;

/** One subcommand. An instance declares its arguments when it is made, and runs once. */
interface Command {
  /** Returns the arguments that it takes, and its help. */
  Syntax syntax();

  /**
   * Does the job, once the arguments are parsed.
   *
   * @throws Failure for wrong usage or a file that cannot be read or written
   */
  ExitStatus run(Terminal terminal);
}
