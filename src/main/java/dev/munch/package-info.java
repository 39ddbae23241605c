/**
 * The library: a spec goes in, Java source and diagnostics come out. Start at {@link
 * dev.munch.Munch}.
 */
@NullMarked
package dev.munch;

import org.jspecify.annotations.NullMarked;
