/** Reads JFlex's language into the model that both dialects share. Not API. */
@NullMarked
package dev.munch.read.jflex;

import org.jspecify.annotations.NullMarked;
