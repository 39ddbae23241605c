package dev.munch.cli;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.explain.Caveats;
import dev.munch.explain.Labels;
import dev.munch.explain.Method;
import dev.munch.explain.NfaFileReader;
import dev.munch.explain.PostfixPattern;
import dev.munch.explain.Subject;
import dev.munch.explain.textbook.CourseLookalikes;
import dev.munch.explain.textbook.CoursePattern;
import dev.munch.pipeline.Run;
import dev.munch.pipeline.Settings;
import dev.munch.pipeline.Stage;
import dev.munch.read.SourceLoader;
import dev.munch.read.lex.InfixPattern;
import dev.munch.regex.Regex;
import dev.munch.spec.Spec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code explain}, {@code match} and {@code diff} read: specs, patterns and NFA files. */
final class SubjectFlags {
  static final String CHOICES = "a spec file, --regex, --course, --postfix or --nfa";

  private final Argument<String> regexes;
  private final Argument<String> courses;
  private final Argument<String> postfixes;
  private final Argument<Path> nfaFiles;
  private final NarrowingFlags narrowing;
  private final SpecFlags specFlags;

  /** Declares the flags in {@code syntax}. */
  SubjectFlags(Syntax syntax) {
    regexes =
        syntax.repeatable(
            String.class,
            "R",
            "A pattern as in a .lex file; ε is the empty string and ∅ matches nothing.",
            "--regex");
    courses =
        syntax.repeatable(
            String.class,
            "R",
            "A pattern as compiler courses print it, such as (a+b)*.a.b.b# or letter (letter|digit)*.",
            "--course");
    postfixes =
        syntax.repeatable(
            String.class,
            "P",
            "A pattern in postfix, with the operators . | * + ? and \\ to quote one.",
            "--postfix");
    nfaFiles =
        syntax.repeatable(
            Path.class,
            "FILE",
            "An NFA: a typed transition table, or what explain --format nfa writes.",
            "--nfa");
    narrowing = new NarrowingFlags(syntax);
    specFlags = new SpecFlags(syntax);
  }

  static Argument<Method> method(Syntax syntax) {
    return syntax.choice(
        Method.class,
        "The route to the DFA: Thompson's NFA and subsets (the default), or followpos.",
        "--method");
  }

  Settings settings() {
    return specFlags.settings();
  }

  /** Returns how many subjects the flags name. */
  int count() {
    return regexes.values().size()
        + courses.values().size()
        + postfixes.values().size()
        + nfaFiles.values().size();
  }

  /** Returns the specs and the NFA files. */
  List<Path> files(List<Path> specs) {
    return Stream.concat(specs.stream(), nfaFiles.values().stream()).toList();
  }

  /** Reads the specs and then what the flags name. One with an error is reported and left out. */
  List<Subject> read(List<Path> specs, Terminal terminal) {
    narrowing.checkUsage(specs);
    Settings settings = settings();
    List<Subject> subjects = new ArrayList<>();
    for (Path file : specs) {
      spec(file, settings, terminal).map(narrowing::apply).ifPresent(subjects::add);
    }
    for (Subject subject : subjects) {
      for (String caveat : Caveats.of(subject.spec())) {
        terminal.tell(Labels.line(subject.name()) + ": note: " + caveat + "\n");
      }
    }
    for (String text : regexes.values()) {
      Source source = argument("--regex", text);
      Optional<Regex> pattern = InfixPattern.read(source, terminal::report);
      CourseLookalikes.checkInfix(source, terminal::report);
      pattern.ifPresent(regex -> subjects.add(Subject.of(source, regex)));
    }
    for (String text : courses.values()) {
      Source source = argument("--course", text);
      CoursePattern.read(source, terminal::report)
          .ifPresent(
              pattern -> {
                terminal.tell(
                    "read as --regex "
                        + Labels.line(CourseLookalikes.shellWord(pattern.infix()))
                        + "\n");
                subjects.add(Subject.of(source, pattern));
              });
    }
    for (String text : postfixes.values()) {
      Source source = argument("--postfix", text);
      PostfixPattern.read(source, terminal::report)
          .ifPresent(pattern -> subjects.add(Subject.of(source, pattern)));
    }
    for (Path file : nfaFiles.values()) {
      Source source = load(file, settings);
      NfaFileReader.read(source, terminal::report)
          .ifPresent(nfa -> subjects.add(Subject.of(source, nfa)));
    }
    return subjects;
  }

  /** Reads a spec and reports its errors. Its warnings are left to {@code check}. */
  private static Optional<Spec> spec(Path file, Settings settings, Terminal terminal) {
    try {
      Run run = Run.of(file, Map.of(), settings, Stage.READ);
      run.found().stream().filter(Diagnostic::isError).forEach(terminal::report);
      return run.spec();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static Source load(Path file, Settings settings) {
    try {
      return new SourceLoader(settings.encoding()).load(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static Failure unreadable(Path file, IOException cause) {
    Failure failure = Failure.cannot("read", file, cause);
    boolean patternLike = file.toString().chars().anyMatch(c -> "*|[(+?".indexOf(c) >= 0);
    return patternLike
        ? new Failure(failure.getMessage() + "; a pattern takes --regex or --course")
        : failure;
  }

  private static Source argument(String flag, String text) {
    Source source = Source.of(flag, decoded(text));
    if (!source.text().equals(text)) {
      throw new Failure(
          flag + " takes no raw CR or leading U+FEFF; use --regex, with \\r or \\uFEFF");
    }
    return source;
  }

  /** Refuses an argument whose bytes Java could not decode in the user's locale. */
  static String decoded(String argument) {
    if (argument.indexOf('\uFFFD') >= 0 && !"UTF-8".equals(System.getProperty("native.encoding"))) {
      throw new Failure("an argument that is not ASCII needs a locale such as LC_ALL=C.UTF-8");
    }
    return argument;
  }
}
