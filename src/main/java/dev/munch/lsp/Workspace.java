package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.pipeline.Settings;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an analysis of each open document, and of each spec that includes one.
 *
 * <p>A file that has errors by itself, but that some spec includes, is a fragment: only what the
 * including specs say of it counts. A file's diagnostics go out once all analyses that take it in
 * have finished, so they never flicker and never belong to an older text.
 *
 * <p>The lock is held for bookkeeping only, never while a spec is read or built.
 */
final class Workspace {
  private final Executor workers;
  private final Publisher publisher;
  private final SpecSearch search;
  private final Map<FileId, Analysis> analyses = new LinkedHashMap<>();

  /** The opened files whose including specs are still being looked for. */
  private final Map<FileId, CompletableFuture<Void>> searches = new HashMap<>();

  /** The files whose diagnostics are to be published when they have settled. */
  private final Set<FileId> due = new LinkedHashSet<>();

  private Snapshot snapshot;

  Workspace(Settings settings, SpecSearch search, Executor workers, Publisher publisher) {
    this.snapshot = new Snapshot(Map.of(), settings);
    this.search = search;
    this.workers = workers;
    this.publisher = publisher;
  }

  synchronized void open(Document document) {
    FileId file = FileId.of(document.uri());
    snapshot = snapshot.with(file, document);
    CompletableFuture<Void> searched = new CompletableFuture<>();
    searches.put(file, searched);
    restartAllThatTakeIn(file);
    if (!analyses.containsKey(file)) {
      start(new Analysis(file, snapshot, Set.of(file)));
    }
    Snapshot opened = snapshot;
    workers.execute(() -> findIncluders(file, opened, searched));
  }

  synchronized void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
    FileId file = opened(uri);
    Document document = snapshot.documents().get(file);
    if (document != null) {
      snapshot = snapshot.with(file, document.edited(version, changes));
      restartAllThatTakeIn(file);
    }
  }

  synchronized void close(String uri) {
    FileId file = opened(uri);
    snapshot = snapshot.with(file, null);
    dropUnneeded();
    restartAllThatTakeIn(file);
    publish();
  }

  /** Goes by the URI first: once a new file is saved, its path may resolve to another. */
  private FileId opened(String uri) {
    return snapshot.documents().entrySet().stream()
        .filter(open -> open.getValue().uri().equals(uri))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(() -> FileId.of(uri));
  }

  synchronized void noticeChangesOnDisk() {
    restart(Analysis::isStale);
  }

  /**
   * Answers a request on a worker, from the texts as they are now; null if the file is not open.
   */
  <T> CompletableFuture<@Nullable T> answer(String uri, Function<View, @Nullable T> feature) {
    FileId file;
    Snapshot now;
    List<Analysis> candidates;
    CompletableFuture<Void> searched;
    synchronized (this) {
      file = opened(uri);
      if (!snapshot.isOpen(file)) {
        return CompletableFuture.completedFuture(null);
      }
      noticeChangesOnDisk();
      now = snapshot;
      candidates = candidates(file);
      searched = searches.getOrDefault(file, CompletableFuture.completedFuture(null));
    }
    boolean complete = searched.isDone();
    Analysis own = candidates.stream().filter(a -> a.root().equals(file)).findFirst().orElseThrow();
    return CompletableFuture.supplyAsync(
        () -> {
          Analysis chosen = own;
          if (!own.index().errors().isEmpty()) {
            searched.join();
            chosen = includer(file, complete ? candidates : candidates(file)).orElse(own);
          }
          return feature.apply(new View(file, now, chosen, search));
        },
        workers);
  }

  /** Returns the analyses that take a file in, or may turn out to. */
  private synchronized List<Analysis> candidates(FileId file) {
    List<Analysis> found =
        analyses.values().stream().filter(a -> !a.isRead() || a.files().contains(file)).toList();
    found.forEach(Analysis::await);
    return found;
  }

  private static Optional<Analysis> includer(FileId file, List<Analysis> candidates) {
    candidates.forEach(Analysis::index);
    return candidates.stream()
        .filter(a -> a.files().contains(file) && !isFragment(a, candidates))
        .findFirst();
  }

  /** Of files that include each other, none is a fragment, or nobody would report the cycle. */
  private static boolean isFragment(Analysis part, Collection<Analysis> all) {
    return part.hasErrors()
        && all.stream()
            .anyMatch(
                whole ->
                    whole.files().contains(part.root()) && !part.files().contains(whole.root()));
  }

  private void findIncluders(FileId file, Snapshot opened, CompletableFuture<Void> searched) {
    Map<FileId, Set<FileId>> includers = new LinkedHashMap<>();
    try {
      for (FileId spec : search.near(file)) {
        Set<FileId> files = opened.isOpen(spec) ? Set.of() : SpecIndex.of(spec, opened).files();
        if (files.contains(file)) {
          includers.put(spec, files);
        }
      }
    } finally {
      synchronized (this) {
        includers.keySet().removeAll(analyses.keySet());
        includers.forEach((spec, files) -> start(new Analysis(spec, snapshot, files)));
        searches.remove(file, searched);
        searched.complete(null);
        publish();
      }
    }
  }

  /** One that is still reading may be about to include the file, so it starts again too. */
  private void restartAllThatTakeIn(FileId file) {
    restart(analysis -> !analysis.isRead() || analysis.files().contains(file));
  }

  private void restart(Predicate<Analysis> outdated) {
    for (Analysis old : analyses.values().stream().filter(outdated).toList()) {
      start(old.successor(snapshot));
    }
  }

  private void start(Analysis analysis) {
    analyses.put(analysis.root(), analysis);
    due.addAll(analysis.files());
    workers.execute(() -> run(analysis));
  }

  private void run(Analysis analysis) {
    try {
      analysis.run();
    } catch (CancellationException superseded) {
      return;
    } catch (OutOfMemoryError smallHeap) {
      publisher.failed(analysis.root(), "it ran out of memory; raise Java's -Xmx");
    } catch (RuntimeException | StackOverflowError bug) {
      publisher.failed(analysis.root(), "an internal error, " + bug);
    }
    synchronized (this) {
      if (analysis.equals(analyses.get(analysis.root()))) {
        due.addAll(analysis.files());
        dropUnneeded();
        publish();
      }
    }
  }

  private void dropUnneeded() {
    for (Analysis analysis : List.copyOf(analyses.values())) {
      if (analysis.files().stream().noneMatch(snapshot::isOpen)) {
        analysis.cancel();
        analyses.remove(analysis.root());
        due.addAll(analysis.files());
      }
    }
  }

  private void publish() {
    Places places = new Places(snapshot);
    for (FileId file : List.copyOf(due)) {
      List<Analysis> sources =
          analyses.values().stream().filter(a -> a.files().contains(file)).toList();
      boolean mayBeFragment =
          searches.containsKey(file) && sources.stream().anyMatch(Analysis::hasErrors);
      if (!mayBeFragment && sources.stream().allMatch(Analysis::finished)) {
        due.remove(file);
        List<Diagnostic> found =
            sources.stream()
                .filter(analysis -> !isFragment(analysis, analyses.values()))
                .flatMap(analysis -> analysis.diagnostics().stream())
                .filter(diagnostic -> places.file(diagnostic.span().source()).equals(file))
                .toList();
        publisher.publish(file, snapshot.documents().get(file), found, places);
      }
    }
  }
}
