package dev.munch.lsp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.Location;

/**
 * All mentions of one symbol, in every spec that shares it. Two specs share a symbol if both take
 * in a file that mentions it.
 */
record Occurrences(List<SpecIndex> specs, List<Mention> mentions) {
  /** Reads the other specs anew, open or not. A mention that several of them see counts once. */
  static Occurrences of(Mention.Symbol symbol, Caret caret) {
    View view = caret.view();
    List<SpecIndex> specs = new ArrayList<>(List.of(view.index()));
    Map<FileId, SpecIndex> others = new LinkedHashMap<>();
    Set<FileId> searched = new HashSet<>();
    Map<Location, Mention> mentions = new LinkedHashMap<>();
    Set<FileId> taken = new HashSet<>(Set.of(view.index().root()));
    for (int next = 0; next < specs.size(); next++) {
      for (Mention mention : specs.get(next).mentions(symbol)) {
        FileId file = caret.places().file(mention.span().source());
        mentions.putIfAbsent(
            new Location(file.name(), caret.places().range(mention.span())), mention);
        if (!searched.add(file)) {
          continue;
        }
        Set<FileId> roots = new LinkedHashSet<>(view.snapshot().documents().keySet());
        roots.addAll(view.search().near(file));
        roots.add(file);
        roots.removeAll(taken);
        for (FileId root : roots) {
          SpecIndex other =
              others.computeIfAbsent(root, same -> SpecIndex.of(root, view.snapshot()));
          if (other.files().contains(file) && !isFragment(other, specs)) {
            taken.add(root);
            specs.add(other);
          }
        }
      }
    }
    return new Occurrences(specs, List.copyOf(mentions.values()));
  }

  /** Read by itself, a fragment would show the wrong mentions. */
  private static boolean isFragment(SpecIndex part, List<SpecIndex> specs) {
    return !part.errors().isEmpty()
        && specs.stream().anyMatch(s -> s.files().contains(part.root()));
  }
}
