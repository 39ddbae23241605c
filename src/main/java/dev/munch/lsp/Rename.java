package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Diagnostic.Replacement;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.lsp.Mention.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Renames a definition or a mode in every spec that shares it. It refuses rather than leave a
 * mention behind or bring in an error.
 */
final class Rename {
  private final Caret caret;
  private final Language language;
  private final Symbol symbol;
  private final String name;
  private final Occurrences occurrences;

  private Rename(Caret caret, Symbol symbol, String name) {
    this.caret = caret;
    this.language = caret.index().language();
    this.symbol = symbol;
    this.name = name;
    this.occurrences = Occurrences.of(symbol, caret);
  }

  /** Returns the name that would be renamed. */
  static @Nullable Range range(Caret caret) {
    return target(caret).map(mention -> caret.places().range(mention.span())).orElse(null);
  }

  static WorkspaceEdit to(String name, Caret caret) {
    Mention mention =
        target(caret).orElseThrow(() -> refusal("only definitions and modes can be renamed"));
    if (!caret.index().language().isName(name)) {
      throw refusal(
          "`" + name + "` is not a name: use letters, digits and `_`, and no digit first");
    }
    return new Rename(caret, mention.symbol(), name).edit();
  }

  private static Optional<Mention> target(Caret caret) {
    Symbol initial = new Symbol(Mention.Kind.MODE, caret.index().language().initialMode());
    if (caret.mention().filter(mention -> mention.symbol().equals(initial)).isPresent()) {
      throw refusal("`" + initial.name() + "` is built in");
    }
    return caret.mention();
  }

  private WorkspaceEdit edit() {
    if (name.equals(symbol.name())) {
      return new WorkspaceEdit(Map.of());
    }
    List<Replacement> edits =
        occurrences.mentions().stream()
            .map(each -> new Replacement(each.span(), spelling(each)))
            .toList();
    Snapshot renamed = caret.view().snapshot().edited(edits, caret.places());
    for (SpecIndex spec : occurrences.specs()) {
      checkUnused(spec);
      checkNoneHidden(spec);
      checkNoNewError(spec, SpecIndex.of(spec.root(), renamed));
    }
    return caret.places().edit(edits);
  }

  private String spelling(Mention mention) {
    return mention.role() == Mention.Role.CONSTANT ? language.constant(name) : name;
  }

  private void checkUnused(SpecIndex spec) {
    if (symbol.kind() == Mention.Kind.MODE && name.equals(language.initialMode())) {
      throw refusal("`" + name + "` is built in");
    }
    for (Mention other : spec.mentions(new Symbol(symbol.kind(), name))) {
      if (other.role() == Mention.Role.DECLARATION) {
        throw refusal("`" + name + "` is taken, in " + Spans.line(other.span(), caret.place()));
      }
    }
  }

  /** After an error the reader passes over some text, and what looks like a mention may be one. */
  private void checkNoneHidden(SpecIndex spec) {
    if (spec.errors().isEmpty()) {
      return;
    }
    String old = Pattern.quote(symbol.name());
    String constant =
        (language == Language.LEX ? "Mode\\." : "(?<![\\w.$])")
            + Pattern.quote(language.constant(symbol.name()));
    Pattern lookalike =
        Pattern.compile(
            symbol.kind() == Mention.Kind.DEFINITION
                ? "\\{ *" + old + "(?![\\w$])"
                : "(?:[<(,] *" + old + "(?= *[>),])|" + constant + "(?![\\w$]))");
    Set<Span> ends = new HashSet<>();
    spec.mentions(symbol)
        .forEach(m -> ends.add(m.span().source().span(m.span().end(), m.span().end())));
    for (Source source : spec.sources()) {
      for (Matcher found = lookalike.matcher(source.text()); found.find(); ) {
        Span end = source.span(found.end(), found.end());
        if (!ends.contains(end) && !spec.isJava(end)) {
          throw refusal(
              "an error may hide a use in "
                  + Spans.line(end, caret.place())
                  + "; correct the errors first");
        }
      }
    }
  }

  /** The readers know best what a name may be: no Java keyword, and no other mode's constant. */
  private static void checkNoNewError(SpecIndex before, SpecIndex after) {
    List<String> known = new ArrayList<>(before.errors().stream().map(Diagnostic::code).toList());
    for (Diagnostic error : after.errors()) {
      if (!known.remove(error.code())) {
        throw refusal(error.message());
      }
    }
  }

  private static ResponseErrorException refusal(String why) {
    return Lifecycle.refusal(ResponseErrorCode.RequestFailed, "Cannot rename: " + why);
  }
}
