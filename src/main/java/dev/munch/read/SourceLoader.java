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
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a spec and the files that it includes, and remembers which they were. */
public final class SourceLoader {
  /** The most chars in a spec, included files counted each time they are read. */
  public static final int MAX_CHARS = 4 << 20;

  /** A noncharacter, which stands for bytes that do not decode until their places are noted. */
  private static final char MARK = '\uFFFF';

  private record Damage(UndecodableException first, BitSet places) {}

  private final Charset charset;
  private final Map<Source, Damage> damaged = new HashMap<>();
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

  /** Returns a loader of the same files for a trial reading, which leaves no trace in this one. */
  SourceLoader forTrial() {
    return new SourceLoader(charset, unsaved);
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
    return requireText(loadLeniently(file));
  }

  /**
   * Reads a file, with U+FFFD in place of bytes that do not decode. The reader must then call
   * {@link #requireText} or {@link #undecodable}.
   */
  public Source loadLeniently(Path file) throws IOException {
    files.add(file);
    String edited = unsaved.isEmpty() ? null : unsaved.get(identity(file));
    if (edited != null) {
      count(edited.length(), Source.of(file, ""));
      return Source.of(file, edited);
    }
    StringBuilder text = new StringBuilder();
    UndecodableException first = null;
    try (DecodingReader reader = new DecodingReader(Files.newInputStream(file), charset)) {
      try {
        drain(reader, text);
      } catch (UndecodableException bad) {
        first = bad;
        reader.replaceWith(MARK);
        drain(reader, text);
      }
    }
    Source source = Source.of(file, text.toString());
    if (first != null) {
      String marked = source.text();
      source = Source.of(file, marked.replace(MARK, '\uFFFD'));
      BitSet places = new BitSet();
      IntStream.range(0, marked.length())
          .filter(i -> marked.charAt(i) == MARK)
          .forEach(places::set);
      damaged.put(source, new Damage(first, places));
    }
    if (text.length() > MAX_CHARS) {
      requireText(source);
    }
    count(text.length(), Source.of(file, ""));
    return source;
  }

  private static void drain(Reader reader, StringBuilder text) throws IOException {
    char[] chunk = new char[8192];
    int count;
    while (text.length() <= MAX_CHARS && (count = reader.read(chunk)) >= 0) {
      text.append(chunk, 0, count);
    }
  }

  /** Returns the source, or throws the error for its first bytes that did not decode. */
  public Source requireText(Source source) {
    Optional<Diagnostic> fault = undecodable(source, new BitSet());
    if (fault.isPresent()) {
      throw new DiagnosticException(fault.get());
    }
    return source;
  }

  /**
   * Returns the diagnostic for a source's bytes that did not decode. It is only a warning if they
   * all stand in {@code comments}, a set of indexes.
   */
  public Optional<Diagnostic> undecodable(Source source, BitSet comments) {
    Damage damage = damaged.get(source);
    if (damage == null || damage.places().isEmpty()) {
      return Optional.empty();
    }
    BitSet harmful = (BitSet) damage.places().clone();
    harmful.andNot(comments);
    int first = damage.places().nextSetBit(0);
    int at = harmful.isEmpty() ? first : harmful.nextSetBit(0);
    String message =
        at == first ? String.valueOf(damage.first().getMessage()) : "these bytes do not decode";
    Span place = source.span(at, at + 1);
    String fix = damage.first().fix("--encoding");
    return Optional.of(
        harmful.isEmpty()
            ? Diagnostic.warning(
                "encoding", place, message + ", but only comments hold such bytes", fix)
            : Diagnostic.error("encoding", place, message, fix));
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
