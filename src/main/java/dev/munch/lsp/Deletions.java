package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Diagnostic.Replacement;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The fixes that delete a definition or a rule. A diagnostic cannot carry them, as it does not know
 * where its item ends.
 *
 * <p>A line can share a mode list, a block or an action with its neighbours. So each fix is tried
 * on the reader, and offered only if all other rules keep their modes and their Java.
 */
final class Deletions {
  private static final Set<String> CODES = Set.of("unused-definition", "shadowed-rule");

  /** Each trial reads the whole spec, and a request may cover a thousand diagnostics. */
  private static final int MAX_TRIALS = 20;

  private final View view;
  private final SpecIndex index;
  private final Places places;
  private int trials;

  Deletions(View view, Places places) {
    this.view = view;
    this.index = view.index();
    this.places = places;
  }

  /** Takes a diagnostic in the view's file. */
  Optional<Fix> of(Diagnostic diagnostic) {
    if (!CODES.contains(diagnostic.code()) || ++trials > MAX_TRIALS) {
      return Optional.empty();
    }
    // The later stages read the spec anew, so their spans are in another copy of its text.
    Source source = index.source(view.file()).orElseThrow();
    Span place = source.span(diagnostic.span().start(), diagnostic.span().end());
    return index.items().stream()
        .filter(item -> item.kind() != Item.Kind.BLOCK && Spans.contains(item.whole(), place))
        .findFirst()
        .flatMap(this::tried);
  }

  private Optional<Fix> tried(Item item) {
    List<Replacement> edits = List.of(new Replacement(lines(item.whole()), ""));
    SpecIndex after = SpecIndex.of(index.root(), view.snapshot().edited(edits, places));
    Span nothing = item.whole().source().span(0, 0);
    String what = item.kind() == Item.Kind.RULE ? "rule" : "definition";
    return after.errors().isEmpty() && rules(index, item.whole()).equals(rules(after, nothing))
        ? Optional.of(
            new Fix("Delete the " + what + " `" + Spans.label(item.name()) + "`", edits.get(0)))
        : Optional.empty();
  }

  private static Span lines(Span span) {
    String text = span.source().text();
    int end = text.indexOf('\n', span.end());
    return span.source()
        .span(text.lastIndexOf('\n', span.start() - 1) + 1, end < 0 ? text.length() : end + 1);
  }

  /** Describes each rule but those in {@code dropped}. */
  private static List<String> rules(SpecIndex index, Span dropped) {
    List<String> described = new ArrayList<>();
    for (Spec spec : index.spec().stream().toList()) {
      for (Rule rule : spec.rules()) {
        if (!Spans.contains(dropped, rule.span())) {
          JavaCode code = rule.action().code();
          List<String> modes = rule.modes().stream().map(spec.modes()::get).sorted().toList();
          described.add(modes + rule.span().text() + (code == null ? "" : code.text()));
        }
      }
    }
    return described;
  }
}
