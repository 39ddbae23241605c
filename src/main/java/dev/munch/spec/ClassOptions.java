package dev.munch.spec;

import org.jspecify.annotations.Nullable;

/**
 * What a {@code .lex} spec says about its class.
 *
 * @param superclass the type after {@code %extends}
 * @param valueType the type after {@code %value}
 * @param tabWidth the columns between two tab stops
 * @param small whether the class should be short rather than fast: {@code %optimize size}
 */
public record ClassOptions(
    boolean packagePrivate,
    @Nullable JavaCode superclass,
    @Nullable JavaCode valueType,
    int tabWidth,
    boolean cursor,
    boolean small) {
  public static final ClassOptions DEFAULTS = new ClassOptions(false, null, null, 1, false, false);
}
