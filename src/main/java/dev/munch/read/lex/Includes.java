package dev.munch.read.lex;

import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.SourceLoader;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Follows {@code %include}. Files are told apart by their real paths, so links hide no cycle. */
final class Includes {
  static final int MAX_DEPTH = 64;

  private final Source main;
  private final SourceLoader loader;
  private final Deque<Path> open = new ArrayDeque<>();
  private final Set<Path> seen = new HashSet<>();

  Includes(Source main, SourceLoader loader) {
    this.main = main;
    this.loader = loader;
  }

  /**
   * Reads the quoted file name here, and hands that file to {@code reader}.
   *
   * @param once whether to pass over a file that has been included before
   */
  void follow(Cursor in, boolean once, Consumer<Source> reader) {
    Span quoted = fileName(in);
    String name = quoted.text().substring(1, quoted.text().length() - 1);
    String why;
    try {
      Path file = in.source().path().orElse(Path.of("")).resolveSibling(name);
      if (!Files.exists(file) || Files.isRegularFile(file)) {
        Source source = loader.load(file);
        Path real = SourceLoader.identity(file);
        checkNesting(in, quoted, real);
        if (seen.add(real) || !once) {
          open.push(real);
          reader.accept(source);
          open.pop();
        }
        return;
      }
      why = "it is not a file";
    } catch (NoSuchFileException missing) {
      why = "there is no such file";
    } catch (AccessDeniedException denied) {
      why = "permission is denied";
    } catch (InvalidPathException invalid) {
      why = "that is no file name here";
    } catch (IOException failure) {
      why = String.valueOf(failure.getMessage());
    }
    throw in.fail(
        "unreadable-include",
        quoted,
        "cannot include " + quoted.text() + ": " + why,
        "give a path from the folder of the file that holds this line");
  }

  private static Span fileName(Cursor in) {
    String fix = "write `%include \"file\"`";
    int start = in.index();
    if (!in.take("\"")) {
      throw in.expected("a file name in double quotes", fix);
    }
    while (!in.take("\"")) {
      if (in.peek() == Cursor.END || in.peek() == '\n') {
        throw in.expected("`\"`", fix);
      }
      in.next();
    }
    return in.from(start);
  }

  private void checkNesting(Cursor in, Span quoted, Path real) {
    if (open.contains(real) || main.path().map(SourceLoader::identity).equals(Optional.of(real))) {
      throw in.fail(
          "include-cycle",
          quoted,
          quoted.text() + " is already being read, so it would include itself",
          "move what both files need into a third");
    }
    if (open.size() == MAX_DEPTH) {
      throw in.fail(
          "nesting-too-deep",
          quoted,
          "includes nest more than " + MAX_DEPTH + " deep",
          "include the files side by side");
    }
  }
}
