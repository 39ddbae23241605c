package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic.Replacement;
import dev.munch.diagnostic.Source;
import dev.munch.pipeline.Run;
import dev.munch.pipeline.Settings;
import dev.munch.pipeline.Stage;
import dev.munch.read.ReadListener;
import dev.munch.read.SpecReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The open documents at one moment, and how to run a spec with them in place of their files. */
record Snapshot(Map<FileId, Document> documents, Settings settings) {
  Snapshot {
    documents = Map.copyOf(documents);
  }

  /** Returns this with a document opened or replaced, or closed if it is null. */
  Snapshot with(FileId file, @Nullable Document document) {
    Map<FileId, Document> changed = new HashMap<>(documents);
    changed.compute(file, (same, old) -> document);
    return new Snapshot(changed, settings);
  }

  /** Returns the texts as they would be after edits that do not overlap. */
  Snapshot edited(List<Replacement> edits, Places places) {
    Snapshot result = this;
    Map<FileId, List<Replacement>> byFile =
        edits.stream()
            .sorted(Comparator.comparingInt(edit -> edit.span().start()))
            .collect(Collectors.groupingBy(edit -> places.file(edit.span().source())));
    for (Map.Entry<FileId, List<Replacement>> file : byFile.entrySet()) {
      Source source = file.getValue().get(0).span().source();
      StringBuilder text = new StringBuilder();
      int copied = 0;
      for (Replacement edit : file.getValue()) {
        text.append(source.text(), copied, edit.span().start()).append(edit.text());
        copied = edit.span().end();
      }
      text.append(source.text(), copied, source.text().length());
      Document open = documents.get(file.getKey());
      String languageId = open == null ? "" : open.languageId();
      result =
          result.with(
              file.getKey(), new Document(places.uri(source), languageId, 0, text.toString()));
    }
    return result;
  }

  boolean isOpen(FileId file) {
    return documents.containsKey(file);
  }

  /** Returns the reader for a spec. Without {@code --dialect}, the editor may say it is JFlex's. */
  SpecReader reader(FileId spec) {
    Document document = documents.get(spec);
    SpecReader reader = settings.reader();
    boolean chosen = document != null && document.languageId().equals("jflex");
    return chosen && reader.syntax() == SpecReader.Syntax.DETECT
        ? reader.withSyntax(SpecReader.Syntax.JFLEX)
        : reader;
  }

  /**
   * Runs a spec through the pipeline.
   *
   * @param checkpoint is called now and then, and throws to cancel
   * @return nothing if the spec's own file cannot be read
   */
  Optional<Run> run(FileId spec, Stage last, ReadListener listener, Runnable checkpoint) {
    Settings chosen =
        settings
            .withReader(reader(spec).withListener(listener))
            .withProgress(doing -> checkpoint.run());
    Document document = documents.get(spec);
    Path path = spec.path();
    if (path == null) {
      return Optional.ofNullable(document)
          .map(open -> Run.of(spec.name(), open.text(), chosen, last));
    }
    Map<Path, String> unsaved = new HashMap<>();
    documents.forEach(
        (file, open) -> {
          if (file.path() != null) {
            unsaved.put(file.path(), open.text());
          }
        });
    // Includes start from the folder that the editor named, which may be reached through a link.
    Path named = document == null ? path : FileId.pathOf(document.uri()).orElse(path);
    try {
      return Optional.of(Run.of(named, unsaved, chosen, last));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
