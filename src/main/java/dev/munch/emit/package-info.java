/** Writes the scanner's Java source: one scan loop, and a facade for each dialect. Not API. */
@NullMarked
package dev.munch.emit;

import org.jspecify.annotations.NullMarked;
