/** The layout and packing of the tables that a scanner holds. Not API. */
@NullMarked
package dev.munch.table;

import org.jspecify.annotations.NullMarked;
