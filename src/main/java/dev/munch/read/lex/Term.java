package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.unicode.CodePointSet;
import java.util.List;

/** A node of a pattern's syntax tree. {@link Lowering} turns it into a {@code Regex}. */
public sealed interface Term {
  Span span();

  /** Returns the patterns right inside this one. The members of a class are none. */
  default List<Term> parts() {
    return List.of();
  }

  /** A string, an escape or a run of bare characters. */
  record Text(Span span, String text) implements Term {}

  /** {@code {name}}. */
  record Reference(Span span, String name) implements Term {}

  record Sequence(Span span, List<Term> items) implements Term {
    @Override
    public List<Term> parts() {
      return items;
    }
  }

  record Choice(Span span, List<Term> options) implements Term {
    @Override
    public List<Term> parts() {
      return options;
    }
  }

  /** {@code max} may be {@link Regex#UNBOUNDED}. */
  record Repeat(Span span, Term body, int min, int max) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }

  /** {@code !r}. */
  record Not(Span span, Term body) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }

  /** {@code ~r}. */
  record UpTo(Span span, Term body) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }

  /** {@code (?i: r)}. */
  record Caseless(Span span, Term body) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }

  /** {@code (?<name> r)}. */
  record Group(Span span, Span name, Term body) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }

  /** A set that case folding leaves alone, such as {@code .} or {@code \w}. */
  record Fixed(Span span, CodePointSet set) implements Term {}

  /** {@code \p{name}}. */
  record Property(Span span, String name) implements Term {}

  /** The members of a class that stand side by side: its characters and ranges, and the rest. */
  record Union(Span span, CodePointSet listed, List<Term> sets) implements Term {}

  /** Sets joined from left to right; there is one operator fewer than operands. */
  record Operation(Span span, List<Term> operands, List<Operator> operators) implements Term {}

  /** {@code [^...]} or {@code \P{...}}. */
  record Complement(Span span, Term set) implements Term {}

  /** What joins two sets in a class. */
  enum Operator {
    DIFFERENCE,
    INTERSECTION,
    SYMMETRIC_DIFFERENCE
  }

  /** Returns what stands in for a piece whose error has been reported. It causes no other. */
  static Term faulty(Span span) {
    return new Fixed(span, CodePointSet.NONE);
  }
}
