package dev.munch.cli;

import dev.munch.Munch;
import dev.munch.driver.Parameters;
import dev.munch.driver.Placement;
import dev.munch.pipeline.Settings;
import dev.munch.read.SpecReader;
import dev.munch.read.jflex.WarningTypes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/** {@code munch jflex}: {@code generate} behind JFlex's command line. */
final class JFlexCommand implements Command {
  static final String NAME = "jflex";

  /** The flags of JFlex, from 1.4 on and in JetBrains' fork, that have no meaning here. */
  private static final List<String> IGNORED =
      List.of(
          "v", "verbose", "nobak", "nomin", "pack", "switch", "table", "charat", "sliceandcharat");

  private final Syntax syntax =
      new Syntax(
              NAME,
              "Write the Java scanner for each spec, with JFlex's command line.",
              "Each file is a JFlex spec unless --dialect says otherwise. A flag may have one dash"
                  + " or two, and any failure has the exit status 1.",
              "--no-warn-TYPE and --warn-TYPE switch warnings off and on. TYPE is "
                  + WarningTypes.NAMES
                  + ".",
              "--inputstreamctor and --noinputstreamctor say whether a constructor takes an InputStream.",
              "Without effect: -" + String.join(", -", IGNORED) + ".")
          .examples(
              "munch jflex Lexer.flex", "munch jflex -q -nobak -d gen/com/example Lexer.flex");
  private final Argument<Path> specs = syntax.operands(Path.class, "SPEC", 0, "A JFlex file.");
  private final Argument<Path> folder =
      syntax.option(
          Path.class,
          "DIR",
          "The folder of the class, with no package folders added. Default: the spec's.",
          "-d",
          "--outdir");
  private final Generator generator = new Generator(syntax);
  private final Argument<Boolean> dumps =
      syntax.flag("Say that munch explain shows the automata.", "--dot", "--dump");
  private final Argument<String> uniprops =
      syntax.option(String.class, "VERSION", "Say which Unicode properties exist.", "--uniprops");
  private final Argument<Boolean> version =
      syntax.flag("Print the versions of Munch and Java.", "--version", "--info");
  private final Set<String> silenced = new HashSet<>();
  private @Nullable Boolean inputStreamCtor;

  @Override
  public Syntax syntax() {
    return syntax;
  }

  /** Takes the flags that are not declared, and gives the others their declared names. */
  @Override
  public List<String> respell(List<String> typed) {
    List<String> words = new ArrayList<>(List.of("--dialect", "jflex"));
    for (int i = 0; i < typed.size(); i++) {
      String word = typed.get(i);
      String name = flagName(word);
      OptionSpec option = name.isEmpty() ? null : syntax.spec().findOption(name);
      if (word.equals("--")) {
        words.addAll(typed.subList(i, typed.size()));
        break;
      } else if (option != null) {
        words.add(option.longestName());
        if (option.arity().min() > 0 && i + 1 < typed.size()) {
          words.add(typed.get(++i));
        }
      } else if (name.startsWith("warn-")) {
        silenced.removeAll(codes(word, name.substring("warn-".length())));
      } else if (name.startsWith("no-warn-")) {
        silenced.addAll(codes(word, name.substring("no-warn-".length())));
      } else if (name.equals("inputstreamctor") || name.equals("noinputstreamctor")) {
        inputStreamCtor = !name.startsWith("no");
      } else if (!IGNORED.contains(name)) {
        words.add(word);
      }
    }
    return words;
  }

  /** Returns Munch's name for a flag, without dashes, or "" if the word is no flag. */
  private static String flagName(String word) {
    if (!word.startsWith("-")) {
      return word.equals("/h") ? "help" : "";
    }
    String name = word.substring(word.startsWith("--") ? 2 : 1);
    return name.equals("time") ? "stats" : name;
  }

  private static List<String> codes(String flag, String type) {
    return WarningTypes.codes(type)
        .orElseThrow(() -> new Failure(flag + ": the warning types are " + WarningTypes.NAMES));
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    if (version.given()) {
      terminal.print(
          "munch "
              + Munch.version()
              + " for JFlex 1.9.1 specs, on Java "
              + Runtime.version()
              + "\n");
      return ExitStatus.OK;
    }
    if (uniprops.given()) {
      throw new Failure("--uniprops: Munch keeps no list; it takes the properties that ICU knows");
    }
    if (specs.values().isEmpty()) {
      throw new Failure("name a spec; Munch opens no window\nSee 'munch jflex --help'.");
    }
    if (dumps.given() && !generator.quiet()) {
      terminal.tell(Parameters.NO_DUMPS + "\n");
    }
    Placement placement = folder.value().map(Placement::flat).orElse(Placement.besideSpec());
    Settings settings = generator.settings().withSilenced(silenced);
    SpecReader reader = settings.reader().withInputStreamCtor(inputStreamCtor);
    return generator.write(specs.values(), settings.withReader(reader), placement, terminal);
  }
}
