package dev.munch.spec;

import java.util.Map;
import java.util.Set;

/**
 * What a {@code .lex} spec says about whole kinds, each given by its constant.
 *
 * @param names each kind's name as it is written in a rule or after {@code %kind}
 * @param hidden the kinds that a parser passes over
 */
public record KindOptions(Map<String, String> names, Set<String> hidden) {
  public static final KindOptions NONE = new KindOptions(Map.of(), Set.of());

  public KindOptions {
    names = Map.copyOf(names);
    hidden = Set.copyOf(hidden);
  }
}
