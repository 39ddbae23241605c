/** The pattern tree, and what is known of a pattern without walking it. */
@NullMarked
package dev.munch.regex;

import org.jspecify.annotations.NullMarked;
