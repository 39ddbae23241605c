package dev.munch.read.jflex;

import dev.munch.diagnostic.Span;
import dev.munch.unicode.CodePointSet;
import java.util.List;

/**
 * A pattern as it was typed. Its meaning has to wait for the whole spec: macros, {@code %caseless}
 * and {@code %unicode} may all come after it.
 */
sealed interface Term {
  /** A string or a single character. */
  record Literal(String text) implements Term {}

  /** The characters and ranges that a class lists. */
  record Listed(CodePointSet set) implements Term {}

  /** A class that has a name, such as {@code \d}, {@code \p{L}} or {@code [:jletter:]}. */
  record Named(String name, boolean negated, Span span) implements Term {
    /**
     * Tells whether this is written with {@code \p}, the one form that {@code %caseless} widens.
     */
    boolean isProperty() {
      return span.text().endsWith("}");
    }
  }

  /** {@code [left operator right]}; without an operator, the right side is an empty union. */
  record Bracket(boolean negated, List<Term> left, Operator operator, List<Term> right)
      implements Term {}

  enum Operator {
    UNION,
    INTERSECTION,
    DIFFERENCE,
    SYMMETRIC_DIFFERENCE
  }

  record Dot(Span span) implements Term {}

  /** {@code \R}. */
  record LineBreak() implements Term {}

  record Macro(String name, Span span) implements Term {}

  record Sequence(List<Term> items) implements Term {}

  record Choice(List<Term> options) implements Term {}

  record Repeat(Term body, int min, int max) implements Term {}

  record Not(Term body) implements Term {}

  record UpTo(Term body) implements Term {}
}
