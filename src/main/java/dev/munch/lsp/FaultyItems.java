package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The definitions and rules whose meaning an error has spoiled, directly or through a definition.
 */
final class FaultyItems {
  /** The items of each text by their start. They do not overlap, as blocks are left out. */
  private final Map<Source, TreeMap<Integer, Item>> items = new HashMap<>();

  private final Set<Item> faulty = new HashSet<>();

  FaultyItems(SpecIndex index) {
    for (Item item : index.items()) {
      if (item.kind() != Item.Kind.BLOCK) {
        items
            .computeIfAbsent(item.whole().source(), source -> new TreeMap<>())
            .put(item.whole().start(), item);
      }
    }
    Deque<Item> spoiled = new ArrayDeque<>();
    for (Diagnostic error : index.errors()) {
      // That one stands at the end of the text, but is no fault of the last definition.
      if (!error.code().equals("no-rules")) {
        around(error.span()).ifPresent(spoiled::add);
      }
    }
    Map<String, List<Item>> users = new HashMap<>();
    for (Mention mention : index.mentions()) {
      if (mention.symbol().kind() == Mention.Kind.DEFINITION
          && mention.role() == Mention.Role.USE) {
        String name = mention.symbol().name();
        // A reader may keep quiet about an unknown name, if an error could have cost its
        // definition.
        Collection<Item> target =
            index.definition(name).isEmpty()
                ? spoiled
                : users.computeIfAbsent(name, same -> new ArrayList<>());
        around(mention.span()).ifPresent(target::add);
      }
    }
    while (!spoiled.isEmpty()) {
      Item item = spoiled.pop();
      if (faulty.add(item) && item.kind() == Item.Kind.DEFINITION) {
        spoiled.addAll(users.getOrDefault(item.name().text(), List.of()));
      }
    }
  }

  /** Tells whether a span starts in a faulty item. */
  boolean holds(Span span) {
    return around(span).filter(faulty::contains).isPresent();
  }

  /** Takes the rest of an item's last line for its own, since reading stops before an error. */
  private Optional<Item> around(Span span) {
    return Optional.ofNullable(items.get(span.source()))
        .map(starts -> starts.floorEntry(span.start()))
        .map(Map.Entry::getValue)
        .filter(
            item ->
                span.line() <= span.source().span(item.whole().end(), item.whole().end()).line());
  }
}
