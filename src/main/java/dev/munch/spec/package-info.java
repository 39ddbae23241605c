/**
 * The model of a scanner that both dialects share, and the reader of {@code .lex} files. Not API.
 */
@NullMarked
package dev.munch.spec;

import org.jspecify.annotations.NullMarked;
