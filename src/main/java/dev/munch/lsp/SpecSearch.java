package dev.munch.lsp;

import dev.munch.read.SourceLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the specs on disk that could include a file. It looks in the file's folder, and then
 * further and further out, up to the workspace's folder.
 */
final class SpecSearch {
  /** The most files and folders that one search looks at. */
  private static final int MAX_ENTRIES = 50_000;

  private static final Pattern SPEC_NAME = Pattern.compile("(?is).*\\.(lex|j?flex)");

  private final List<Path> workspace;

  SpecSearch(List<Path> workspace) {
    this.workspace = workspace.stream().map(SourceLoader::identity).toList();
  }

  /** Returns the specs near a file that hold the word {@code %include}. */
  List<FileId> near(FileId file) {
    List<FileId> found = new ArrayList<>();
    Path path = file.path();
    Path start = path == null ? null : path.getParent();
    if (start == null) {
      return found;
    }
    Set<Path> seen = new HashSet<>(Set.of(start));
    Deque<Path> folders = new ArrayDeque<>(seen);
    for (int entries = 0; !folders.isEmpty() && entries < MAX_ENTRIES; ) {
      Path folder = folders.removeFirst();
      Path parent = folder.getParent();
      if (parent != null && workspace.stream().anyMatch(parent::startsWith) && seen.add(parent)) {
        folders.addLast(parent);
      }
      for (Path entry : entries(folder, MAX_ENTRIES - entries)) {
        entries++;
        String name = entry.getFileName().toString();
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          if (!name.startsWith(".") && !name.equals("node_modules") && seen.add(entry)) {
            folders.addLast(entry);
          }
        } else if (SPEC_NAME.matcher(name).matches() && mayInclude(entry)) {
          found.add(FileId.of(entry));
        }
      }
    }
    return found;
  }

  private static List<Path> entries(Path folder, int most) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.limit(most).sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private static boolean mayInclude(Path spec) {
    if (!Files.isRegularFile(spec)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(spec)) {
      // Without its zero bytes, UTF-16 spells the word as the other charsets do.
      String bytes = new String(in.readNBytes(SourceLoader.MAX_CHARS), StandardCharsets.ISO_8859_1);
      return bytes.replace("\0", "").contains("%include");
    } catch (IOException unreadable) {
      return false;
    }
  }
}
