package dev.munch.cli;

import dev.munch.emit.EmittedFile;
import dev.munch.explain.MatchTrace;
import dev.munch.explain.Method;
import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import dev.munch.plan.Plan;
import dev.munch.run.CompiledScanner;
import dev.munch.run.ScanInput;
import dev.munch.spec.InputOptions;
import dev.munch.spec.Spec;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.zip.ZipFile;

/** {@code munch scan}. */
final class ScanCommand implements Command {
  private static final Path STANDARD_INPUT = Path.of("-");

  private final Syntax syntax =
      new Syntax(
              "scan",
              "Try a spec: print the tokens of some text.",
              "It generates the scanner, compiles it in memory and runs it. Each token is a line:"
                  + " LINE:COLUMN, kind and text. An ERROR token makes the exit status 1.")
          .examples(
              "echo 'x := 3.5 * y' | munch scan calc.lex",
              "munch scan --format json json.lex data.json",
              "munch scan --classpath target/classes sql.lex query.sql");
  private final Argument<Path> spec = syntax.operand(Path.class, "SPEC", "A .lex or JFlex file.");
  private final Argument<Path> files =
      syntax.operands(Path.class, "FILE", 0, "The text to scan. Default, and -: standard input.");
  private final Argument<Format> format =
      syntax.choice(
          Format.class,
          "With json, print one object a line, with the keys kind, text, line, column, start and"
              + " end, and groups if any took part.",
          "--format");
  private final Argument<Boolean> trace =
      syntax.flag(
          "Show for each match how far the scanner read, where it backed up and which rules tied.",
          "--trace");
  private final Argument<String> classPath =
      syntax.option(
          String.class,
          "PATH",
          "The folders and jars with the classes that the spec's Java uses, as for java.",
          "-cp",
          "--classpath");
  private final InputEncoding inputEncoding = new InputEncoding(syntax);
  private final Generator generator = new Generator(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    Path specFile = spec.value().orElseThrow();
    if (trace.given() && format.value().orElse(Format.TEXT) != Format.TEXT) {
      throw new Failure("--trace prints text, so it does not go with --format json");
    }
    List<Path> entries = classPathEntries();
    Generator.Outcome outcome = generator.generate(List.of(specFile), terminal);
    if (outcome.status() != ExitStatus.OK) {
      return outcome.status();
    }
    Spec read = outcome.runs().get(0).spec().orElseThrow();
    if (inputEncoding.given()
        && read.facade()
            .match(lex -> lex.input().form() == InputOptions.Form.BYTES, jflex -> false)) {
      throw new Failure("a spec with %input bytes decodes nothing; leave out --input-encoding");
    }
    Optional<CompiledScanner> scanner =
        trace.given()
            ? traced(read, entries, terminal)
            : CompiledScanner.of(
                read, outcome.files().get(0), entries, terminal::report, terminal::tell);
    if (scanner.isEmpty()) {
      return ExitStatus.FAULT;
    }
    ExitStatus status = ExitStatus.OK;
    for (Path file : files.given() ? files.values() : List.of(STANDARD_INPUT)) {
      status = status.and(scan(scanner.get(), file, terminal));
    }
    return status;
  }

  private Optional<CompiledScanner> traced(Spec read, List<Path> entries, Terminal terminal) {
    Stages stages = new Stages(Subject.of(read), Method.THOMPSON, generator.settings().workLimit());
    MatchTrace matches = new MatchTrace(stages);
    BiConsumer<Integer, String> listener =
        (start, seen) -> terminal.print(matches.describe(start, seen));
    EmittedFile source = stages.scanner(new Plan.Overrides(Set.of(), /* traced= */ true));
    return CompiledScanner.of(read, source, entries, terminal::report, terminal::tell)
        .map(it -> it.listening(listener));
  }

  private ExitStatus scan(CompiledScanner scanner, Path file, Terminal terminal) {
    boolean standard = file.equals(STANDARD_INPUT);
    String name = standard ? "<stdin>" : file.toString();
    Format shape = format.value().orElse(Format.TEXT);
    try (InputStream bytes =
        standard ? terminal.in() : terminal.flushingBeforeReads(Files.newInputStream(file))) {
      return new InputScan(scanner, name, terminal)
          .run(
              new ScanInput(bytes, inputEncoding.or(generator.settings())),
              token -> terminal.print(shape == Format.JSON ? token.asJson() : token.asText()));
    } catch (IOException e) {
      return terminal.report(Failure.cannot("read", name, e));
    }
  }

  /** As for {@code java}, {@code lib/*} stands for the jars in {@code lib}. */
  private List<Path> classPathEntries() {
    if (!classPath.given()) {
      return List.of();
    }
    List<Path> entries = new ArrayList<>();
    for (String entry : classPath.value().orElseThrow().split(File.pathSeparator, -1)) {
      if (entry.endsWith("*")) {
        entries.addAll(jars(Path.of(entry.substring(0, entry.length() - 1))));
      } else {
        entries.add(Path.of(entry));
      }
    }
    entries.stream().filter(Files::isRegularFile).forEach(ScanCommand::checkJar);
    return entries;
  }

  /** Javac would pass over a damaged jar, or blame the scanner. */
  private static void checkJar(Path file) {
    try {
      new ZipFile(file.toFile()).close();
    } catch (IOException e) {
      throw Failure.cannot("read", file + " as a jar", e);
    }
  }

  private static List<Path> jars(Path folder) {
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "*.{jar,JAR}")) {
      TreeSet<Path> jars = new TreeSet<>();
      listing.forEach(jars::add);
      return List.copyOf(jars);
    } catch (IOException e) {
      throw Failure.cannot("read", folder, e);
    }
  }
}
