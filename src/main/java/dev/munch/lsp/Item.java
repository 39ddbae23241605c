package dev.munch.lsp;

import dev.munch.diagnostic.Span;

/**
 * A definition, rule or block of a spec.
 *
 * @param name for a rule without one, its pattern; for a block, its list of modes
 */
record Item(Kind kind, Span name, Span whole) {
  enum Kind {
    DEFINITION,
    RULE,
    BLOCK
  }
}
