package dev.munch.read.jflex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.IncludedFile;
import dev.munch.read.ReadListener;
import dev.munch.read.SourceLoader;
import dev.munch.spec.JFlexVersion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The files that are being read. An included file stands for its text, so it may close a state
 * group or hold a {@code %%}: reading goes on in the including file wherever it ends.
 */
final class Includes {
  private final Source main;
  private final SourceLoader loader;
  private final DiagnosticLog report;
  private final JFlexVersion version;
  private final Deque<Cursor> open = new ArrayDeque<>();
  private final List<Cursor> all = new ArrayList<>();

  Includes(
      Source main,
      SourceLoader loader,
      ReadListener listener,
      DiagnosticLog report,
      JFlexVersion version) {
    this.version = version;
    this.main = main;
    this.loader = loader;
    this.report = report;
    enter(new Cursor(main, report, listener));
  }

  private void enter(Cursor file) {
    open.push(file);
    all.add(file);
  }

  /** Returns, for each file with bytes that did not decode, its error or warning. */
  List<Diagnostic> undecodable() {
    List<Diagnostic> found = new ArrayList<>();
    for (Cursor file : all) {
      loader.undecodable(file.source(), file.comments()).ifPresent(found::add);
    }
    return found;
  }

  Cursor current() {
    return open.getFirst();
  }

  /** Returns the cursor that stands at the next item, or at the main file's end. */
  Cursor nextItem() {
    for (skipToItem(); current().peek() == Cursor.END && open.size() > 1; skipToItem()) {
      open.pop();
    }
    return current();
  }

  /** Passes white space and comments. In a JLex spec, a slash there starts a pattern. */
  void skipToItem() {
    if (version != JFlexVersion.JLEX) {
      Lexemes.skipLines(current());
    } else {
      Lexemes.skipWhiteSpace(current());
    }
  }

  /**
   * Reads the file name after {@code %include}, and goes on in that file. It may lie beside the
   * including file or the main one. Version 1.4 looked in the working directory.
   */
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
    String fix = "give a path from the spec's folder, with no quotes and nothing after it";
    List<Source> reading = open.stream().map(Cursor::source).toList();
    List<Source> beside =
        version == JFlexVersion.V1_4
            ? List.of(Source.of("", ""), in.source(), main)
            : List.of(in.source(), main);
    IncludedFile file = new IncludedFile(name, place, "`" + name + "`");
    enter(new Cursor(file.load(in, loader, beside, reading, fix), report, in.listener()));
  }
}
