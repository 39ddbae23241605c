package dev.munch.scanner;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.IntStream;

/** Any object of a generated class, called by reflection. The arguments choose among overloads. */
record Dynamic(Object value) {
  private static final ClassValue<List<Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return List.of(type.getMethods());
        }
      };

  static Dynamic create(Class<?> type, Object... arguments) {
    for (Constructor<?> constructor : type.getConstructors()) {
      if (fits(constructor, arguments)) {
        try {
          return new Dynamic(constructor.newInstance(arguments));
        } catch (ReflectiveOperationException e) {
          throw unwrap(e);
        }
      }
    }
    throw new AssertionError("no such constructor of " + type);
  }

  static Class<?> nested(Class<?> scanner, String name) {
    return List.of(scanner.getClasses()).stream()
        .filter(type -> type.getSimpleName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static Object kind(Class<?> scanner, String name) {
    return List.of(nested(scanner, "Kind").getEnumConstants()).stream()
        .filter(kind -> kind.toString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns a {@code Kind[]}. */
  static Object kinds(Class<?> scanner, String... names) {
    Object kinds = Array.newInstance(nested(scanner, "Kind"), names.length);
    for (int i = 0; i < names.length; i++) {
      Array.set(kinds, i, kind(scanner, names[i]));
    }
    return kinds;
  }

  /** Returns a cursor on this scanner. */
  Dynamic cursor() {
    return create(nested(value.getClass(), "Cursor"), value);
  }

  Dynamic call(String name, Object... arguments) {
    return new Dynamic(get(name, arguments));
  }

  Object get(String name, Object... arguments) {
    for (Method method : METHODS.get(value.getClass())) {
      if (method.getName().equals(name) && fits(method, arguments)) {
        try {
          return method.invoke(value, arguments);
        } catch (ReflectiveOperationException e) {
          throw unwrap(e);
        }
      }
    }
    throw new AssertionError("no such method: " + name);
  }

  private static boolean fits(Executable member, Object[] arguments) {
    MethodType boxed = MethodType.methodType(void.class, member.getParameterTypes()).wrap();
    return boxed.parameterCount() == arguments.length
        && IntStream.range(0, arguments.length)
            .allMatch(i -> boxed.parameterType(i).isInstance(arguments[i]));
  }

  private static RuntimeException unwrap(ReflectiveOperationException e) {
    return e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException thrown
        ? thrown
        : new IllegalStateException(e);
  }
}
