package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic.Replacement;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.SourceLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Tells spans as the protocol does. It serves one answer, on one thread. */
final class Places {
  private final Snapshot snapshot;
  private final Map<Source, FileId> files = new HashMap<>();
  private final Map<Source, Lines> lines = new HashMap<>();

  Places(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  FileId file(Source source) {
    return files.computeIfAbsent(source, FileId::of);
  }

  /** Returns the editor's URI for an open file, and for another the way that a spec reached it. */
  String uri(Source source) {
    Document open = snapshot.documents().get(file(source));
    if (open != null) {
      return open.uri();
    }
    Path reached = source.path().orElseThrow().toAbsolutePath();
    // After a link, dropping `..` leads elsewhere.
    boolean same = FileId.of(reached.normalize()).equals(file(source));
    return (same ? reached.normalize() : SourceLoader.identity(reached)).toUri().toString();
  }

  Range range(Span span) {
    Lines known = lines(span.source());
    return new Range(known.position(span.start()), known.position(span.end()));
  }

  Location location(Span span) {
    return new Location(uri(span.source()), range(span));
  }

  /** Returns the empty span at a position. */
  Span at(Source source, Position position) {
    int index = lines(source).index(position);
    return source.span(index, index);
  }

  /** Returns an edit whose new lines end as the document's do. */
  TextEdit edit(Span span, String text) {
    boolean crlf = text.contains("\n") && openText(span.source()).contains("\r\n");
    return new TextEdit(range(span), crlf ? text.replace("\n", "\r\n") : text);
  }

  WorkspaceEdit edit(List<Replacement> edits) {
    Map<String, List<TextEdit>> byFile = new LinkedHashMap<>();
    for (Replacement edit : edits) {
      byFile
          .computeIfAbsent(uri(edit.span().source()), uri -> new ArrayList<>())
          .add(edit(edit.span(), edit.text()));
    }
    return new WorkspaceEdit(byFile);
  }

  /** A source has lost its byte-order mark and its CRs, and only the mark moves a position. */
  private Lines lines(Source source) {
    return lines.computeIfAbsent(
        source, same -> new Lines(source.text(), openText(source).startsWith("\uFEFF") ? 1 : 0));
  }

  private String openText(Source source) {
    Document open = snapshot.documents().get(file(source));
    return open == null ? "" : open.text();
  }
}
