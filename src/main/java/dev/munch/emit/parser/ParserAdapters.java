package dev.munch.emit.parser;

import com.palantir.javapoet.ClassName;
import dev.munch.emit.EmittedFile;
import dev.munch.emit.encoding.Texts;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.SourceFile;
import dev.munch.emit.lex.AddedMembers;
import dev.munch.plan.Plan;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The files that {@code %cup} and {@code %antlr} ask for. An adapter is a class of its own and uses
 * only the scanner's API, so the scanner still compiles without any library.
 */
public final class ParserAdapters {
  private ParserAdapters() {}

  /** Returns nothing for a spec with neither directive. */
  public static List<EmittedFile> of(Spec spec, LexFacade facade, Plan plan) {
    if (facade.cup() == null && facade.antlr() == null) {
      return List.of();
    }
    AdapterParts parts =
        new AdapterParts(
            ClassName.get(spec.packageName(), spec.className()),
            Vocabulary.of(spec, facade),
            new AddedMembers(spec),
            facade);
    List<EmittedFile> files = new ArrayList<>();
    if (facade.cup() != null) {
      files.add(new SourceFile(spec).render(CupAdapter.of(parts, facade.cup().argument()), true));
    }
    if (facade.antlr() != null) {
      AntlrAdapter antlr = new AntlrAdapter(parts, Texts.of(plan.encoding()));
      ClassBuilder source = antlr.tokenSource(facade.antlr().argument());
      files.add(new SourceFile(spec).render(source, true));
      files.add(new EmittedFile(spec.className() + ".tokens", antlr.tokensFile(), Map.of()));
    }
    return files;
  }
}
