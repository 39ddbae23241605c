/** Patterns as compiler courses print them, and their translation to the {@code .lex} syntax. */
@NullMarked
package dev.munch.read.course;

import org.jspecify.annotations.NullMarked;
