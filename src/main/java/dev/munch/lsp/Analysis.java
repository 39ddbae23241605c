package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.pipeline.Run;
import dev.munch.pipeline.Stage;
import dev.munch.read.ReadListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The work on one version of one spec. Reading comes first and apart, so that most requests need
 * not wait for the automata. A newer version cancels what is left.
 */
final class Analysis {
  private final FileId root;
  private final Snapshot snapshot;

  /**
   * The lock that all versions of a spec share. A cancelled stage may run on for a while, and
   * several at once could fill the heap.
   */
  private final Object building;

  private final CompletableFuture<SpecIndex> index = new CompletableFuture<>();
  private volatile Set<FileId> files;
  private volatile Map<Path, String> stamps = Map.of();
  private volatile @Nullable List<Diagnostic> diagnostics;
  private volatile boolean cancelled;
  private volatile boolean awaited;
  private @Nullable Hovers hovers;

  /** Prepares the work. Until the spec is read, {@code files} stand for those that it takes in. */
  Analysis(FileId root, Snapshot snapshot, Set<FileId> files) {
    this(root, snapshot, files, new Object());
  }

  private Analysis(FileId root, Snapshot snapshot, Set<FileId> files, Object building) {
    this.root = root;
    this.snapshot = snapshot;
    this.files = files;
    this.building = building;
  }

  /** Cancels this, and prepares the work on a newer version. */
  Analysis successor(Snapshot newer) {
    cancel();
    return new Analysis(root, newer, files, building);
  }

  /**
   * Does the work. Whatever it throws, the analysis is {@link #finished} afterwards.
   *
   * @throws CancellationException if it was cancelled
   */
  void run() {
    List<Diagnostic> found = List.of();
    try {
      SpecIndex read = SpecIndex.of(root, snapshot, this::readingCheckpoint);
      files = read.files();
      stamps = stampsOnDisk();
      found = read.diagnostics();
      index.complete(read);
      if (read.errors().isEmpty()) {
        synchronized (building) {
          checkpoint();
          found =
              snapshot
                  .run(root, Stage.JAVA, ReadListener.NONE, this::checkpoint)
                  .map(Run::diagnostics)
                  .orElse(found);
        }
      }
    } finally {
      index.cancel(false);
      diagnostics = found;
    }
  }

  void cancel() {
    cancelled = true;
  }

  private void checkpoint() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  private void readingCheckpoint() {
    if (!awaited) {
      checkpoint();
    }
  }

  FileId root() {
    return root;
  }

  Set<FileId> files() {
    return files;
  }

  /** Keeps reading from being cancelled, since a request waits for it. */
  void await() {
    awaited = true;
  }

  boolean isRead() {
    return index.isDone();
  }

  /** Waits until the spec is read. */
  SpecIndex index() {
    return index.join();
  }

  /** Tells whether reading is over, and found an error. */
  boolean hasErrors() {
    return isRead() && !index.isCancelled() && !index().errors().isEmpty();
  }

  boolean finished() {
    return diagnostics != null;
  }

  /** Returns all diagnostics once the work is finished, and until then those of reading. */
  List<Diagnostic> diagnostics() {
    List<Diagnostic> all = diagnostics;
    return all != null ? all : index().diagnostics();
  }

  synchronized Hovers hovers() {
    if (hovers == null) {
      hovers = new Hovers(index(), snapshot.settings().workLimit(), this::checkpoint);
    }
    return hovers;
  }

  /** Tells whether a file that is not open has changed since it was read. */
  boolean isStale() {
    return isRead() && !index.isCancelled() && !stamps.equals(stampsOnDisk());
  }

  private Map<Path, String> stampsOnDisk() {
    Map<Path, String> found = new HashMap<>();
    for (FileId file : files) {
      Path path = file.path();
      if (path != null && !snapshot.isOpen(file)) {
        try {
          found.put(path, Files.getLastModifiedTime(path) + " " + Files.size(path));
        } catch (IOException missing) {
          found.put(path, "");
        }
      }
    }
    return found;
  }
}
