/** The Gradle plugin. */
@NullMarked
package dev.munch.gradle;

import org.jspecify.annotations.NullMarked;
