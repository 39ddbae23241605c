/** The stages from a spec's text to Java, for every front door: library, command and editor. */
@NullMarked
package dev.munch.pipeline;

import org.jspecify.annotations.NullMarked;
