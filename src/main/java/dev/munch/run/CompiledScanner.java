package dev.munch.run;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.emit.EmittedFile;
import dev.munch.emit.loop.TraceHook;
import dev.munch.spec.Spec;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A generated scanner, compiled in memory. It traces faults in the class back to the spec. */
public final class CompiledScanner {
  private final Spec spec;
  private final EmittedFile file;
  private final Class<?> type;

  private CompiledScanner(Spec spec, EmittedFile file, Class<?> type) {
    this.spec = spec;
    this.file = file;
    this.type = type;
  }

  /**
   * Compiles the file. If that fails, it returns nothing. Javac's errors go to {@code report} if
   * they have a place in the spec, and otherwise to {@code tell} as text.
   */
  public static Optional<CompiledScanner> of(
      Spec spec,
      EmittedFile file,
      List<Path> classPath,
      Consumer<Diagnostic> report,
      Consumer<String> tell) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new CannotRun(
          "scan compiles the scanner, but the Java at "
              + System.getProperty("java.home")
              + " has no compiler; run Munch with a full JDK");
    }
    Compilation compilation =
        InMemoryCompiler.isolated(classPath).compile(Map.of(file.path(), file.text()));
    if (compilation.succeeded()) {
      String name = file.path().substring(0, file.path().lastIndexOf('.')).replace('/', '.');
      return Optional.of(new CompiledScanner(spec, file, compilation.load(name)));
    }
    List<String> lines = file.text().lines().toList();
    for (Compilation.Message message : compilation.messages()) {
      if (message.isError()) {
        report(spec.source().name(), file, lines, message, report, tell);
      }
    }
    return Optional.empty();
  }

  private static void report(
      String spec,
      EmittedFile file,
      List<String> lines,
      Compilation.Message message,
      Consumer<Diagnostic> report,
      Consumer<String> tell) {
    String text = message.text().lines().map(String::strip).collect(Collectors.joining("; "));
    text = text.replaceAll(": +", ": ");
    Optional<Span> origin = Optional.ofNullable(file.origins().get(message.line()));
    if (origin.isPresent()) {
      Span place = narrow(origin.get(), lines.get(message.line() - 1), message.column());
      report.accept(Diagnostic.error("java", place, text, JavacAdvice.on(text)));
    } else {
      String where = message.line() > 0 ? ", at " + file.path() + ":" + message.line() : "";
      tell.accept(spec + ": error: the scanner does not compile" + where + ": " + text + "\n");
      tell.accept("  fix: " + JavacAdvice.on(text) + "\n");
    }
  }

  /** Finds javac's column in the spec, where the line was copied unchanged but for its indent. */
  private static Span narrow(Span origin, String generatedLine, int column) {
    String code = origin.text().strip();
    int copy = generatedLine.indexOf(code);
    int offset = column - 1 - copy;
    if (copy < 0 || offset < 0 || offset > code.length()) {
      return origin;
    }
    int at = origin.start() + origin.text().indexOf(code) + offset;
    return origin.source().span(at, at);
  }

  /** Connects the {@link TraceHook} of a class that has one. */
  public CompiledScanner listening(BiConsumer<Integer, String> listener) {
    try {
      Field hook = type.getDeclaredField(TraceHook.FIELD);
      hook.setAccessible(true);
      hook.set(null, listener);
      return this;
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new CannotRun("scan cannot trace this scanner; run it without --trace: " + e);
    }
  }

  /** Makes an instance that reads {@code input}. */
  public RunningScanner open(ScanInput input) throws ReflectiveOperationException, IOException {
    Opener opener =
        spec.facade()
            .match(
                lex ->
                    () -> new RunningLexScanner(type, spec.groups(), input.forScanner(lex.input())),
                jflex -> () -> new RunningJFlexScanner(type, jflex, input.text()));
    return opener.open();
  }

  private interface Opener {
    RunningScanner open() throws ReflectiveOperationException, IOException;
  }

  /** Returns the innermost line of the spec's own Java that {@code thrown} passed through. */
  public Optional<Span> origin(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      String name = frame.getClassName();
      if (name.equals(type.getName()) || name.startsWith(type.getName() + "$")) {
        Optional<Span> origin = Optional.ofNullable(file.origins().get(frame.getLineNumber()));
        if (origin.isPresent()) {
          return origin;
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether the scanner itself defines the exception, whose message then has the place. */
  public boolean declares(Throwable thrown) {
    return thrown.getClass().getName().equals(type.getName() + "$LimitException");
  }
}
