package dev.munch.run;

import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Drives the class of a {@code .lex} spec through its public API. */
final class RunningLexScanner implements RunningScanner {
  private final Object scanner;
  private final Method next;
  private final Method text;
  private final Method line;
  private final Method column;
  private final Method start;
  private final Method end;

  /** The constant of each group, by its name in the spec. */
  private final Map<String, Object> groups = new LinkedHashMap<>();

  private @Nullable Method group;

  /** {@code input} is a reader or a stream. */
  RunningLexScanner(Class<?> type, List<String> groupNames, Object input)
      throws ReflectiveOperationException {
    Class<?> parameter = input instanceof Reader ? Reader.class : InputStream.class;
    scanner = accessible(type.getConstructor(parameter)).newInstance(input);
    next = accessible(type.getMethod("next"));
    text = accessible(type.getMethod("text"));
    line = accessible(type.getMethod("line"));
    column = accessible(type.getMethod("column"));
    start = accessible(type.getMethod("start"));
    end = accessible(type.getMethod("end"));
    if (!groupNames.isEmpty()) {
      Class<?> constants = type.getClassLoader().loadClass(type.getName() + "$Group");
      group = accessible(type.getMethod("group", constants));
      groupNames.forEach(name -> groups.put(name, constants.getEnumConstants()[groups.size()]));
    }
  }

  /** The class may be {@code %package-private}. */
  private static <T extends AccessibleObject> T accessible(T member) {
    member.setAccessible(true);
    return member;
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
            (long) end.invoke(scanner),
            groupTexts()));
  }

  private Map<String, String> groupTexts() throws ReflectiveOperationException {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Map.Entry<String, Object> named : groups.entrySet()) {
      if (group != null && group.invoke(scanner, named.getValue()) instanceof String found) {
        texts.put(named.getKey(), found);
      }
    }
    return texts;
  }

  @Override
  public String place() throws ReflectiveOperationException {
    return line.invoke(scanner) + ":" + column.invoke(scanner);
  }
}
