package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/** Tells the client of diagnostics, and takes back those that no longer hold. */
final class Publisher {
  private final BiConsumer<String, Object> client;
  private final boolean showsRelatedPlaces;

  /** The URI under which the client shows a file's diagnostics, if it has any. */
  private final Map<FileId, String> shown = new HashMap<>();

  /**
   * Makes a publisher.
   *
   * @param client takes a notification's method and parameters
   * @param showsRelatedPlaces whether the client shows notes; if not, the message holds them too
   */
  Publisher(BiConsumer<String, Object> client, boolean showsRelatedPlaces) {
    this.client = client;
    this.showsRelatedPlaces = showsRelatedPlaces;
  }

  /** Replaces a file's diagnostics. What several specs say alike of it goes out once. */
  void publish(FileId file, @Nullable Document open, List<Diagnostic> found, Places places) {
    String before = shown.remove(file);
    String uri =
        open != null
            ? open.uri()
            : found.isEmpty() ? null : places.uri(found.get(0).span().source());
    if (before != null && !before.equals(uri)) {
      send(new PublishDiagnosticsParams(before, List.of()));
    }
    if (uri != null) {
      var converted = found.stream().map(each -> converted(each, places)).distinct().toList();
      send(new PublishDiagnosticsParams(uri, converted, open == null ? null : open.version()));
      if (!found.isEmpty()) {
        shown.put(file, uri);
      }
    }
  }

  private void send(PublishDiagnosticsParams diagnostics) {
    client.accept("textDocument/publishDiagnostics", diagnostics);
  }

  void failed(FileId spec, String why) {
    String message = "Munch could not finish checking " + spec.name() + ": " + why;
    client.accept("window/showMessage", new MessageParams(MessageType.Error, message));
  }

  org.eclipse.lsp4j.Diagnostic converted(Diagnostic diagnostic, Places places) {
    StringBuilder message = new StringBuilder(diagnostic.message());
    List<DiagnosticRelatedInformation> related = new ArrayList<>();
    for (Diagnostic.Note note : diagnostic.notes()) {
      related.add(new DiagnosticRelatedInformation(places.location(note.span()), note.message()));
      if (!showsRelatedPlaces) {
        message.append("\nnote: ").append(note.message());
        message.append(" (").append(Spans.line(note.span(), diagnostic.span())).append(')');
      }
    }
    var result =
        new org.eclipse.lsp4j.Diagnostic(
            places.range(diagnostic.span()),
            message + "\nfix: " + diagnostic.fix(),
            diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "munch",
            diagnostic.code());
    result.setRelatedInformation(related.isEmpty() ? null : related);
    if (diagnostic.code().equals("unused-definition")) {
      result.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return result;
  }
}
