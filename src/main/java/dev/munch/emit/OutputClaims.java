package dev.munch.emit;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.SourceLoader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the specs that share an output folder from writing over each other. */
public final class OutputClaims {
  private final Charset encoding;
  private final Map<String, Path> owners = new HashMap<>();
  private final Set<Path> rivals = new HashSet<>();

  /** Starts with no claims. {@code encoding} is that of the specs. */
  public OutputClaims(Charset encoding) {
    this.encoding = encoding;
  }

  /**
   * Notes the files that a spec writes, and returns an error if an earlier spec has one of them.
   */
  public Optional<Diagnostic> claim(Path spec, List<String> files) {
    for (String file : files) {
      Path earlier = owners.putIfAbsent(file, spec);
      if (earlier != null) {
        rivals.add(earlier);
        rivals.add(spec);
        return Optional.of(
            Diagnostic.error(
                    "duplicate-class",
                    classDirective(spec),
                    earlier + " and " + spec + " would both write " + file,
                    "give one of them another %class or %package")
                .withNote(classDirective(earlier), "the other spec"));
      }
    }
    return Optional.empty();
  }

  /** Tells whether the spec is on either side of a clash. */
  public boolean clashes(Path spec) {
    return rivals.contains(spec);
  }

  /** Reads the spec again, as a build that skips unchanged specs has not kept their text. */
  private Span classDirective(Path spec) {
    if (!Files.isRegularFile(spec)) {
      // Opening a named pipe for the second time would wait for ever.
      return Source.of(spec, "").span(0, 0);
    }
    try {
      Source source = new SourceLoader(encoding).load(spec);
      Matcher directive = Pattern.compile("(?m)^[ \t]*(%class\\b.*)").matcher(source.text());
      return directive.find()
          ? source.span(directive.start(1), directive.end(1))
          : source.span(0, 0);
    } catch (IOException | DiagnosticException gone) {
      return Source.of(spec, "").span(0, 0);
    }
  }
}
