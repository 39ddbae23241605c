package dev.munch.emit.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Spec;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds the user's members and imports that the generated class has too. javac would find the same,
 * but later, and in lines that the user never wrote.
 */
final class MemberClashes {
  private MemberClashes() {}

  /** Reports each clash with {@code generated}, in the form of {@link JavaOutline#signature}. */
  static void check(
      Spec spec, LexFacade facade, Set<String> generated, Consumer<Diagnostic> report) {
    Set<String> inHeading = new HashSet<>();
    for (JavaCode types : facade.interfaces()) {
      inHeading.addAll(JavaText.words(types.text()));
    }
    for (String name : generated) {
      Span declared = spec.java().declarations().get(name);
      if (declared != null) {
        report.accept(
            Diagnostic.error(
                "member-clash",
                declared,
                "`" + name + "` belongs to the generated class",
                "give yours another name"));
      }
      // Nested types are not in scope in the class's heading, so an import can still serve there.
      Span imported = spec.java().imports().get(name);
      if (imported != null
          && !inHeading.contains(name)
          && !imported.text().endsWith("." + spec.className() + "." + name)) {
        report.accept(
            Diagnostic.error(
                "member-clash",
                imported,
                "the generated class's own `" + name + "` hides this import",
                "delete the import, and write the name in full where you use it"));
      }
    }
  }
}
