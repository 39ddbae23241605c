package dev.munch.lsp;

import dev.munch.diagnostic.Span;
import java.util.Optional;

/** The place that a request is about, as an empty span. */
record Caret(View view, Span place, Places places) {
  SpecIndex index() {
    return view.index();
  }

  Optional<Mention> mention() {
    return index().mentionAt(place);
  }
}
