/** Patterns: what they mean, and the parsers that read them. Not API. */
@NullMarked
package dev.munch.regex;

import org.jspecify.annotations.NullMarked;
