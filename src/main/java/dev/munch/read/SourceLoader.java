package dev.munch.read;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.unicode.DecodingReader;
import dev.munch.unicode.DecodingReader.UndecodableException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a spec and the files that it includes, and remembers which they were. */
public final class SourceLoader {
  /** The most chars in a spec, included files counted each time they are read. */
  public static final int MAX_CHARS = 4 << 20;

  private final Charset charset;
  private final Map<Path, String> unsaved = new HashMap<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private long charsRead;

  /** Makes a loader for one spec. {@code charset} holds where a file has no byte-order mark. */
  public SourceLoader(Charset charset) {
    this(charset, Map.of());
  }

  /** Makes a loader that takes an editor's texts in place of their files, which need not exist. */
  public SourceLoader(Charset charset, Map<Path, String> unsaved) {
    this.charset = charset;
    for (Map.Entry<Path, String> text : unsaved.entrySet()) {
      this.unsaved.put(identity(text.getKey()), text.getValue());
    }
  }

  /** Returns one path for all the ways to name a file, through links or not. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notOnDisk) {
      return file.toAbsolutePath().normalize();
    }
  }

  public boolean exists(Path file) {
    return Files.exists(file) || unsaved.containsKey(identity(file));
  }

  /**
   * Reads a file.
   *
   * @throws DiagnosticException if it is not text, or the spec grows too large
   */
  public Source load(Path file) throws IOException {
    files.add(file);
    String text = unsaved.isEmpty() ? null : unsaved.get(identity(file));
    text = text != null ? text : decode(file);
    count(text.length(), Source.of(file, ""));
    return Source.of(file, text);
  }

  private String decode(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Reader reader = new DecodingReader(Files.newInputStream(file), charset)) {
      char[] chunk = new char[8192];
      int count;
      while (text.length() <= MAX_CHARS && (count = reader.read(chunk)) >= 0) {
        text.append(chunk, 0, count);
      }
    } catch (UndecodableException bad) {
      Source source = Source.of(file, text.append('\uFFFD').toString());
      Span place = source.span(source.text().length() - 1, source.text().length());
      throw new DiagnosticException(
          Diagnostic.error("encoding", place, String.valueOf(bad.getMessage()), bad.fix()));
    }
    return text.toString();
  }

  /**
   * Takes a spec that is already text.
   *
   * @throws DiagnosticException if it is too large
   */
  public Source load(String name, String text) {
    count(text.length(), Source.of(name, ""));
    return Source.of(name, text);
  }

  private void count(int chars, Source culprit) {
    // A file costs something even when empty, so that includes that double come to an end.
    charsRead += Math.max(chars, 1024);
    if (charsRead > MAX_CHARS) {
      throw new DiagnosticException(
          Diagnostic.error(
              "spec-too-large",
              culprit.span(0, 0),
              "the spec, with the files that it includes, has more than " + MAX_CHARS + " chars",
              "check that this is the right file; look long word lists up in an action"));
    }
  }

  /** Returns every file that was asked for, read or not, in order. */
  public List<Path> files() {
    return List.copyOf(files);
  }
}
