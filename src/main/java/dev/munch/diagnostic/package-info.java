/** Errors and warnings as data, the places they point to, and their rendering. */
@NullMarked
package dev.munch.diagnostic;

import org.jspecify.annotations.NullMarked;
