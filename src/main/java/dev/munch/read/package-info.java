/** From text to a {@code Spec}: the choice of a front end, and the tools that both use. */
@NullMarked
package dev.munch.read;

import org.jspecify.annotations.NullMarked;
