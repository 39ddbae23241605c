/** Puts JFlex's {@code yy} API around the shared scan loop. Not API. */
@NullMarked
package dev.munch.emit.jflex;

import org.jspecify.annotations.NullMarked;
