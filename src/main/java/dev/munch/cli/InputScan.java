package dev.munch.cli;

import static dev.munch.unicode.JsonString.quote;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.run.CompiledScanner;
import dev.munch.run.RunningScanner;
import dev.munch.run.ScanInput;
import dev.munch.run.ScannedToken;
import dev.munch.unicode.DecodingReader.UndecodableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One run of a compiled scanner over one input, and the report of what went wrong in it. */
final class InputScan {
  private static final Pattern PLACE = Pattern.compile("line (\\d+), column (\\d+)[^:]*: ");

  private final CompiledScanner compiled;
  private final String name;
  private final Terminal terminal;
  private @Nullable RunningScanner scanner;

  /** {@code name} is what messages call the input. */
  InputScan(CompiledScanner compiled, String name, Terminal terminal) {
    this.compiled = compiled;
    this.name = name;
    this.terminal = terminal;
  }

  /** Hands each token to {@code sink} as soon as it is known. */
  ExitStatus run(ScanInput input, Consumer<ScannedToken> sink) throws IOException {
    try {
      scanner = compiled.open(input);
      return drain(scanner, sink);
    } catch (InvocationTargetException e) {
      return explain(e.getTargetException());
    } catch (LinkageError e) {
      return explain(e);
    } catch (ReflectiveOperationException e) {
      throw new Failure("scan cannot run this scanner: " + e);
    }
  }

  private ExitStatus drain(RunningScanner running, Consumer<ScannedToken> sink)
      throws ReflectiveOperationException {
    String firstError = "";
    long errors = 0;
    for (Optional<ScannedToken> next = running.next(); next.isPresent(); next = running.next()) {
      ScannedToken token = next.get();
      sink.accept(token);
      if (token.isError() && errors++ == 0) {
        firstError = name + ":" + token.line() + ":" + token.column() + ": error: ";
        firstError +=
            token.text().length() > 40
                ? "an ERROR token"
                : "the ERROR token " + quote(token.text());
      }
    }
    if (errors == 0) {
      return ExitStatus.OK;
    }
    terminal.tell(firstError + (errors > 1 ? ", and " + (errors - 1) + " more\n" : "\n"));
    return ExitStatus.FAULT;
  }

  private ExitStatus explain(Throwable wrapped) {
    boolean wrapper =
        wrapped instanceof UncheckedIOException || wrapped instanceof ExceptionInInitializerError;
    Throwable thrown = wrapper && wrapped.getCause() != null ? wrapped.getCause() : wrapped;
    if (thrown instanceof Terminal.ClosedPipe || thrown instanceof Failure) {
      throw (RuntimeException) thrown;
    }
    if (thrown instanceof UndecodableException bad) {
      return terminal.report(name, bad);
    }
    Optional<Span> origin = compiled.origin(thrown);
    if (compiled.declares(thrown) || (origin.isEmpty() && startsWithPlace(thrown))) {
      terminal.tell(name + withColons(String.valueOf(thrown.getMessage())) + "\n");
    } else if (origin.isPresent()) {
      String message = "at " + place() + ", this code threw " + thrown;
      String fix =
          thrown instanceof NoClassDefFoundError
              ? "add that class to --classpath"
              : "correct the code, or catch the exception in it";
      terminal.report(Diagnostic.error("action-threw", origin.get(), message, fix));
    } else if (thrown instanceof IOException unreadable) {
      return terminal.report(Failure.cannot("read", name, unreadable));
    } else {
      terminal.tell(place() + ": error: the scanner threw " + thrown + "\n");
    }
    return ExitStatus.FAULT;
  }

  private static boolean startsWithPlace(Throwable thrown) {
    return thrown instanceof IllegalStateException
        && PLACE.matcher(String.valueOf(thrown.getMessage())).lookingAt();
  }

  /** Turns the place that starts a scanner's own message into the form that editors follow. */
  private static String withColons(String message) {
    Matcher place = PLACE.matcher(message);
    return place.lookingAt() ? place.replaceFirst(":$1:$2: error: ") : ": error: " + message;
  }

  private String place() {
    try {
      return scanner == null ? name : name + ":" + scanner.place();
    } catch (ReflectiveOperationException tooBrokenToTell) {
      return name;
    }
  }
}
