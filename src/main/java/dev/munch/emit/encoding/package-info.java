/** All that a scanner's code depends on its code units for, in one object each. Not API. */
@NullMarked
package dev.munch.emit.encoding;

import org.jspecify.annotations.NullMarked;
