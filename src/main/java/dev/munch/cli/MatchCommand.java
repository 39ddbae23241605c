package dev.munch.cli;

import dev.munch.explain.Method;
import dev.munch.explain.Recognizer;
import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import dev.munch.unicode.DecodingReader;
import dev.munch.unicode.DecodingReader.UndecodableException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code munch match}. */
final class MatchCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "match",
              "Say yes or no: does the whole string match?",
              "Give "
                  + SubjectFlags.CHOICES
                  + ", and then the strings. With none, it reads lines from standard input. A"
                  + " \"no\" makes the exit status 1.")
          .examples(
              "munch match --regex '(a|b)*abb' aabb ab",
              "munch match --postfix 'ab|*' --trace abc",
              "munch match calc.lex -- 3.5 -");
  private final Argument<String> operands =
      syntax.operands(
          String.class, "STRING", 0, "The spec file, unless a flag takes its place; the strings.");
  private final Argument<Method> method = SubjectFlags.method(syntax);
  private final Argument<Boolean> trace =
      syntax.flag("Show the state that each character leads to.", "--trace");
  private final SubjectFlags subjects = new SubjectFlags(syntax);
  private final InputEncoding inputEncoding = new InputEncoding(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public ExitStatus run(Terminal terminal) {
    List<String> words = operands.values();
    int specs = subjects.count() == 0 && !words.isEmpty() ? 1 : 0;
    if (specs + subjects.count() != 1) {
      throw new Failure("match takes one of " + SubjectFlags.CHOICES);
    }
    List<Subject> read =
        subjects.read(words.stream().limit(specs).map(Path::of).toList(), terminal);
    if (read.isEmpty()) {
      return ExitStatus.FAULT;
    }
    Method route = method.value().orElse(Method.THOMPSON);
    Recognizer recognizer =
        new Recognizer(new Stages(read.get(0), route, subjects.settings().workLimit()));
    if (words.size() == specs) {
      return answerLines(recognizer, terminal);
    }
    ExitStatus status = ExitStatus.OK;
    for (String text : words.subList(specs, words.size())) {
      status = status.and(answer(recognizer, SubjectFlags.decoded(text), terminal));
    }
    return status;
  }

  private ExitStatus answerLines(Recognizer recognizer, Terminal terminal) {
    ExitStatus status = ExitStatus.OK;
    try (BufferedReader lines =
        new BufferedReader(
            new DecodingReader(terminal.in(), inputEncoding.or(subjects.settings())))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        status = status.and(answer(recognizer, line, terminal));
      }
      return status;
    } catch (UndecodableException bad) {
      return terminal.report("<stdin>", bad);
    } catch (IOException e) {
      throw Failure.cannot("read", "<stdin>", e);
    }
  }

  private ExitStatus answer(Recognizer recognizer, String text, Terminal terminal) {
    boolean matches = recognizer.matches(text);
    String oneLine = text.replace("\n", "\\n").replace("\r", "\\r");
    terminal.print((matches ? "yes\t" : "no\t") + oneLine + "\n");
    if (trace.given()) {
      recognizer.trace(text).print("  ", terminal::print);
    }
    return matches ? ExitStatus.OK : ExitStatus.FAULT;
  }
}
