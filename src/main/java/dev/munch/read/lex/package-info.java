/** The front end for {@code .lex} specs. */
@NullMarked
package dev.munch.read.lex;

import org.jspecify.annotations.NullMarked;
