package dev.munch.lsp;

import dev.munch.diagnostic.Source;
import dev.munch.read.SourceLoader;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One name for a file, however a URI or an {@code %include} spells it.
 *
 * @param path null for a text that is in no file, such as an untitled one
 * @param name the path, or else the URI
 */
record FileId(@Nullable Path path, String name) {
  static FileId of(Path file) {
    Path real = SourceLoader.identity(file);
    return new FileId(real, real.toString());
  }

  static FileId of(Source source) {
    return source.path().map(FileId::of).orElseGet(() -> new FileId(null, source.name()));
  }

  static FileId of(String uri) {
    return pathOf(uri).map(FileId::of).orElseGet(() -> new FileId(null, uri));
  }

  /** Returns the path in a {@code file:} URI. Some clients leave spaces and the like unescaped. */
  static Optional<Path> pathOf(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, 5)) {
      return Optional.empty();
    }
    StringBuilder escaped = new StringBuilder();
    for (byte unit :
        uri.replaceFirst("(?i)^file://localhost/", "file:///").getBytes(StandardCharsets.UTF_8)) {
      boolean plain = unit > ' ' && "\"#<>?[\\]^`{|}".indexOf(unit) < 0;
      escaped.append(plain ? Character.toString(unit) : "%" + HexFormat.of().toHexDigits(unit));
    }
    try {
      return Optional.of(Path.of(new URI(escaped.toString())));
    } catch (URISyntaxException | IllegalArgumentException noPath) {
      return Optional.empty();
    }
  }
}
