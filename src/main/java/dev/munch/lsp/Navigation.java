package dev.munch.lsp;

import java.util.List;
import org.eclipse.lsp4j.Location;

/** Go to definition, and find references. */
final class Navigation {
  private Navigation() {}

  static List<Location> definition(Caret caret) {
    return caret.mention().stream()
        .flatMap(mention -> caret.index().mentions(mention.symbol()).stream())
        .filter(mention -> mention.role() == Mention.Role.DECLARATION)
        .map(mention -> caret.places().location(mention.span()))
        .toList();
  }

  static List<Location> references(Caret caret, boolean withDeclarations) {
    return caret.mention().stream()
        .flatMap(mention -> Occurrences.of(mention.symbol(), caret).mentions().stream())
        .filter(mention -> withDeclarations || mention.role() != Mention.Role.DECLARATION)
        .map(mention -> caret.places().location(mention.span()))
        .toList();
  }
}
