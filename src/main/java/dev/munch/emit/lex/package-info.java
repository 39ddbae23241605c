/** The class that a {@code .lex} spec becomes, one builder for each part. Not API. */
@NullMarked
package dev.munch.emit.lex;

import org.jspecify.annotations.NullMarked;
