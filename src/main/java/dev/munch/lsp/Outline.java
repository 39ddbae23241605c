package dev.munch.lsp;

import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.unicode.JsonString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;

/** One file's definitions, modes and rules, with the rules of a block inside it. */
final class Outline {
  /** Blocks that nest deeper are listed side by side, since writing JSON recurses. */
  private static final int MAX_DEPTH = 16;

  private record Entry(SymbolKind kind, Span name, Span whole) {}

  private record Parent(Span whole, List<DocumentSymbol> children) {}

  private Outline() {}

  static List<DocumentSymbol> of(View view) {
    Places places = new Places(view.snapshot());
    return view.index()
        .source(view.file())
        .map(source -> nested(entries(view.index(), source), places))
        .orElse(List.of());
  }

  private static List<Entry> entries(SpecIndex index, Source source) {
    List<Entry> entries = new ArrayList<>();
    for (Item item : index.items()) {
      SymbolKind kind =
          switch (item.kind()) {
            case DEFINITION -> SymbolKind.Variable;
            case RULE -> SymbolKind.Function;
            case BLOCK -> SymbolKind.Namespace;
          };
      entries.add(new Entry(kind, item.name(), item.whole()));
    }
    for (Mention mention : index.mentions()) {
      if (mention.symbol().kind() == Mention.Kind.MODE
          && mention.role() == Mention.Role.DECLARATION) {
        entries.add(new Entry(SymbolKind.EnumMember, mention.span(), mention.span()));
      }
    }
    entries.removeIf(entry -> !entry.whole().source().equals(source));
    entries.sort(Comparator.comparingInt(entry -> entry.whole().start()));
    return entries;
  }

  private static List<DocumentSymbol> nested(List<Entry> entries, Places places) {
    List<DocumentSymbol> top = new ArrayList<>();
    Deque<Parent> open = new ArrayDeque<>();
    for (Entry entry : entries) {
      while (!open.isEmpty() && !Spans.contains(open.getFirst().whole(), entry.whole())) {
        open.pop();
      }
      String name = Spans.label(entry.name());
      DocumentSymbol symbol =
          new DocumentSymbol(
              name.isBlank() ? JsonString.quote(entry.name().text()) : name,
              entry.kind(),
              places.range(entry.whole()),
              places.range(entry.name()));
      (open.isEmpty() ? top : open.getFirst().children()).add(symbol);
      if (entry.kind() != SymbolKind.Namespace) {
        Span rest = entry.whole().source().span(entry.name().end(), entry.whole().end());
        symbol.setDetail(Spans.label(rest).replaceFirst("^[:=] *", ""));
      } else if (open.size() < MAX_DEPTH) {
        symbol.setChildren(new ArrayList<>());
        open.push(new Parent(entry.whole(), symbol.getChildren()));
      }
    }
    return top;
  }
}
