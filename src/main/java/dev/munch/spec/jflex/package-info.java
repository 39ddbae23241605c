/** Reads JFlex's language into the model that both dialects share. Not API. */
@NullMarked
package dev.munch.spec.jflex;

import org.jspecify.annotations.NullMarked;
