package dev.munch.spec;

import org.jspecify.annotations.Nullable;

/**
 * What a {@code .lex} spec says about its class for the sake of a parser.
 *
 * @param superclass the type after {@code %extends}
 * @param valueType the type after {@code %value}
 * @param tabWidth the columns between two tab stops
 */
public record ClassOptions(
    boolean packagePrivate,
    @Nullable JavaCode superclass,
    @Nullable JavaCode valueType,
    int tabWidth,
    boolean cursor) {
  public static final ClassOptions DEFAULTS = new ClassOptions(false, null, null, 1, false);
}
