/** Every choice about the class to be written, as data, each with its reason. Not API. */
@NullMarked
package dev.munch.plan;

import org.jspecify.annotations.NullMarked;
