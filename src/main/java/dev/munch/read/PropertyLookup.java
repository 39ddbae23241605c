package dev.munch.read;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.regex.Regex;
import dev.munch.unicode.CaseFolding;
import dev.munch.unicode.CodePointSet;
import dev.munch.unicode.UnicodeProperties;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gives a {@code \p{name}} all of its meaning, or says why it cannot have that. */
public class PropertyLookup {
  private record Property(Optional<CodePointSet> set, Optional<List<String>> strings) {}

  private final DiagnosticLog report;
  private final Map<String, Property> known = new HashMap<>();
  private final Map<List<String>, Regex> exact = new HashMap<>();
  private final Map<List<String>, Regex> folded = new HashMap<>();

  public PropertyLookup(DiagnosticLog report) {
    this.report = report;
  }

  /** Returns the code points of a name that the dialect knows. */
  protected Optional<CodePointSet> codePoints(String name) {
    return UnicodeProperties.named(name);
  }

  private Property property(String name) {
    return known.computeIfAbsent(
        name, key -> new Property(codePoints(key), UnicodeProperties.strings(key)));
  }

  /** Tells whether the property holds sequences, so that it needs {@link #choice}. */
  public boolean hasStrings(String name) {
    return !property(name).strings().orElse(List.of()).isEmpty();
  }

  /** Returns the choice of a property's code points and sequences. Its uses share it. */
  public Regex choice(String name, boolean caseless) {
    Property property = property(name);
    List<String> strings = property.strings().orElseThrow();
    return (caseless ? folded : exact)
        .computeIfAbsent(strings, key -> choice(property.set().orElseThrow(), strings, caseless));
  }

  private static Regex choice(CodePointSet singles, List<String> strings, boolean caseless) {
    Function<CodePointSet, Regex> chars =
        set -> Regex.chars(caseless ? CaseFolding.close(set) : set);
    List<Regex> options = new ArrayList<>(List.of(chars.apply(singles)));
    for (String text : strings) {
      options.add(Regex.sequence(text.codePoints().mapToObj(CodePointSet::of).map(chars).toList()));
    }
    return Regex.choice(options);
  }

  /** Returns the code points of the property at {@code place}, where only a set will do. */
  public CodePointSet set(String name, Span place) {
    Property property = property(name);
    if (property.set().isEmpty()) {
      report.accept(unknown(name, place));
    } else if (property.strings().isPresent()) {
      report.error(
          "not-a-class",
          place,
          "`"
              + name
              + "` is a property of sequences, which no class, complement or test of one character can hold",
          "join it to the rest with `|`, outside the class; for single code points, write `\\p{Emoji}`");
    } else if (property.set().get().isEmpty()) {
      String message = "no character has the property `" + name + "`";
      report.accept(
          withScripts(
              Diagnostic.warning(
                  "empty-property", place, message, "delete it, or name another value"),
              name));
    }
    return property.set().orElse(CodePointSet.NONE);
  }

  private Diagnostic unknown(String name, Span place) {
    Diagnostic error =
        Diagnostic.error(
            "unknown-property",
            place,
            "there is no Unicode property `" + name + "`",
            "name a category, a script or a property, as in `\\p{Lu}` or `\\p{Script=Greek}`");
    if (!UnicodeProperties.scriptsOf(name).isEmpty()) {
      return withScripts(error, name);
    }
    // Java writes a block as InGreek, and Perl a complement as ^Greek.
    String block = "Block=" + name.replaceFirst("^In", "");
    if (property(block).set().isPresent()) {
      return Spelling.meant(error, place.text().substring(0, 3) + block + "}");
    } else if (name.startsWith("^") && property(name.substring(1)).set().isPresent()) {
      return Spelling.meant(error, (isNegated(place) ? "\\p{" : "\\P{") + name.substring(1) + "}");
    }
    return Spelling.closest(
            name.replaceFirst("^I[sn](?=[A-Z])", ""), UnicodeProperties.namesLike(name))
        .map(near -> Spelling.meant(error, place.text().substring(0, 3) + near + "}"))
        .orElse(error);
  }

  private static Diagnostic withScripts(Diagnostic fault, String name) {
    List<String> scripts = UnicodeProperties.scriptsOf(name);
    String open = isNegated(fault.span()) ? "[^\\p{" : "[\\p{";
    return scripts.isEmpty()
        ? fault
        : Spelling.meant(fault, scripts.stream().collect(Collectors.joining("}\\p{", open, "}]")));
  }

  private static boolean isNegated(Span place) {
    return place.text().startsWith("\\P");
  }
}
