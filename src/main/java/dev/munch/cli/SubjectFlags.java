package dev.munch.cli;

import dev.munch.Dialect;
import dev.munch.Options;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.explain.Method;
import dev.munch.explain.NfaFileReader;
import dev.munch.explain.Subject;
import dev.munch.explain.textbook.PostfixParser;
import dev.munch.read.SourceLoader;
import dev.munch.read.SpecReader;
import dev.munch.read.lex.InfixPattern;
import dev.munch.spec.Spec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What {@code explain}, {@code match} and {@code diff} read: specs, patterns and NFA files. */
final class SubjectFlags {
  static final String CHOICES = "a spec file, --regex, --postfix or --nfa";

  private final Argument<String> regexes;
  private final Argument<String> postfixes;
  private final Argument<Path> nfaFiles;
  private final SpecFlags specFlags;

  /** Declares the flags in {@code syntax}. */
  SubjectFlags(Syntax syntax) {
    regexes =
        syntax.repeatable(
            String.class,
            "R",
            "A pattern as in a .lex file; ε is the empty string and ∅ matches nothing.",
            "--regex");
    postfixes =
        syntax.repeatable(
            String.class,
            "P",
            "A pattern in postfix, with the operators . | * + ? and \\ to quote one.",
            "--postfix");
    nfaFiles =
        syntax.repeatable(Path.class, "FILE", "An NFA as explain --format nfa writes it.", "--nfa");
    specFlags = new SpecFlags(syntax);
  }

  static Argument<Method> method(Syntax syntax) {
    return syntax.choice(
        Method.class,
        "The route to the DFA: Thompson's NFA and subsets (the default), or followpos.",
        "--method");
  }

  Options options() {
    return specFlags.options();
  }

  /** Returns how many subjects the flags name. */
  int count() {
    return regexes.values().size() + postfixes.values().size() + nfaFiles.values().size();
  }

  /** Returns the specs and the NFA files. */
  List<Path> files(List<Path> specs) {
    return Stream.concat(specs.stream(), nfaFiles.values().stream()).toList();
  }

  /** Reads the specs and then what the flags name. One with an error is reported and left out. */
  List<Subject> read(List<Path> specs, Terminal terminal) {
    Options options = options();
    List<Subject> subjects = new ArrayList<>();
    for (Path file : specs) {
      Source source = load(file, new SourceLoader(options.encoding()));
      spec(source, options, terminal).map(Subject::of).ifPresent(subjects::add);
    }
    for (String text : regexes.values()) {
      Source source = argument("--regex", text);
      InfixPattern.read(source, terminal::report)
          .ifPresent(pattern -> subjects.add(Subject.of(source, pattern)));
    }
    for (String text : postfixes.values()) {
      Source source = argument("--postfix", text);
      PostfixParser.read(source, terminal::report)
          .ifPresent(pattern -> subjects.add(Subject.of(source, pattern)));
    }
    for (Path file : nfaFiles.values()) {
      Source source = load(file, new SourceLoader(options.encoding()));
      NfaFileReader.read(source, terminal::report)
          .ifPresent(nfa -> subjects.add(Subject.of(source, nfa)));
    }
    return subjects;
  }

  /** Reads a spec and reports its errors. Its warnings are left to {@code check}. */
  static Optional<Spec> spec(Source source, Options options, Terminal terminal) {
    SpecReader.Syntax syntax =
        options
            .dialect()
            .map(d -> d == Dialect.JFLEX ? SpecReader.Syntax.JFLEX : SpecReader.Syntax.LEX)
            .orElse(SpecReader.Syntax.DETECT);
    SourceLoader loader = new SourceLoader(options.encoding());
    Consumer<Diagnostic> errors =
        diagnostic -> {
          if (diagnostic.isError()) {
            terminal.report(diagnostic);
          }
        };
    return new SpecReader(syntax, options.jlex(), options.legacyDot()).read(source, loader, errors);
  }

  private static Source load(Path file, SourceLoader loader) {
    try {
      return loader.load(file);
    } catch (IOException e) {
      Failure failure = Failure.cannot("read", file, e);
      boolean patternLike = file.toString().chars().anyMatch(c -> "*|[(+?".indexOf(c) >= 0);
      throw patternLike ? new Failure(failure.getMessage() + "; a pattern takes --regex") : failure;
    }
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
