package dev.munch.run;

import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Method;
import java.util.Optional;

/** Drives the class of a {@code .lex} spec through its public API. */
final class RunningLexScanner implements RunningScanner {
  private final Object scanner;
  private final Method next;
  private final Method text;
  private final Method line;
  private final Method column;
  private final Method start;
  private final Method end;

  RunningLexScanner(Class<?> type, Reader input) throws ReflectiveOperationException {
    scanner = open(type, input);
    next = type.getMethod("next");
    text = type.getMethod("text");
    line = type.getMethod("line");
    column = type.getMethod("column");
    start = type.getMethod("start");
    end = type.getMethod("end");
  }

  private static Object open(Class<?> type, Reader input) throws ReflectiveOperationException {
    try {
      return type.getConstructor(Reader.class).newInstance(input);
    } catch (NoSuchMethodException scansBytes) {
      return type.getConstructor(InputStream.class).newInstance(new Utf8Stream(input));
    }
  }

  @Override
  public Optional<ScannedToken> next() throws ReflectiveOperationException {
    String kind = ((Enum<?>) next.invoke(scanner)).name();
    if (kind.equals("EOF")) {
      return Optional.empty();
    }
    return Optional.of(
        new ScannedToken(
            kind,
            (String) text.invoke(scanner),
            (int) line.invoke(scanner),
            (int) column.invoke(scanner),
            (long) start.invoke(scanner),
            (long) end.invoke(scanner)));
  }

  @Override
  public String place() throws ReflectiveOperationException {
    return line.invoke(scanner) + ":" + column.invoke(scanner);
  }
}
