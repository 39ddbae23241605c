package dev.munch.maven;

import dev.munch.emit.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * What Munch has written in one project, and from what. On disk its paths are relative to the
 * project, so that a copy of a built project never touches the original's files.
 */
final class Ledger {
  private final Path file;
  private final Path project;
  private List<Entry> entries = List.of();

  /**
   * One spec's output in one folder.
   *
   * @param job the name of the job that last had the spec
   * @param settings see {@link Job#stamp}
   * @param inputs the fingerprints of the spec and of the files that it includes
   * @param outputs the fingerprints of the files written
   */
  record Entry(
      String job,
      String settings,
      Path spec,
      Path folder,
      Map<Path, String> inputs,
      Map<Path, String> outputs) {}

  private Ledger(Path file, Path project) {
    this.file = file;
    this.project = project;
  }

  /** A missing or damaged ledger is empty: all is generated again, and nothing is removed. */
  static Ledger read(Path file, Path project) throws IOException {
    Ledger ledger = new Ledger(file, project);
    try (InputStream in = Files.newInputStream(file)) {
      Properties table = new Properties();
      table.load(in);
      ledger.entries = ledger.parse(table);
      return ledger;
    } catch (NoSuchFileException | IllegalArgumentException unusable) {
      return ledger;
    }
  }

  List<Entry> entries() {
    return entries;
  }

  /** Replaces the entries, in one step, unless they are the same. */
  void write(List<Entry> replacement) throws IOException {
    if (replacement.equals(entries)) {
      return;
    }
    entries = List.copyOf(replacement);
    Properties table = new Properties();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      table.setProperty(i + ".job", entry.job());
      table.setProperty(i + ".settings", entry.settings());
      table.setProperty(i + ".spec", relative(entry.spec()));
      table.setProperty(i + ".folder", relative(entry.folder()));
      putFiles(table, i + ".input.", entry.inputs());
      putFiles(table, i + ".output.", entry.outputs());
    }
    ByteArrayOutputStream ascii = new ByteArrayOutputStream();
    table.store(ascii, "What Munch generated, and from what");
    AtomicFile.write(file, ascii.toString(StandardCharsets.US_ASCII));
  }

  private void putFiles(Properties table, String prefix, Map<Path, String> files) {
    int i = 0;
    for (Map.Entry<Path, String> each : files.entrySet()) {
      table.setProperty(prefix + i + ".path", relative(each.getKey()));
      table.setProperty(prefix + i + ".sha256", each.getValue());
      i++;
    }
  }

  private List<Entry> parse(Properties table) {
    List<Entry> parsed = new ArrayList<>();
    for (int i = 0; table.containsKey(i + ".job"); i++) {
      parsed.add(
          new Entry(
              value(table, i + ".job"),
              value(table, i + ".settings"),
              path(table, i + ".spec"),
              path(table, i + ".folder"),
              files(table, i + ".input."),
              files(table, i + ".output.")));
    }
    return List.copyOf(parsed);
  }

  /** An entry has at least one input and one output. */
  private Map<Path, String> files(Properties table, String prefix) {
    Map<Path, String> files = new LinkedHashMap<>();
    for (int i = 0; i == 0 || table.containsKey(prefix + i + ".path"); i++) {
      files.put(path(table, prefix + i + ".path"), value(table, prefix + i + ".sha256"));
    }
    return files;
  }

  private Path path(Properties table, String key) {
    return project.resolve(value(table, key));
  }

  private static String value(Properties table, String key) {
    String value = table.getProperty(key);
    if (value == null) {
      throw new IllegalArgumentException(key + " is missing");
    }
    return value;
  }

  /** {@link Path#relativize} would drop each {@code ..}, which is wrong after a symbolic link. */
  private String relative(Path path) {
    if (path.equals(project)) {
      return "";
    }
    return path.startsWith(project)
        ? path.subpath(project.getNameCount(), path.getNameCount()).toString()
        : path.toString();
  }
}
