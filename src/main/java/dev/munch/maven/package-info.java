/** The Maven plugin. Its goals and parameters are API; its classes are not. */
@NullMarked
package dev.munch.maven;

import org.jspecify.annotations.NullMarked;
