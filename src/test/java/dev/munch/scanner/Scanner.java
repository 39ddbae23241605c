package dev.munch.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.pipeline.Run;
import dev.munch.pipeline.Settings;
import dev.munch.pipeline.Stage;
import dev.munch.plan.Plan;
import dev.munch.plan.Technique;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** An instance of a generated class, called by reflection. */
final class Scanner {
  private static final ClassValue<Map<String, Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> methods = new HashMap<>();
          List.of(type.getMethods()).forEach(method -> methods.put(method.getName(), method));
          return methods;
        }
      };

  private final Object instance;

  /**
   * Scans a String, Reader, InputStream or byte array. A scanner of bytes gets a String's UTF-8.
   */
  Scanner(Class<?> type, Object input) {
    Object argument = argument(type, input);
    try {
      instance = type.getConstructor(parameterType(argument)).newInstance(argument);
    } catch (ReflectiveOperationException e) {
      throw unwrap(e);
    }
  }

  static Scanner of(String spec, Object input) {
    return new Scanner(compile(spec), input);
  }

  static Class<?> compile(String spec) {
    return compileSources(List.of(generate(0, spec))).get(0);
  }

  /** Returns the source of the class S0Scanner, S1Scanner and so on. */
  static String generate(int number, String spec, Technique... off) {
    Run run = Run.of("s" + number + ".lex", spec, Settings.DEFAULTS, Stage.PLAN);
    assertThat(run.succeeded()).as("%s\n%s", spec, run.diagnostics()).isTrue();
    return run.scanner(new Plan.Overrides(Set.of(off), /* traced= */ false)).text();
  }

  /** Compiles for Java 8, where any warning is a failure. */
  static List<Class<?>> compileSources(List<String> sources) {
    Map<String, String> files = new HashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      files.put("S" + i + "Scanner.java", sources.get(i));
    }
    Compilation compilation =
        InMemoryCompiler.isolated(List.of())
            .withOptions("--release", "8", "-Xlint:all,-options")
            .compile(files);
    assertThat(compilation.messages()).isEmpty();
    return IntStream.range(0, sources.size())
        .<Class<?>>mapToObj(i -> compilation.load("S" + i + "Scanner"))
        .toList();
  }

  static Object argument(Class<?> type, Object input) {
    boolean bytes =
        List.of(type.getConstructors()).stream()
            .anyMatch(c -> c.getParameterTypes()[0] == byte[].class);
    return bytes && input instanceof String text ? text.getBytes(UTF_8) : input;
  }

  private static Class<?> parameterType(Object input) {
    return List.of(CharSequence.class, Reader.class, InputStream.class, byte[].class).stream()
        .filter(type -> type.isInstance(input))
        .findFirst()
        .orElseThrow();
  }

  Scanner reset(Object input) {
    Object argument = argument(instance.getClass(), input);
    try {
      instance.getClass().getMethod("reset", parameterType(argument)).invoke(instance, argument);
      return this;
    } catch (ReflectiveOperationException e) {
      throw unwrap(e);
    }
  }

  Object call(String method, Object... arguments) {
    return callOn(instance, method, arguments);
  }

  static Object callOn(Object target, String method, Object... arguments) {
    try {
      return METHODS.get(target.getClass()).get(method).invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw unwrap(e);
    }
  }

  private static RuntimeException unwrap(ReflectiveOperationException e) {
    return e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException thrown
        ? thrown
        : new IllegalStateException(e);
  }

  /** Returns the next token, or one that stands for a LimitException. */
  Token next() {
    try {
      return read(call("next"), instance);
    } catch (RuntimeException e) {
      if (!e.getClass().getSimpleName().equals("LimitException")) {
        throw e;
      }
      return Token.limit(
          (long) callOn(e, "start"), (int) callOn(e, "line"), (int) callOn(e, "column"));
    }
  }

  /** Reads a scanner's current token, or a generated Token. */
  static Token read(Object kind, Object from) {
    return new Token(
        kind.toString(),
        (String) callOn(from, "text"),
        (long) callOn(from, "start"),
        (long) callOn(from, "end"),
        (int) callOn(from, "line"),
        (int) callOn(from, "column"));
  }

  /** Returns the tokens up to and with the last. */
  List<Token> all() {
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(next());
    } while (!tokens.get(tokens.size() - 1).isLast());
    return tokens;
  }

  /** Returns each token's kind and text, without EOF. */
  List<String> briefs() {
    return all().stream().filter(token -> !token.kind().equals("EOF")).map(Token::brief).toList();
  }
}
