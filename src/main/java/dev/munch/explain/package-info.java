/** The stages of the pipeline as text, JSON and DOT, for people to read. Not API. */
@NullMarked
package dev.munch.explain;

import org.jspecify.annotations.NullMarked;
