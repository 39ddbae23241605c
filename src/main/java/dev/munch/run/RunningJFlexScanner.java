package dev.munch.run;

import dev.munch.spec.JFlexFacade;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Drives the class of a JFlex spec. A token is one return from its scanning method: the kind is the
 * value, and the text is {@code yytext()}. Places are counted here, as the spec may count none.
 */
final class RunningJFlexScanner implements RunningScanner {
  /** How many tokens in a row may end at one place before the scan counts as endless. */
  private static final int MAX_STALLS = 1000;

  private final PlaceReader input;
  private final Object scanner;
  private final Method next;
  private final Method text;
  private final Method atEnd;
  private final Method offset;
  private final Map<Integer, String> cupNames;
  private long lastEnd;
  private int stalls;

  RunningJFlexScanner(Class<?> type, JFlexFacade facade, Reader input)
      throws ReflectiveOperationException {
    this.input = new PlaceReader(input);
    scanner = open(type, facade, this.input);
    next = method(type, facade.method().name());
    text = method(type, "yytext");
    atEnd = method(type, "yyatEOF");
    offset = method(type, "zzOffset");
    cupNames = facade.has(JFlexFacade.Switch.CUP) ? constants(type, facade.cupSymbols()) : Map.of();
    this.input.follow(this::offset);
    if (Arrays.stream(type.getDeclaredFields())
        .anyMatch(
            field -> field.getName().equals("zzBuffer") && field.getType() == CharSequence.class)) {
      resetToWholeInput(type);
    }
  }

  /** The IntelliJ form reads nothing itself. */
  private void resetToWholeInput(Class<?> type) throws ReflectiveOperationException {
    StringWriter whole = new StringWriter();
    try {
      input.transferTo(whole);
    } catch (IOException unreadable) {
      throw new InvocationTargetException(unreadable);
    }
    method(type, "reset", CharSequence.class, int.class, int.class, int.class)
        .invoke(scanner, whole.toString(), 0, whole.getBuffer().length(), 0);
  }

  private long offset() {
    try {
      return (long) offset.invoke(scanner);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("the scanner does not tell its offset", impossible);
    }
  }

  /** Each {@code %ctorarg} gets zero, false or null. */
  private static Object open(Class<?> type, JFlexFacade facade, Reader input)
      throws ReflectiveOperationException {
    if (Modifier.isAbstract(type.getModifiers())) {
      throw new CannotRun("scan cannot run an abstract class; check or explain can still read it");
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      Class<?>[] types = constructor.getParameterTypes();
      if (types.length == 1 + facade.constructor().parameters().size()
          && types[0] == Reader.class) {
        Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
          arguments[i] = i == 0 ? input : Array.get(Array.newInstance(types[i], 1), 0);
        }
        constructor.setAccessible(true);
        return constructor.newInstance(arguments);
      }
    }
    throw new NoSuchMethodException(type.getName() + "(Reader)");
  }

  private static Method method(Class<?> type, String name, Class<?>... parameters)
      throws NoSuchMethodException {
    Method method = type.getDeclaredMethod(name, parameters);
    method.setAccessible(true);
    return method;
  }

  /** Returns the names of CUP's token numbers, if their class is beside the scanner or in full. */
  private static Map<Integer, String> constants(Class<?> scanner, String name)
      throws IllegalAccessException {
    String prefix =
        name.contains(".") || scanner.getPackageName().isEmpty()
            ? ""
            : scanner.getPackageName() + ".";
    Map<Integer, String> names = new HashMap<>();
    try {
      for (Field field : Class.forName(prefix + name, true, scanner.getClassLoader()).getFields()) {
        if (field.getType() == int.class
            && Modifier.isStatic(field.getModifiers())
            && field.trySetAccessible()) {
          names.putIfAbsent(field.getInt(null), field.getName());
        }
      }
    } catch (ClassNotFoundException imported) {
      // The symbols then show as they print themselves.
    }
    return names;
  }

  @Override
  public Optional<ScannedToken> next() throws ReflectiveOperationException {
    Object value = next.invoke(scanner);
    if ((boolean) atEnd.invoke(scanner)) {
      return Optional.empty();
    }
    String matched = String.valueOf(text.invoke(scanner));
    long start = offset();
    input.moveTo(start);
    stalls = start + matched.length() == lastEnd ? stalls + 1 : 0;
    lastEnd = start + matched.length();
    if (stalls > MAX_STALLS) {
      throw new InvocationTargetException(
          new IllegalStateException(
              "a rule returns on the empty string, and scanning gets no further"));
    }
    return Optional.of(
        new ScannedToken(
            kind(value), matched, input.line(), input.column(), start, start + matched.length()));
  }

  private String kind(@Nullable Object value) throws ReflectiveOperationException {
    Object shown = value;
    if (value != null && !cupNames.isEmpty() && value.toString().startsWith("#")) {
      shown =
          cupNames.getOrDefault(value.getClass().getField("sym").getInt(value), value.toString());
    }
    return String.valueOf(shown).replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]", " ");
  }

  @Override
  public String place() throws ReflectiveOperationException {
    input.moveTo(offset());
    return input.line() + ":" + input.column();
  }
}
