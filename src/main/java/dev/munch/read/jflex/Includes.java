package dev.munch.read.jflex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.ReadListener;
import dev.munch.read.SourceLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The files that are being read. An included file stands for its text, so it may close a state
 * group or hold a {@code %%}: reading goes on in the including file wherever it ends.
 */
final class Includes {
  private static final int MAX_DEPTH = 64;

  private final Source main;
  private final SourceLoader loader;
  private final Consumer<Diagnostic> report;
  private final Deque<Cursor> open = new ArrayDeque<>();

  Includes(Source main, SourceLoader loader, ReadListener listener, Consumer<Diagnostic> report) {
    this.main = main;
    this.loader = loader;
    this.report = report;
    open.push(new Cursor(main, report, listener));
  }

  Cursor current() {
    return open.getFirst();
  }

  /** Returns the cursor that stands at the next item, or at the main file's end. */
  Cursor nextItem() {
    for (Lexemes.skipLines(current());
        current().peek() == Cursor.END && open.size() > 1;
        Lexemes.skipLines(current())) {
      open.pop();
    }
    return current();
  }

  /** Reads the file name after {@code %include}, and goes on in that file. */
  void include() {
    Cursor in = current();
    Lexemes.skipBlanks(in);
    int start = in.index();
    in.moveTo(in.lineEnd());
    Span place = in.from(start);
    String name = place.text().strip();
    if (name.isEmpty()) {
      throw Lexemes.expected(in, "a file name", "write `%include file`, without quotes");
    }
    if (open.size() > MAX_DEPTH) {
      throw in.fail(
          "nesting-too-deep",
          place,
          "includes nest more than " + MAX_DEPTH + " deep",
          "include the files side by side");
    }
    String why = "there is no such file";
    try {
      Path file = locate(name);
      if (Files.isRegularFile(file) || !Files.exists(file)) {
        Source source = loader.load(file);
        refuseCycle(file, place);
        open.push(new Cursor(source, report, in.listener()));
        return;
      }
      why = "it is not a file";
    } catch (NoSuchFileException | InvalidPathException missing) {
      // The first reason holds.
    } catch (IOException failure) {
      why = "it cannot be read (" + failure.getMessage() + ")";
    }
    throw in.fail(
        "unreadable-include",
        place,
        "cannot include `" + name + "`: " + why,
        "give a path from the spec's folder, with no quotes and nothing after it");
  }

  /** Looks beside the including file, then beside the main file. */
  private Path locate(String name) {
    Path near = current().source().path().orElse(Path.of("")).resolveSibling(name);
    Path far = main.path().orElse(Path.of("")).resolveSibling(name);
    return loader.exists(near) || !loader.exists(far) ? near : far;
  }

  private void refuseCycle(Path file, Span place) {
    for (Cursor reading : open) {
      Optional<Path> path = reading.source().path();
      if (path.isPresent()
          && SourceLoader.identity(path.get()).equals(SourceLoader.identity(file))) {
        throw current()
            .fail(
                "include-cycle",
                place,
                "`" + place.text().strip() + "` is already being read, so it would include itself",
                "move what both files need into a third");
      }
    }
  }
}
