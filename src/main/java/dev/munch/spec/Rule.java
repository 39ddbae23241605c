package dev.munch.spec;

import dev.munch.diagnostic.Span;
import java.util.List;

/**
 * One rule of a spec.
 *
 * @param name what messages call the rule
 * @param span what messages point at: the rule's pattern
 * @param modes the indexes of the modes that it lives in
 */
public record Rule(String name, Span span, List<Integer> modes, Trigger trigger, Action action) {
  public Rule {
    modes = List.copyOf(modes);
  }
}
