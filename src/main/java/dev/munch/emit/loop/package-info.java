/** The tables and the scan loop that both dialects share. Not API. */
@NullMarked
package dev.munch.emit.loop;

import org.jspecify.annotations.NullMarked;
