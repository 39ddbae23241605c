package dev.munch.lsp;

import dev.munch.diagnostic.Span;

/** A place where a spec names a definition or a mode. */
record Mention(Symbol symbol, Span span, Role role) {
  record Symbol(Kind kind, String name) {}

  enum Kind {
    DEFINITION,
    MODE
  }

  enum Role {
    DECLARATION,
    USE,
    /** In Java, where a mode goes by its constant. */
    CONSTANT
  }
}
