/** The Ant task. Its class name and attributes are API. */
@NullMarked
package dev.munch.ant;

import org.jspecify.annotations.NullMarked;
