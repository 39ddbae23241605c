/** Compiles a generated scanner in memory and drives it. */
@NullMarked
package dev.munch.run;

import org.jspecify.annotations.NullMarked;
