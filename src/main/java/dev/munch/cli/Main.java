package dev.munch.cli;

import dev.munch.Munch;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.run.CannotRun;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code munch} command: picks the subcommand, and turns each way it can end into a status. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "generate", "scan", "check", "explain", "match", "diff", "jflex", "lsp", "completion");

  private Main() {}

  /** Only the command that is asked for gets loaded, which keeps start-up short. */
  private static Command command(String name) {
    return switch (name) {
      case "generate" -> new GenerateCommand();
      case "scan" -> new ScanCommand();
      case "check" -> new CheckCommand();
      case "explain" -> new ExplainCommand();
      case "match" -> new MatchCommand();
      case "diff" -> new DiffCommand();
      case "jflex" -> new JFlexCommand();
      case "lsp" -> new LspCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static void main(String[] args) {
    // Picocli would load these classes just to offer converters for them.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(args, Terminal.ofProcess()).code());
  }

  /** Runs the command on streams that are no terminal, and returns its exit status. */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return run(args, new Terminal(in, out, err, Screen.NONE, Screen.NONE)).code();
  }

  static ExitStatus run(String[] args, Terminal terminal) {
    ExitStatus status = attempt(args, terminal);
    boolean asJFlex = args.length > 0 && args[0].equals(JFlexCommand.NAME);
    return asJFlex && status == ExitStatus.TROUBLE ? ExitStatus.FAULT : status;
  }

  private static ExitStatus attempt(String[] args, Terminal terminal) {
    ExitStatus status = ExitStatus.OK;
    try {
      status = dispatch(args, terminal);
      terminal.flush();
      return status;
    } catch (Terminal.ClosedPipe nobodyListens) {
      return status;
    } catch (Failure failure) {
      return terminal.report(failure);
    } catch (CannotRun refusal) {
      return terminal.report(new Failure(String.valueOf(refusal.getMessage())));
    } catch (DiagnosticException refusal) {
      terminal.report(refusal.diagnostic());
      return ExitStatus.FAULT;
    } catch (ParameterException wrong) {
      return terminal.report(usageFailure(wrong));
    } catch (InvalidPathException wrong) {
      return terminal.report(new Failure(badName(wrong)));
    } catch (OutOfMemoryError smallHeap) {
      // The limits fit a heap of 512 MB; this is for those who have less.
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return terminal.report(
          new Failure("out of memory with a heap of " + megabytes + " MB; raise Java's -Xmx"));
    }
  }

  private static ExitStatus dispatch(String[] args, Terminal terminal) {
    if (args.length == 0) {
      terminal.tell(help(wholeParser(), terminal.errScreen()));
      return ExitStatus.TROUBLE;
    }
    if (args[0].equals("help")) {
      return dispatch(
          args.length > 1 && COMMANDS.contains(args[1])
              ? new String[] {args[1], "--help"}
              : new String[] {"--help"},
          terminal);
    }
    if (!COMMANDS.contains(args[0])) {
      CommandLine parser = wholeParser();
      if (parser.parseArgs(args).isVersionHelpRequested()) {
        terminal.print("munch " + Munch.version() + "\n");
      } else {
        terminal.print(help(parser, terminal.outScreen()));
      }
      return ExitStatus.OK;
    }
    Command command = command(args[0]);
    CommandLine parser = configure(new CommandLine(command.syntax().spec()));
    parser.setCommandName("munch " + args[0]);
    List<String> words = command.respell(Arrays.asList(args).subList(1, args.length));
    ParseResult parsed = parser.parseArgs(words.toArray(new String[0]));
    if (parsed.isUsageHelpRequested()) {
      terminal.print(help(parser, terminal.outScreen()));
      return ExitStatus.OK;
    }
    return command.run(terminal);
  }

  /** Returns the parser that knows every command, for help and completion. */
  static CommandLine wholeParser() {
    Syntax root =
        new Syntax("munch", "Munch turns a lex-style spec into a fast Java scanner.")
            .examples(
                "echo 'x := 3.5 * y' | munch scan calc.lex",
                "munch generate calc.lex -d src/main/java",
                "munch scan --help");
    root.spec()
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
    root.spec()
        .usageMessage()
        .commandListHeading("%nCommands:%n")
        .synopsisSubcommandLabel("COMMAND");
    CommandLine parser = new CommandLine(root.spec());
    for (String name : COMMANDS) {
      parser.addSubcommand(command(name).syntax().spec());
    }
    return configure(parser);
  }

  /** An argument is taken as typed: {@code @name} and <code>${name}</code> mean nothing here. */
  private static CommandLine configure(CommandLine parser) {
    return parser
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true)
        .setSeparator("=")
        .registerConverter(Path.class, Path::of)
        .registerConverter(Charset.class, Main::charset);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new TypeConversionException(
          "'" + name + "' is no charset; try UTF-8, UTF-16LE, ISO-8859-1 or windows-1252");
    }
  }

  private static String help(CommandLine parser, Screen screen) {
    return parser.setSeparator(" ").getUsageMessage(screen == Screen.COLOUR ? Ansi.ON : Ansi.OFF);
  }

  private static Failure usageFailure(ParameterException wrong) {
    if (wrong.getCause() instanceof InvalidPathException name) {
      return new Failure(badName(name));
    }
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    String message = String.valueOf(wrong.getMessage());
    if (wrong instanceof UnmatchedArgumentException unmatched) {
      if (command.equals("munch") && !unmatched.isUnknownOption()) {
        message = "Unknown command: '" + unmatched.getUnmatched().get(0) + "'";
      }
      if (!unmatched.getSuggestions().isEmpty()) {
        message += "\nDid you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
      }
    }
    return new Failure(message + "\nSee '" + command + " --help'.");
  }

  private static String badName(InvalidPathException wrong) {
    return "cannot use the file name "
        + wrong.getInput()
        + ": "
        + wrong.getReason()
        + "; a name that is not ASCII needs a locale such as LC_ALL=C.UTF-8";
  }
}
