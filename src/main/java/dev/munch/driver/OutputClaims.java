package dev.munch.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.emit.RealPath;
import dev.munch.pipeline.Settings;
import dev.munch.read.SourceLoader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the specs of one run from writing over each other's output, or over their own input. */
public final class OutputClaims {
  private final Charset encoding;
  private final Map<Path, Claim> byFile = new HashMap<>();
  private final Map<String, Claim> byFoldedName = new HashMap<>();
  private final Set<Path> refused = new HashSet<>();
  private final boolean warningsAsErrors;

  private record Claim(Path spec, Path file) {}

  /** Starts with no claims. {@code settings} are those of the specs. */
  public OutputClaims(Settings settings) {
    this.encoding = settings.encoding();
    this.warningsAsErrors = settings.warningsAsErrors();
  }

  /** Notes the files that a spec reads and writes, and returns the worst fault in that. */
  public Optional<Diagnostic> claim(Path spec, Collection<Path> inputs, Collection<Path> outputs) {
    Optional<Diagnostic> warning = Optional.empty();
    for (Path file : outputs) {
      Claim claim = new Claim(spec, file);
      Path real = RealPath.of(file);
      for (Path input : inputs) {
        if (RealPath.of(input).equals(real)) {
          refused.add(spec);
          return Optional.of(
              Diagnostic.error(
                  "output-is-input",
                  classDirective(spec),
                  "writing " + file + " would destroy " + input,
                  "choose another output folder or %class, or remove the link between the two"));
        }
      }
      Claim same = byFile.putIfAbsent(real, claim);
      if (same != null) {
        return Optional.of(refuse(duplicate(same, claim), same, claim));
      }
      Claim alike = byFoldedName.putIfAbsent(folded(real), claim);
      if (alike != null) {
        Diagnostic fault = differInCase(alike, claim);
        if (warningsAsErrors || ignoresCase(real)) {
          return Optional.of(refuse(fault.asError(), alike, claim));
        }
        warning = warning.or(() -> Optional.of(fault));
      }
    }
    return warning;
  }

  /** Tells whether the spec has a part in an error, and so must write nothing. */
  public boolean refuses(Path spec) {
    return refused.contains(spec);
  }

  private Diagnostic refuse(Diagnostic error, Claim earlier, Claim later) {
    refused.add(earlier.spec());
    refused.add(later.spec());
    return error;
  }

  private Diagnostic duplicate(Claim earlier, Claim later) {
    String alias =
        earlier.file().equals(later.file()) ? "" : ", which is the same file as " + earlier.file();
    return Diagnostic.error(
            "duplicate-class",
            classDirective(later.spec()),
            earlier.spec() + " and " + later.spec() + " would both write " + later.file() + alias,
            "give one of them another %class or %package")
        .withNote(classDirective(earlier.spec()), "the other spec");
  }

  private Diagnostic differInCase(Claim earlier, Claim later) {
    return Diagnostic.warning(
            "class-case",
            classDirective(later.spec()),
            (later.file() + " and " + earlier.file())
                + " are one file where names ignore case, as on Windows and macOS",
            "give one of the specs a %class or %package that differs in more than case")
        .withNote(classDirective(earlier.spec()), "the other spec");
  }

  /** macOS also takes an accented letter and its decomposition for the same. */
  private static String folded(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    return US_ASCII.newEncoder().canEncode(name)
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFD);
  }

  /** Asks the file system, by spelling the nearest folder that exists in the other case. */
  private static boolean ignoresCase(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      String name = Objects.toString(folder.getFileName(), "");
      String upper = name.toUpperCase(Locale.ROOT);
      String other = upper.equals(name) ? name.toLowerCase(Locale.ROOT) : upper;
      if (!other.equals(name) && Files.exists(folder)) {
        try {
          return Files.isSameFile(folder, folder.resolveSibling(other));
        } catch (IOException noSuchFolder) {
          return false;
        }
      }
    }
    return false;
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
