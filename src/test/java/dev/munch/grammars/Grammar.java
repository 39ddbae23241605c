package dev.munch.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A spec of grammars/, compiled. One scanner takes all inputs, so state that survives reset shows.
 */
final class Grammar {
  private final Object scanner;
  private final Method reset;
  private final Method next;
  private final Method start;
  private final Method end;
  private final Method line;
  private final Method column;

  private Grammar(Class<?> type) throws ReflectiveOperationException {
    scanner = type.getConstructor(CharSequence.class).newInstance("");
    reset = type.getMethod("reset", CharSequence.class);
    next = type.getMethod("next");
    start = type.getMethod("start");
    end = type.getMethod("end");
    line = type.getMethod("line");
    column = type.getMethod("column");
  }

  /** Fails if Munch or javac has as much as a warning. */
  static Grammar load(String fileName) {
    try {
      Result result = Munch.generate(Path.of("grammars", fileName), Options.defaults());
      assertThat(result.diagnostics()).isEmpty();
      GeneratedFile file = result.files().get(0);
      Compilation compilation =
          InMemoryCompiler.isolated(List.of())
              .withOptions("-Xlint:all")
              .compile(Map.of(file.path(), file.text()));
      assertThat(compilation.messages()).isEmpty();
      return new Grammar(compilation.load(file.path().replace(".java", "").replace('/', '.')));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the tokens up to and including EOF. */
  List<Lexeme> scan(String input) {
    try {
      reset.invoke(scanner, input);
      List<Lexeme> tokens = new ArrayList<>();
      String kind;
      do {
        kind = ((Enum<?>) next.invoke(scanner)).name();
        tokens.add(
            new Lexeme(
                kind,
                (long) start.invoke(scanner),
                (long) end.invoke(scanner),
                (int) line.invoke(scanner),
                (int) column.invoke(scanner)));
      } while (!kind.equals("EOF"));
      return tokens;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The scanner failed on: " + input, e);
    }
  }

  /** Returns the tokens before EOF in the form {@code NAME«x» PLUS«+»}. */
  String cut(String input) {
    List<Lexeme> tokens = scan(input);
    return tokens.subList(0, tokens.size() - 1).stream()
        .map(token -> token.kind() + "«" + token.textIn(input) + "»")
        .collect(Collectors.joining(" "));
  }
}
