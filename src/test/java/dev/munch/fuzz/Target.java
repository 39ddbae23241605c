package dev.munch.fuzz;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.explain.Method;
import dev.munch.explain.NfaFileReader;
import dev.munch.explain.Stages;
import dev.munch.explain.Subject;
import dev.munch.explain.textbook.PostfixParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A reader with the stages behind it. Any text must give either a result or an error. */
enum Target {
  LEX,
  JFLEX,
  POSTFIX,
  NFA;

  /** Low, so that a fuzzer's time goes into many inputs. */
  private static final int WORK_LIMIT = 2;

  /** Returns whether the text gave a result, and throws if the promise is broken. */
  boolean check(String text) {
    List<Diagnostic> said = new ArrayList<>();
    boolean succeeded =
        switch (this) {
          case LEX -> generate("a.lex", text, said);
          case JFLEX -> generate("a.flex", text, said);
          case POSTFIX, NFA -> minimize(Source.of("input", text), said);
        };
    said.forEach(diagnostic -> diagnostic.render(false));
    if (succeeded == said.stream().anyMatch(Diagnostic::isError)) {
      throw new AssertionError("success is " + succeeded + ", with " + said);
    }
    return succeeded;
  }

  private static boolean generate(String name, String text, List<Diagnostic> said) {
    // Random text must not name files on the machine.
    String spec = text.replace("include", "exclude");
    Result result = Munch.generate(name, spec, Options.defaults().withWorkLimit(WORK_LIMIT));
    said.addAll(result.diagnostics());
    return result.succeeded() && !result.files().isEmpty();
  }

  private boolean minimize(Source source, List<Diagnostic> said) {
    try {
      Optional<Subject> subject =
          this == POSTFIX
              ? PostfixParser.read(source, said::add).map(regex -> Subject.of(source, regex))
              : NfaFileReader.read(source, said::add).map(nfa -> Subject.of(source, nfa));
      for (Method method : this == POSTFIX ? List.of(Method.values()) : List.of(Method.THOMPSON)) {
        subject.ifPresent(read -> new Stages(read, method, WORK_LIMIT).minimal());
      }
      return subject.isPresent();
    } catch (DiagnosticException refusal) {
      said.add(refusal.diagnostic());
      return false;
    }
  }
}
