package dev.munch.spec;

import dev.munch.diagnostic.Span;
import java.util.List;

/**
 * One rule of a spec.
 *
 * @param name what messages call the rule
 * @param span what messages point at: the rule's pattern
 * @param modes the indexes of the modes that it lives in
 * @param position its rank in the text with the includes written out, where that may differ from
 *     its priority; otherwise 0
 */
public record Rule(
    String name, Span span, List<Integer> modes, Trigger trigger, Action action, int position) {
  public Rule {
    modes = List.copyOf(modes);
  }

  public Rule(String name, Span span, List<Integer> modes, Trigger trigger, Action action) {
    this(name, span, modes, trigger, action, 0);
  }
}
