/** Writes the classes that hand a scanner's tokens to CUP and ANTLR parsers. Not API. */
@NullMarked
package dev.munch.emit.parser;

import org.jspecify.annotations.NullMarked;
