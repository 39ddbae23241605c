package dev.munch.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;

/** An option or operand that a {@link Syntax} declared; after parsing, it holds what was typed. */
final class Argument<T> {
  private final ArgSpec spec;
  private final Class<T> type;

  Argument(ArgSpec spec, Class<T> type) {
    this.spec = spec;
    this.type = type;
  }

  /** Tells whether it was on the command line. */
  boolean given() {
    return !spec.originalStringValues().isEmpty();
  }

  /** Returns its value, if it takes just one and was given. */
  Optional<T> value() {
    return given() ? Optional.of(type.cast(spec.getValue())) : Optional.empty();
  }

  /** Returns its values, if it takes several. */
  List<T> values() {
    List<?> values = given() ? spec.getValue() : List.of();
    return values.stream().map(type::cast).toList();
  }
}
