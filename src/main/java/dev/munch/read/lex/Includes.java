package dev.munch.read.lex;

import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.IncludedFile;
import dev.munch.read.SourceLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Follows {@code %include}. */
final class Includes {
  private final SourceLoader loader;
  private final List<Source> open = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  Includes(Source main, SourceLoader loader) {
    open.add(main);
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
    String fix = "give a path from the folder of the file that holds this line";
    Source source =
        new IncludedFile(name, quoted, quoted.text())
            .load(in, loader, List.of(in.source()), open, fix);
    loader.requireText(source);
    if (seen.add(SourceLoader.identity(source.path().orElseThrow())) || !once) {
      open.add(source);
      reader.accept(source);
      open.remove(source);
    }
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
}
