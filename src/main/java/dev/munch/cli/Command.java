package dev.munch.cli;

import java.util.List;

/** One subcommand. An instance declares its arguments when it is made, and runs once. */
interface Command {
  /** Returns the arguments that it takes, and its help. */
  Syntax syntax();

  /** Returns the words to parse, for a command that takes other spellings than it declares. */
  default List<String> respell(List<String> typed) {
    return typed;
  }

  /**
   * Does the job, once the arguments are parsed.
   *
   * @throws Failure for wrong usage or a file that cannot be read or written
   */
  ExitStatus run(Terminal terminal);
}
