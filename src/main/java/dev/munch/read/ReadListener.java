package dev.munch.read;

import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.regex.Regex;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Spec;
import java.util.function.Supplier;

/**
 * Is told where a reader finds things, also in a spec with errors. It is how an editor knows a spec
 * without a parser of its own. A place may be told more than once.
 */
public interface ReadListener {
  ReadListener NONE =
      new ReadListener() {
        /** A build compares the text of its settings from run to run. */
        @Override
        public String toString() {
          return "none";
        }
      };

  /** Reading of the spec's own file, or of an included one, begins. */
  default void file(Source source) {}

  /**
   * A definition, or as much of it as could be read.
   *
   * @param meaning to be called only after reading. A part with an error matches nothing, or makes
   *     it throw a {@code DiagnosticException}.
   */
  default void definition(Span name, Span whole, Supplier<Regex> meaning) {}

  /** The name in a {@code {name}}, defined or not. */
  default void definitionUse(Span name) {}

  /** A name that makes a mode exist, unless it already does. */
  default void modeDeclaration(Span name) {}

  /** A name that must be a mode's. */
  default void modeUse(Span name) {}

  /** A rule with its action. Where rules have no names, {@code name} is the pattern. */
  default void rule(Span name, Span whole) {}

  /** A block of rules, from the list of its {@code modes} to its closing brace. */
  default void block(Span modes, Span whole) {}

  /** Java that stands in a rule. */
  default void java(JavaCode code) {}

  /** The spec as far as it was understood. After some errors there is none. */
  default void finished(Spec spec) {}
}
