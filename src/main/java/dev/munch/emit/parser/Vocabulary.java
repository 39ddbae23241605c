package dev.munch.emit.parser;

import dev.munch.emit.lex.FixedTexts;
import dev.munch.spec.Action;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The kinds that a parser must know.
 *
 * @param kinds in the order of the spec; no ERROR, and none that only skips or holds text
 * @param literals the one text of each kind that has just one, unless another kind has it too
 */
record Vocabulary(List<String> kinds, Map<String, String> literals) {
  /** ANTLR reads a .tokens file in the platform's charset, and cuts a line at "=" and a digit. */
  private static final Pattern LISTABLE = Pattern.compile("(?!.*= *[0-9])[ -~]+");

  static Vocabulary of(Spec spec, LexFacade facade) {
    Set<String> kinds = new LinkedHashSet<>();
    Map<String, String> texts = FixedTexts.of(spec);
    for (Rule rule : spec.rules()) {
      if (rule.action().emit() == Action.Emit.TOKEN) {
        kinds.add(rule.action().kind());
      }
    }
    kinds.addAll(facade.extraKinds());
    kinds.removeAll(Set.of("ERROR", "EOF"));

    Map<String, Integer> owners = new HashMap<>();
    texts.values().forEach(text -> owners.merge(text, 1, Integer::sum));
    texts.values().removeIf(t -> owners.getOrDefault(t, 0) > 1 || !LISTABLE.matcher(t).matches());
    texts.keySet().retainAll(kinds);
    return new Vocabulary(List.copyOf(kinds), Map.copyOf(texts));
  }

  Optional<String> literal(String kind) {
    return Optional.ofNullable(literals.get(kind));
  }
}
